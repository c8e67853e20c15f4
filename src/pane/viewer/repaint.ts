import { ansiWriter } from '../../../render/text/ansi.ts';
import type { ColorMode } from '../../../render/text/encode.ts';
import type { Screen } from '../../../render/text/screen.ts';
import { type Line, trimEnd, widthOf } from '../../../render/text/span.ts';
import type { Palette } from '../../../render/theme/palette.ts';

const CLEAR_TO_END = '\u001b[K';
const BEGIN_UPDATE = '\u001b[?2026h';
const END_UPDATE = '\u001b[?2026l';

/** Without colour, the status line and the matches still need bold and inverse. */
const NO_INK: Palette = { ink: () => undefined, tint: (ink) => ({ text: ink, wash: ink }) };

/** What draws a line over whatever its row held. */
export function encodeRow(line: Line, screen: Screen, mode: ColorMode, palette: Palette): string {
  const write = mode === 'none' || mode === 'html' ? ansiWriter('ansi16', NO_INK) : ansiWriter(mode, palette);
  // Trailing spaces count where they have a ground, as the status line's do.
  const spans = line.at(-1)?.style?.tinted ? line : trimEnd(line);
  const text = spans.map((part) => write(part.text, part.style ?? {})).join('');
  // After a full row the cursor rests on its last cell, which clearing would erase.
  return widthOf(spans, screen.measure) < screen.width ? text + CLEAR_TO_END : text;
}

/**
 * What turns one frame into the next. Only rows that differ are written, each over the old one, and nothing is blanked
 * first: that is what keeps the screen from flickering.
 */
export function repaint(before: readonly string[], after: readonly string[]): string {
  const changes = after.map((row, at) => (row === before[at] ? '' : `\u001b[${at + 1};1H${row}`)).join('');
  return changes && BEGIN_UPDATE + changes + END_UPDATE;
}
