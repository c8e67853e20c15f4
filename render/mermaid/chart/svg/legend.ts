import type { Point } from '../../../text/canvas.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { translate } from '../../paint/svg/markup.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import type { Label } from '../../source/label.ts';
import { greatest } from '../scale.ts';

export interface LegendKey {
  readonly name: Label;
  /** Draws a sample of up to 16 pixels around a point. */
  sample(centre: Point): string;
}

const SAMPLE = 22;
const GAP = 16;
const ROW_GAP = 6;

/** Parts one above the other, centred, with `gap` between those that are not empty. */
export function stack(parts: readonly SvgDrawing[], gap: number): SvgDrawing {
  const shown = parts.filter(({ height }) => height > 0);
  const width = greatest(shown.map((part) => part.width));
  let y = 0;
  let markup = '';
  for (const part of shown) {
    markup += translate((width - part.width) / 2, y, part.markup);
    y += part.height + gap;
  }
  return { markup, width, height: Math.max(0, y - gap) };
}

/** Keys side by side, in as many rows of `room` pixels as they need. */
export function svgLegend(keys: readonly LegendKey[], room: number, sheet: Sheet): SvgDrawing {
  const rows: { key: LegendKey; block: TextBlock; x: number }[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const key of keys) {
    const block = fitLabel(key.name, FONTS.label, room - SAMPLE);
    if (used + SAMPLE + block.width > room) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push({ key, block, x: used });
    used += SAMPLE + block.width + GAP;
  }
  const drawn = rows.map((row) => {
    const height = greatest(
      row.map(({ block }) => block.height),
      16,
    );
    const y = height / 2;
    const markup = row.map(
      ({ key, block, x }) => key.sample({ x: x + 8, y }) + sheet.text(block, { x: x + SAMPLE, y, anchor: 'start' }),
    );
    return { markup: markup.join(''), width: greatest(row.map(({ block, x }) => x + SAMPLE + block.width)), height };
  });
  return stack(drawn, ROW_GAP);
}
