import type { ColorMode } from '../../render/text/encode.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** How many colours a terminal shows, going by its variables. */
export function colorDepth({ COLORTERM = '', TERM = '', WT_SESSION }: Environment): ColorMode {
  if (/^(?:truecolor|24bit)$/i.test(COLORTERM) || /direct|truecolor|kitty|ghostty/.test(TERM) || WT_SESSION) {
    return 'truecolor';
  }
  return TERM.includes('256') ? 'ansi256' : 'ansi16';
}

/** The colour mode for an output stream: `NO_COLOR` wins, then the variables that force colour, then the stream. */
export function detectColorMode(env: Environment, isTerminal: boolean): ColorMode {
  if (env.NO_COLOR) return 'none';
  const forced = env.FORCE_COLOR ?? (env.TERMRENDER_COLOR === '1' ? '1' : undefined);
  if (forced === '0' || forced === 'false') return 'none';
  if (forced === '3') return 'truecolor';
  if (forced === '2') return 'ansi256';
  return forced || (isTerminal && env.TERM !== 'dumb') ? colorDepth(env) : 'none';
}

/** `auto` is HTML in a browser, and elsewhere whatever standard output shows. */
export function resolveColorMode(mode: ColorMode | 'auto'): ColorMode {
  if (mode !== 'auto') return mode;
  const node = globalThis.process;
  if (node?.stdout) return detectColorMode(node.env, node.stdout.isTTY === true);
  return 'document' in globalThis ? 'html' : 'none';
}
