import { MAX_WIDTH } from '../diagnostics/limits.ts';
import type { Color, Hue } from '../theme/palette.ts';

export interface Style {
  readonly color?: Color;
  /** Set on a dim wash of its own colour, as a badge is. */
  readonly tinted?: boolean;
  /** Drawn in the colour of that wash, as the ends of a badge are. */
  readonly washed?: boolean;
  /** Set on a faint band of this hue, as a changed line is. It shows only where the background is known. */
  readonly band?: Hue;
  /** Stands out from its band, as a changed word does. */
  readonly marked?: boolean;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly inverse?: boolean;
  /** The address that the text links to. */
  readonly link?: string;
}

/** A run of text in one style. It never holds a newline, a tab or an escape code. */
export interface Span {
  readonly text: string;
  readonly style?: Style | undefined;
}

export type Line = readonly Span[];

/** The room that a text takes: cells in a terminal, pixels in SVG. */
export type Measure = (text: string, style?: Style) => number;

export type Align = 'left' | 'center' | 'right';

export function span(text: string, style?: Style): Span {
  return { text, style };
}

/** Nearly every line is padded, so the spans that do it are shared. */
const SPACES = new Map<number, Span>();

export function spaces(count: number): Span {
  const known = SPACES.get(count) ?? span(' '.repeat(Math.max(0, count)));
  if (count >= 0 && count <= MAX_WIDTH) SPACES.set(count, known);
  return known;
}

export function textOf(line: Line): string {
  let text = '';
  for (const part of line) text += part.text;
  return text;
}

export function widthOf(line: Line, measure: Measure): number {
  let width = 0;
  for (const part of line) width += measure(part.text, part.style);
  return width;
}

export function widest(lines: readonly Line[], measure: Measure): number {
  let most = 0;
  for (const line of lines) most = Math.max(most, widthOf(line, measure));
  return most;
}

/** Puts `base` under each span's own style. */
export function styled(line: Line, base: Style): Line {
  return line.map((part) => span(part.text, part.style ? { ...base, ...part.style } : base));
}

/** Part of a line's text, in code units. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Changes the style of parts of a line, across however many spans they cover. The ranges are in order. */
export function restyle(line: Line, ranges: readonly Range[], change: (style: Style | undefined) => Style): Line {
  const pieces: Span[] = [];
  let offset = 0;
  let next = 0;
  for (const { text, style } of line) {
    for (let at = 0; at < text.length; ) {
      while ((ranges[next]?.end ?? Number.POSITIVE_INFINITY) <= offset + at) next++;
      const range = ranges[next];
      const inside = range !== undefined && range.start <= offset + at;
      const end = range ? (inside ? range.end : range.start) - offset : text.length;
      pieces.push(span(text.slice(at, end), inside ? change(style) : style));
      at = end;
    }
    offset += text.length;
  }
  return pieces;
}

/** Fills a line with spaces to `width` cells. */
export function pad(line: Line, width: number, measure: Measure, align: Align = 'left'): Line {
  const slack = width - widthOf(line, measure);
  if (slack <= 0) return line;
  if (align === 'left') return [...line, spaces(slack)];
  const before = align === 'right' ? slack : slack >> 1;
  return [spaces(before), ...line, spaces(slack - before)];
}

/** Puts `first` before the first line and `rest` before the others: a hanging indent. */
export function prefix(lines: readonly Line[], first: Line, rest: Line = first): Line[] {
  return lines.map((line, at) => [...(at === 0 ? first : rest), ...line]);
}

/** The parts one below another, with a blank line between those that have any lines. */
export function spaced(parts: readonly (readonly Line[])[]): Line[] {
  const lines: Line[] = [];
  for (const part of parts) {
    if (part.length > 0 && lines.length > 0) lines.push([]);
    for (const line of part) lines.push(line);
  }
  return lines;
}

export function trimEnd(line: Line): Line {
  for (let at = line.length - 1; at >= 0; at--) {
    const last = line[at];
    const text = last?.text.trimEnd();
    if (!last || !text) continue;
    if (text === last.text && at === line.length - 1) return line;
    return [...line.slice(0, at), span(text, last.style)];
  }
  return [];
}
