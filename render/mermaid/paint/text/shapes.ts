import type { NodeShape } from '../../graph/model.ts';

/** How a box is drawn. Each string holds its Unicode form and then its ASCII form. */
export interface Outline {
  /** Top left, top right, bottom left, bottom right. */
  readonly corners: string;
  /** Left, right. */
  readonly sides?: string;
  /** Top, bottom. */
  readonly rims?: string;
  /** A row under the top that makes the box a drum. */
  readonly lid?: boolean;
}

const SQUARE = '┌┐└┘++++';
const ROUND = "╭╮╰╯..''";
const CUT = '╱╲╲╱/\\\\/';
const PLAIN: Outline = { corners: SQUARE };
const DRUM: Outline = { corners: ROUND, lid: true };
const DOCUMENT: Outline = { corners: SQUARE, rims: '─~-~' };
const STACK: Outline = { corners: '┌╖╘╝++++', sides: '│║|]', rims: '─═-=' };
const BRACES: Outline = { corners: ROUND, sides: '{}{}' };

/** Shapes that a terminal cannot show take the outline of their nearest kin; the rest are plain boxes. */
const OUTLINES: Readonly<Partial<Record<NodeShape, Outline>>> = {
  rounded: { corners: ROUND },
  person: { corners: ROUND },
  stadium: { corners: ROUND, sides: '()()' },
  ellipse: { corners: ROUND, sides: '()()' },
  cloud: { corners: ROUND, sides: '()()', rims: '~~~~' },
  circle: { corners: '○○○○oooo', sides: '()()' },
  doublecircle: { corners: '◎◎◎◎@@@@', sides: '()()' },
  'crossed-circle': { corners: '⊗⊗⊗⊗xxxx', sides: '()()' },
  diamond: { corners: '◇◇◇◇****' },
  hexagon: { corners: CUT, sides: '<><>' },
  bang: { corners: '╲╱╱╲\\//\\', sides: '><><' },
  subroutine: { corners: '╓╖╙╜++++', sides: '║║[]' },
  asymmetric: { corners: '╲┐╱┘\\+/+', sides: '>│>|' },
  trapezoid: { corners: '╱╲└┘/\\++' },
  triangle: { corners: '╱╲└┘/\\++', sides: '╱╲/\\' },
  'trapezoid-alt': { corners: '┌┐╲╱++\\/' },
  'flipped-triangle': { corners: '┌┐╲╱++\\/', sides: '╲╱\\/' },
  'notched-pentagon': { corners: '╱╲└┘/\\++' },
  'lean-right': { corners: SQUARE, sides: '╱╱//' },
  'lean-left': { corners: SQUARE, sides: '╲╲\\\\' },
  hourglass: { corners: SQUARE, sides: '><><' },
  'bow-tie': { corners: ROUND, sides: '((((' },
  card: { corners: '╱┐└┘/+++' },
  'sloped-rectangle': { corners: '╱┐└┘/+++' },
  note: { corners: '┌╲└┘+\\++' },
  'tagged-rectangle': { corners: '┌┐└╱+++/' },
  delay: { corners: "┌╮└╯+.+'", sides: '│)|)' },
  display: { corners: "╱╮╲╯/.\\'", sides: '<)<)' },
  queue: { corners: ROUND, sides: '(│(|' },
  cylinder: DRUM,
  'lined-cylinder': DRUM,
  'data-store': { corners: '╒╕╘╛++++', rims: '══==' },
  document: DOCUMENT,
  documents: { ...STACK, corners: '┌╖└╜++++', rims: '─~-~' },
  'lined-document': { ...DOCUMENT, corners: '╓┐╙┘++++', sides: '║│[|' },
  'tagged-document': { ...DOCUMENT, corners: '┌┐└╱+++/' },
  'paper-tape': { corners: SQUARE, rims: '~~~~' },
  'stacked-rectangle': STACK,
  'lined-rectangle': { corners: '╓┐╙┘++++', sides: '║│[|' },
  'divided-rectangle': { corners: '╒╕└┘++++', rims: '═─=-' },
  'window-pane': { corners: '╔╕╙┘++++', sides: '║│[|', rims: '═─=-' },
  'brace-left': { ...BRACES, sides: '{│{|' },
  'brace-right': { ...BRACES, sides: '│}|}' },
  braces: BRACES,
};

/** The shapes that are a single sign when they have no label. */
const MARKS: Readonly<Partial<Record<NodeShape, string>>> = {
  'state-start': '●*',
  'state-end': '◉@',
  choice: '◇?',
  junction: '●*',
  fork: '━=',
  hourglass: '⋈X',
  bolt: 'ϟZ',
  'crossed-circle': '⊗x',
};

export function outlineOf(shape: NodeShape, ascii: boolean): Outline {
  const { corners, sides = '', rims = '', lid = false } = OUTLINES[shape] ?? PLAIN;
  const half = (both: string): string => (ascii ? both.slice(both.length / 2) : both.slice(0, both.length / 2));
  return { corners: half(corners), sides: half(sides), rims: half(rims), lid };
}

export function lidRows(shape: NodeShape): number {
  return OUTLINES[shape]?.lid ? 1 : 0;
}

export function markOf(shape: NodeShape, ascii: boolean): string | undefined {
  return MARKS[shape]?.charAt(Number(ascii));
}
