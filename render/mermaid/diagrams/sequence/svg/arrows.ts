import type { Point } from '../../../../text/canvas.ts';
import { FONTS, fitLabel } from '../../../paint/svg/font.ts';
import { path } from '../../../paint/svg/markup.ts';
import { inkOn, visible } from '../../../paint/svg/paint.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import { plainLabel } from '../../../source/label.ts';
import type { Head, Message, MessageEnd } from '../model.ts';
import { LOOP_REACH } from './metrics.ts';

const LENGTH = 9;
const SPREAD = 4.5;
const RING = 4.5;
const BADGE = 9;
const CORNER = 6;
const ROUND = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
const BADGE_FILL = visible('arrow', 'bg');
const NUMBER_FONT = { ...FONTS.caption, size: 11 };

/** A head with its tip at a point. `back` is 1 where its line runs off to the right, and -1 to the left. */
function headPath(head: Exclude<Head, 'none'>, { x, y }: Point, back: number): string {
  const base = x + back * LENGTH;
  if (head === 'cross') return crossPath({ x: x + back * (LENGTH - 2), y }, SPREAD - 0.5);
  const upper = head.startsWith('lower') ? y : y - SPREAD;
  const lower = head.startsWith('upper') ? y : y + SPREAD;
  return path`M${base} ${upper}L${x} ${y}L${base} ${lower}`;
}

export function crossPath({ x, y }: Point, arm: number): string {
  return path`M${x - arm} ${y - arm}L${x + arm} ${y + arm}M${x + arm} ${y - arm}L${x - arm} ${y + arm}`;
}

function paintEnd({ head, central }: MessageEnd, at: Point, back: number, sheet: Sheet): string {
  const ring = central
    ? sheet.shape('circle', { cx: at.x, cy: at.y, r: RING }, { fill: 'bg', stroke: 'arrow', strokeWidth: 1.25 })
    : '';
  if (head === 'none') return ring;
  const d = headPath(head, { x: at.x + back * (central ? RING + 1.5 : 1), y: at.y }, back);
  const solid = head === 'filled' || head.endsWith('half');
  const finish = solid
    ? ({ fill: 'arrow', stroke: 'arrow' } as const)
    : ({ stroke: 'arrow', strokeWidth: 1.5 } as const);
  return ring + sheet.shape('path', { d: solid ? `${d}Z` : d, class: 'connector', ...ROUND }, finish);
}

function paintNumber(number: number, { x, y }: Point, sheet: Sheet): string {
  const text = fitLabel(plainLabel(String(number)), NUMBER_FONT);
  const width = Math.max(2 * BADGE, text.width + 8);
  const pill = { x: x - width / 2, y: y - BADGE, width, height: 2 * BADGE, rx: BADGE };
  return (
    sheet.shape('rect', pill, { fill: BADGE_FILL }) +
    sheet.text(text, { x, y, paint: inkOn(BADGE_FILL), on: BADGE_FILL })
  );
}

/** Draws a message between two points: straight where they share a row, and otherwise as a loop to the right. */
export function paintArrow({ from, to, dotted, number }: Message, start: Point, end: Point, sheet: Sheet): string {
  const looped = start.y !== end.y;
  const forward = looped || start.x < end.x ? 1 : -1;
  const back = looped ? 1 : -forward;
  const far = Math.max(start.x, end.x) + LOOP_REACH - CORNER;
  const tip = end.x + back * (to.head === 'none' ? 0 : 2);
  const d = looped
    ? path`M${start.x} ${start.y}H${far}q${CORNER} 0 ${CORNER} ${CORNER}V${end.y - CORNER}q0 ${CORNER} ${-CORNER} ${CORNER}H${tip}`
    : path`M${start.x} ${start.y}H${tip}`;
  // A number sits on the start of its line, so a head or a ring there moves along.
  const shift = number === undefined ? 0 : BADGE + (from.central ? RING : 0);
  return (
    sheet.shape(
      'path',
      { d, class: 'connector' },
      { stroke: 'line', strokeWidth: 1.4, dash: dotted ? '5 4' : undefined },
    ) +
    paintEnd(from, { x: start.x + forward * shift, y: start.y }, forward, sheet) +
    paintEnd(to, end, back, sheet) +
    (number === undefined ? '' : paintNumber(number, start, sheet))
  );
}
