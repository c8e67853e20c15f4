import type { Head } from '../model.ts';

export interface Glyphs {
  readonly solid: string;
  readonly dotted: string;
  /** A lifeline when idle, when active, and when active more than once. */
  readonly lifeline: string;
  /** The same three, where a line leaves to the right, and to the left. */
  readonly teeRight: string;
  readonly teeLeft: string;
  /** Each head pointing left, then right. */
  readonly heads: Readonly<Record<Exclude<Head, 'none'>, string>>;
  /** Top left, top right, bottom left, bottom right. */
  readonly roundCorners: string;
  readonly central: string;
  readonly destroyed: string;
}

const UNICODE: Glyphs = {
  solid: '─',
  dotted: '╌',
  lifeline: '│┃║',
  teeRight: '├┠╟',
  teeLeft: '┤┨╢',
  heads: {
    filled: '◄►',
    open: '<>',
    cross: '××',
    'upper-half': '◢◣',
    'lower-half': '◥◤',
    'upper-barb': '↼⇀',
    'lower-barb': '↽⇁',
  },
  roundCorners: '╭╮╰╯',
  central: '○',
  destroyed: '╳',
};

const ASCII: Glyphs = {
  solid: '-',
  dotted: '.',
  lifeline: '|##',
  teeRight: '+##',
  teeLeft: '+##',
  heads: {
    filled: '<>',
    open: '()',
    cross: 'xx',
    'upper-half': '/\\',
    'lower-half': '\\/',
    'upper-barb': '/\\',
    'lower-barb': '\\/',
  },
  roundCorners: "..''",
  central: 'o',
  destroyed: 'X',
};

export function glyphsFor(ascii: boolean): Glyphs {
  return ascii ? ASCII : UNICODE;
}
