import type { Style } from '../../text/span.ts';

export interface Tag {
  readonly name: string;
  readonly closing: boolean;
  attribute(key: string): string;
}

export const CODE: Style = { color: 'cyan' };

const STYLED: readonly (readonly [names: string, style: Style])[] = [
  ['b strong summary th dt caption h1 h2 h3 h4 h5 h6', { bold: true }],
  ['i em cite var', { italic: true }],
  ['u ins', { underline: true }],
  ['s del strike', { strike: true }],
  ['code kbd samp tt', CODE],
  ['mark', { color: 'yellow', tinted: true }],
];
const BLOCK =
  /^(?:p|div|center|details|summary|section|blockquote|figure|figcaption|pre|table|caption|tr|[uod]l|li|d[td]|h[1-6r])$/;
const PLAIN = /^(?:a|span|small|abbr|font|su[bp]|picture|t[dh]|thead|tbody|tfoot)$/;

export function styleOfTag(name: string): Style | undefined {
  return STYLED.find(([names]) => names.split(' ').includes(name))?.[1];
}

export function isBlockTag(name: string): boolean {
  return BLOCK.test(name);
}

export function attributeOf(tag: string, key: string): string {
  return new RegExp(`\\s${key}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i').exec(tag)?.slice(1).join('') ?? '';
}

/** The names of the elements that a source closes. The end of a list closes its items. */
export function closedTags(lines: readonly string[]): Set<string> {
  const closed = new Set(lines.flatMap((line) => line.toLowerCase().match(/(?<=<\/)[a-z]\w*/g) ?? []));
  if (closed.has('ul') || closed.has('ol')) closed.add('li');
  if (closed.has('dl')) closed.add('dt').add('dd');
  return closed;
}

/**
 * Gives nothing for what only looks like a tag and is to stay as text: an unknown one such as `<branch>`, or one that
 * the document never closes, as in "replace <table> with its name".
 */
export function readTag(source: string, closed: () => ReadonlySet<string>): Tag | undefined {
  const [, slash, written = ''] = /^<(\/?)([A-Za-z][\w-]*)/.exec(source) ?? [];
  const name = written.toLowerCase();
  const known = BLOCK.test(name) || PLAIN.test(name) || styleOfTag(name) !== undefined;
  const empty = /^(?:w?br|hr)$/.test(name) || (/^(?:img|source)$/.test(name) && source.includes('='));
  if (!empty && !(known && closed().has(name))) return undefined;
  return { name, closing: slash === '/', attribute: (key) => attributeOf(source, key) };
}
