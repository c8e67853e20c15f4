import type { Point } from '../../../../text/canvas.ts';
import { rectAround } from '../../../chart/svg/marks.ts';
import type { SvgDrawing } from '../../../paint/drawing.ts';
import { path } from '../../../paint/svg/markup.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import type { Branch, GitGraph } from '../model.ts';
import { type GitLayout, layOut, type PlacedCommit, pillSize, REACH, TAG } from './layout.ts';
import { type PaintContext, paintDot, paintHistory, paintName, paintTag, placeOf, WORDS } from './marks.ts';

type LaneContext = GitLayout & PaintContext & { readonly sideways: boolean };

function paintCommit({ commit, label, tags, tagsSize }: PlacedCommit, context: LaneContext): string {
  const { sheet, sideways } = context;
  const { x, y } = context.at(...placeOf(commit, context));
  let top = sideways ? y - REACH - tagsSize.height + TAG.gap : y - (tagsSize.height - TAG.gap) / 2;
  const flagged = tags.map((tag) => {
    const [width, height] = [tag.width + 2 * TAG.padding, tag.height + TAG.lead];
    const rect = { x: sideways ? x - width / 2 : x - REACH - width, y: top, width, height };
    top += height + TAG.gap;
    return paintTag(tag, rect, sheet);
  });
  const words = sideways ? { x, y: y + REACH + label.height / 2 } : { x: x + REACH, y, anchor: 'start' as const };
  return paintDot(commit, { x, y }, sheet) + sheet.text(label, { ...words, paint: WORDS }) + flagged.join('');
}

function paintLane(branch: Branch, { sheet, sideways, at, names, across, start, length }: LaneContext): string {
  const name = names[branch.lane];
  if (!name?.width) return '';
  const { width, height } = pillSize(name);
  const lane = across[branch.lane] ?? 0;
  const [from, to, middle] = [at(start, lane), at(length, lane), at(start - (sideways ? width : height) / 2, lane)];
  return (
    sheet.shape('path', { d: path`M${from.x} ${from.y}L${to.x} ${to.y}` }, { stroke: 'inner', dash: '3 4' }) +
    paintName(branch, name, rectAround(middle, { width, height }), sheet)
  );
}

/** A lane for each branch, with the texts beside their commits. */
export function drawLanes(graph: GitGraph, textRoom: number, sheet: Sheet): SvgDrawing {
  const layout = layOut(graph, textRoom, sheet.options);
  const { length, breadth } = layout;
  const sideways = graph.direction === 'LR';
  const at = (along: number, across: number): Point =>
    sideways ? { x: along, y: across } : { x: across, y: graph.direction === 'BT' ? length - along : along };
  const context = { ...layout, sheet, sideways, at };
  const commits = [...layout.commits.values()];
  const layers = [
    graph.branches.map((branch) => paintLane(branch, context)),
    paintHistory(context),
    commits.map((placed) => paintCommit(placed, context)),
  ];
  return { markup: layers.flat().join(''), width: sideways ? length : breadth, height: sideways ? breadth : length };
}
