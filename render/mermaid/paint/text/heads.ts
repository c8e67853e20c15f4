import { type Line, span } from '../../../text/span.ts';
import type { EdgeEnd, Head } from '../../graph/model.ts';
import { HEADINGS, type Heading } from '../../layout/arrivals.ts';
import { joinLines } from '../../source/label.ts';

/** One sign, or one for each heading; in Unicode and in ASCII. */
const SIGNS: Readonly<Partial<Record<Head, readonly [string, string]>>> = {
  arrow: ['▲►▼◄', '^>v<'],
  triangle: ['△▷▽◁', '^>v<'],
  circle: ['●', 'o'],
  cross: ['×', 'x'],
  diamond: ['◆', '*'],
  'hollow-diamond': ['◇', 'o'],
  lollipop: ['○', 'O'],
};

/** Crow's feet do not survive in cells, so cardinalities are written out. */
const CARDINALITIES: Readonly<Partial<Record<Head, string>>> = {
  'exactly-one': '1',
  'zero-or-one': '0..1',
  'one-or-more': '1..*',
  'zero-or-more': '0..*',
};

export function headLength(head: Head, ascii: boolean): number {
  return SIGNS[head] ? (ascii && head === 'triangle' ? 2 : 1) : 0;
}

/** The cells of a head, from the box outward. */
export function headCells(head: Head, heading: Heading, ascii: boolean): string[] {
  const signs = SIGNS[head]?.[Number(ascii)];
  if (!signs) return [];
  const sign = signs.charAt(HEADINGS.indexOf(heading) % signs.length);
  // ASCII has no hollow triangle; a bar behind the point stands for its base, as in Mermaid's own `<|`.
  return headLength(head, ascii) > 1 ? [sign, heading === 'up' || heading === 'down' ? '-' : '|'] : [sign];
}

/** The multiplicity or cardinality written at an end. */
export function endText({ head, label }: EdgeEnd): Line {
  const cardinality = CARDINALITIES[head];
  return cardinality ? [span(cardinality)] : label ? joinLines(label) : [];
}
