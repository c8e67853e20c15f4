// biome-ignore-all lint/suspicious/noControlCharactersInRegex: keys arrive as control characters

/** A printable character as itself, or a name such as `up`, `ctrl-c` or `wheel-down`. */
export type Key = string;

/** The terminal reports its background among the keys. That report is this prefix and six hex digits. */
export const BACKGROUND = 'background-';

const NAMES: ReadonlyMap<string, Key> = new Map([
  ['\r', 'enter'],
  ['\n', 'enter'],
  ['\u007f', 'backspace'],
  ['\b', 'backspace'],
  ['\u001b', 'escape'],
  ['A', 'up'],
  ['B', 'down'],
  ['C', 'right'],
  ['D', 'left'],
  ['H', 'home'],
  ['F', 'end'],
  ['1~', 'home'],
  ['7~', 'home'],
  ['4~', 'end'],
  ['8~', 'end'],
  ['5~', 'page-up'],
  ['6~', 'page-down'],
]);

/** The terminal's answer about its background, a mouse report in the old encoding, a control sequence, or one character. */
const TOKEN = /\u001b\]11;[^\u0007\u001b]*(?:\u0007|\u001b\\)|\u001b\[M...|\u001b\[[ -?]*[@-~]|\u001bO[@-~]|./gsu;
const UNFINISHED = /\u001b(?:\]1{0,2}|\]11;[^\u0007\u001b]{0,40}\u001b?|\[M.{0,2}|\[[ -?]{0,32}|O)$/s;
const WHEEL = 64;
/** Shift, Alt and Ctrl, in a mouse report. */
const MODIFIERS = 4 | 8 | 16;

function wheel(button: number): Key | undefined {
  return ['wheel-up', 'wheel-down', 'wheel-left', 'wheel-right'][(button & ~MODIFIERS) - WHEEL];
}

function sequenceKey(body: string): Key | undefined {
  if (body.startsWith('<')) return body.endsWith('M') ? wheel(Number.parseInt(body.slice(1), 10)) : undefined;
  if (body.startsWith('M')) return wheel(body.charCodeAt(1) - 32);
  return NAMES.get(body.endsWith('~') ? `${Number.parseInt(body, 10)}~` : body.slice(-1));
}

/** A channel has one to four hex digits, of which the first two are enough. */
function backgroundKey(token: string): Key | undefined {
  const channels = /rgba?:([\da-f]+)\/([\da-f]+)\/([\da-f]+)/i.exec(token)?.slice(1);
  return channels && BACKGROUND + channels.map((digits) => digits.repeat(2).slice(0, 2)).join('');
}

function keyOf(token: string): Key | undefined {
  if (token.startsWith('\u001b]')) return backgroundKey(token);
  if (token.startsWith('\u001b') && token.length > 1) return sequenceKey(token.slice(2));
  if (token >= ' ' && token !== '\u007f') return /[\u0080-\u009f]/.test(token) ? undefined : token;
  return NAMES.get(token) ?? `ctrl-${String.fromCharCode(token.charCodeAt(0) + 96)}`;
}

export function isCharacter(key: Key): boolean {
  return [...key].length === 1;
}

/** Returns what turns each read from a terminal into keys. A sequence that a read cut short waits for its end. */
export function keyDecoder(): (chunk: string) => Key[] {
  let pending = '';
  return (chunk) => {
    const input = pending + chunk;
    pending = UNFINISHED.exec(input)?.[0] ?? '';
    const tokens = input.slice(0, input.length - pending.length).match(TOKEN) ?? [];
    return tokens.flatMap((token) => keyOf(token) ?? []);
  };
}
