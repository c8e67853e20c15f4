import { Arm, junctionGlyph, LIGHT } from '../../../text/junctions.ts';
import type { Screen } from '../../../text/screen.ts';
import { type Line, type Span, spaces, span } from '../../../text/span.ts';
import { clamp, type Tick } from '../scale.ts';
import { MUTED, RULE } from './rows.ts';

/** The texts of ticks on one line, each centred on its column as far as `room` allows. One with no room is left out. */
export function tickLine(ticks: readonly Tick[], room: number, { measure }: Screen): Line {
  const line: Span[] = [];
  let used = 0;
  for (const { at, text } of ticks) {
    const width = measure(text);
    const start = clamp(at - ((width - 1) >> 1), 0, room - width);
    if (width === 0 || width > room || (used > 0 && start <= used)) continue;
    line.push(spaces(start - used), span(text, MUTED));
    used = start + width;
  }
  return line;
}

/** A level line of `length` cells with a tee at each of the columns. An upright line comes down to it at `stem`. */
export function ruler(columns: readonly number[], length: number, { ascii }: Screen, stem?: number): Span {
  const marked = new Set(columns);
  const glyphs = Array.from({ length }, (_, at) => {
    const upright = (at === stem ? LIGHT << Arm.up : 0) | (marked.has(at) ? LIGHT << Arm.down : 0);
    const level = (at === 0 && stem === 0 ? 0 : LIGHT << Arm.left) | (LIGHT << Arm.right);
    return ascii && upright ? '+' : junctionGlyph(upright | level, ascii);
  });
  return span(glyphs.join(''), RULE);
}
