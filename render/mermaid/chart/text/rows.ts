import { DEFAULT_WIDTH } from '../../../diagnostics/limits.ts';
import { Break } from '../../../text/breaks.ts';
import type { Screen } from '../../../text/screen.ts';
import { type Align, type Line, pad, type Style, spaces, styled, textOf, widest } from '../../../text/span.ts';
import { isAscii } from '../../../text/width.ts';
import { narrowest, wrapAll } from '../../../text/wrap.ts';
import type { TextDrawing } from '../../paint/drawing.ts';
import type { Label } from '../../source/label.ts';
import type { Section } from '../sections.ts';

export const MUTED: Style = { color: 'muted' };
export const RULE: Style = { color: 'line' };

/** The columns that a chart may fill. Without a limit it keeps to the usual ones unless its names need more. */
export function roomOf({ width }: Screen): number {
  return Number.isFinite(width) ? width : DEFAULT_WIDTH;
}

/** Ideographs break anywhere, but a column of fewer than this many cells of them cannot be read. */
const LEAST_FOR_IDEOGRAPHS = 6;

/** The least width to wrap a name to, with no break worse than `kind`. */
export function leastRoom(name: Label, { measure }: Screen, kind: number = Break.space): number {
  const unspaced = name.filter((line) => !isAscii(textOf(line)));
  return Math.max(narrowest(name, measure, kind), Math.min(widest(unspaced, measure), LEAST_FOR_IDEOGRAPHS));
}

/** A column of labels with a track, such as a bar, beside each. */
export interface RowPlan {
  readonly screen: Screen;
  /** The cells before the track. Zero where each label stands above its track instead. */
  readonly margin: number;
  readonly track: number;
}

interface TrackNeeds {
  /** Below this, the labels go above the tracks. */
  readonly least: number;
  /** Labels wrap to leave this much, as long as they keep two fifths of the width. */
  readonly wanted: number;
  readonly gap?: number;
}

export function planRows(labels: readonly Label[], { least, wanted, gap = 1 }: TrackNeeds, screen: Screen): RowPlan {
  const { width, measure } = screen;
  const lines = labels.flat();
  const whole = widest(lines, measure);
  if (!Number.isFinite(width)) {
    return { screen, margin: whole + gap, track: Math.max(wanted, DEFAULT_WIDTH - whole - gap) };
  }
  const most = width - gap - least;
  const fair = Math.min(most, Math.max(width - gap - wanted, Math.floor(width * 0.4)));
  const room = whole <= fair ? whole : Math.max(fair, narrowest(lines, measure, Break.space));
  const stacked = { screen, margin: 0, track: width };
  if (room > most) return stacked;
  const wrapped = wrapAll(lines, room, measure);
  // Where wrapping costs as many rows as stacking, the track may as well have the whole width.
  if (wrapped.length >= wrapAll(lines, width, measure).length + labels.length && room < whole) return stacked;
  const margin = widest(wrapped, measure) + gap;
  return { screen, margin, track: width - margin };
}

/** The lines of a label in its column, which ends `gap` cells before the track. */
export function labelLines(label: Label, { screen, margin }: RowPlan, gap = 1): Line[] {
  return wrapAll(label, margin === 0 ? screen.width : margin - gap, screen.measure);
}

interface RowLook {
  readonly align?: Align;
  readonly gap?: number;
  /** Stands in for the track beside the further lines of a label. */
  readonly filler?: Line;
}

/** A label and the lines of its track, side by side or one above the other. */
export function labelledRow(label: Label, tracks: readonly Line[], plan: RowPlan, look: RowLook = {}): Line[] {
  const { align = 'left', gap = 1, filler = [] } = look;
  const names = labelLines(label, plan, gap);
  if (plan.margin === 0) return [...names, ...tracks];
  return Array.from({ length: Math.max(names.length, tracks.length) }, (_, at) => [
    ...pad(names[at] ?? [], plan.margin - gap, plan.screen.measure, align),
    spaces(gap),
    ...(tracks[at] ?? filler),
  ]);
}

export function seriesStyle(index: number): Style {
  return { color: `series-${index}` };
}

/** The cells by which items stand in from the names of their sections. */
export function sectionIndent(sections: readonly Section<unknown>[], { width }: Screen): number {
  return width >= 30 && sections.some(({ name }) => name.length > 0) ? 2 : 0;
}

export function sectionHeading(name: Label, index: number, { width, measure }: Screen): Line[] {
  return wrapAll(name, width, measure).map((line) => styled(line, { ...seriesStyle(index), bold: true }));
}

/** On a screen too narrow for even a number or a tick, those wrap like any other text. */
export function drawing(lines: readonly Line[], { width, measure }: Screen): TextDrawing {
  return { lines: wrapAll(lines, width, measure), form: 'drawing' };
}
