import type { Point, Rect } from '../../../../text/canvas.ts';
import { centreOf } from '../../../chart/svg/marks.ts';
import type { TextBlock } from '../../../paint/svg/font.ts';
import { type Corner, openPath } from '../../../paint/svg/graph/contour.ts';
import { drawHead } from '../../../paint/svg/graph/heads.ts';
import { path } from '../../../paint/svg/markup.ts';
import { type Paint, tint, visible } from '../../../paint/svg/paint.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import type { Branch, Commit } from '../model.ts';
import type { GitLayout } from './layout.ts';

export interface PaintContext extends Pick<GitLayout, 'along' | 'across' | 'gutters' | 'laneGaps'> {
  readonly sheet: Sheet;
  readonly commits: ReadonlyMap<Commit, { readonly slot: number }>;
  /** Turns a position along time and across the lanes into a point on the page. */
  readonly at: (along: number, across: number) => Point;
}

const DOT = 7;
const BEND = 10;
/** From a lane to the tip of an arrow, which stays off the bend. */
const HEAD_SETBACK = 7;
export const WORDS = tint('fg', 78);
const TAG_FILL = tint('fg', 7);

const paintOf = ({ color, lane }: Branch): Paint => visible(color ?? { series: lane });

export function placeOf(commit: Commit, { commits, along, across }: PaintContext): [along: number, across: number] {
  return [along[commits.get(commit)?.slot ?? 0] ?? 0, across[commit.branch.lane] ?? 0];
}

/** A line from one commit to a later one. It changes lanes in the gutter before `slot`, where no text stands. */
function route(from: Commit, to: Commit, slot: number, context: PaintContext): Point[] {
  const [[a0, c0], [a1, c1]] = [placeOf(from, context), placeOf(to, context)];
  const turn = context.gutters[slot] ?? a0;
  const turns = c0 === c1 ? [] : [context.at(turn, c0), context.at(turn, c1)];
  return [context.at(a0, c0), ...turns, context.at(a1, c1)];
}

/** A cherry-pick runs between the lanes. Along one, it would seem to come from whichever commit it passed last. */
function pickRoute(from: Commit, to: Commit, slots: readonly [number, number], context: PaintContext): Point[] {
  const [[a0, c0], [a1, c1]] = [placeOf(from, context), placeOf(to, context)];
  if (slots[0] === slots[1] || c0 === c1) return route(from, to, slots[1], context);
  const [out = a0, into = a1] = slots.map((slot) => context.gutters[slot]);
  const verge = context.laneGaps[Math.max(from.branch.lane, to.branch.lane)] ?? c0;
  const { at } = context;
  return [at(a0, c0), at(out, c0), at(out, verge), at(into, verge), at(into, c1), at(a1, c1)];
}

function paintLine(points: readonly Point[], owner: Branch, dashed: boolean, sheet: Sheet): string {
  const corners = points.map(({ x, y }, at): Corner => [x, y, at === 0 || at === points.length - 1 ? 0 : BEND]);
  const weight = dashed ? { strokeWidth: 1.5, dash: '3 4' } : { strokeWidth: 2.5 };
  return sheet.shape(
    'path',
    { d: openPath(corners, { x: 0, y: 0 }), class: 'connector' },
    { stroke: paintOf(owner), ...weight },
  );
}

/** An arrowhead where a line comes up to the lane that it joins, since either lane could be the one that is merged. */
function paintArrival(points: readonly Point[], owner: Branch, sheet: Sheet): string {
  const [from, corner] = points.slice(-3);
  if (points.length < 4 || !from || !corner) return '';
  const tip = {
    x: corner.x + Math.sign(from.x - corner.x) * HEAD_SETBACK,
    y: corner.y + Math.sign(from.y - corner.y) * HEAD_SETBACK,
  };
  return drawHead('arrow', tip, from, paintOf(owner), sheet, 4).markup;
}

function paintTransfer(points: readonly Point[], owner: Branch, dashed: boolean, sheet: Sheet): string {
  return paintLine(points, owner, dashed, sheet) + paintArrival(points, owner, sheet);
}

/** The lines that change lanes, and the line along the commit's own lane, which is drawn over them. */
function paintLinks(commit: Commit, slot: number, context: PaintContext): { changing: string; straight: string } {
  const { parent, merged, picked, branch } = commit;
  const { sheet, commits } = context;
  const after = (from: Commit): number => (commits.get(from)?.slot ?? 0) + 1;
  const descent = parent ? paintLine(route(parent, commit, after(parent), context), branch, false, sheet) : '';
  const merge = merged?.head
    ? paintTransfer(route(merged.head, commit, slot, context), merged.branch, false, sheet)
    : '';
  const source = picked?.commit;
  const pick = source
    ? paintTransfer(pickRoute(source, commit, [after(source), slot], context), source.branch, true, sheet)
    : '';
  const own = parent?.branch === branch;
  return { changing: pick + merge + (own ? '' : descent), straight: own ? descent : '' };
}

export function paintDot({ type, merged, picked, branch }: Commit, { x, y }: Point, sheet: Sheet): string {
  const paint = paintOf(branch);
  const circle = (r: number, fill: Paint, stroke?: Paint): string =>
    sheet.shape('circle', { cx: x, cy: y, r }, { fill, stroke, strokeWidth: stroke && 2.5 });
  const square = (half: number, fill: Paint, stroke?: Paint): string =>
    sheet.shape(
      'rect',
      { x: x - half, y: y - half, width: 2 * half, height: 2 * half, rx: half / 3 },
      { fill, stroke, strokeWidth: stroke && 2 },
    );
  if (type === 'highlight') return square(DOT + 2, 'bg', paint) + square(DOT - 2, paint);
  if (type === 'reverse') {
    const d = path`M${x - 3} ${y - 3}l6 6m0-6l-6 6`;
    return (
      circle(DOT + 1.5, paint) + sheet.shape('path', { d, 'stroke-linecap': 'round' }, { stroke: 'bg', strokeWidth: 2 })
    );
  }
  if (merged) return circle(DOT, 'bg', paint) + circle(2.5, paintOf(merged.branch));
  return picked ? circle(DOT - 1, 'bg', paint) : circle(DOT, paint);
}

export function paintHistory(context: PaintContext): string {
  const links = Array.from(context.commits, ([commit, { slot }]) => paintLinks(commit, slot, context));
  return links.map(({ changing }) => changing).join('') + links.map(({ straight }) => straight).join('');
}

export function paintTag(tag: TextBlock, rect: Rect, sheet: Sheet): string {
  return (
    sheet.shape('rect', { ...rect, rx: 4 }, { fill: TAG_FILL, stroke: 'border' }) +
    sheet.text(tag, { ...centreOf(rect), on: TAG_FILL })
  );
}

export function paintName(branch: Branch, name: TextBlock, rect: Rect, sheet: Sheet): string {
  const fill = tint(paintOf(branch), 16);
  return (
    sheet.shape('rect', { ...rect, rx: 13 }, { fill, stroke: paintOf(branch) }) +
    sheet.text(name, { ...centreOf(rect), on: fill })
  );
}
