import { sum } from '../../../../numbers/sum.ts';
import type { Point } from '../../../../text/canvas.ts';
import { greatest } from '../../../chart/scale.ts';
import type { SvgDrawing } from '../../../paint/drawing.ts';
import { FONTS, fitName } from '../../../paint/svg/font.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import type { Branch, Commit, GitGraph } from '../model.ts';
import { pillSize, REACH, TAG } from './layout.ts';
import { paintDot, paintHistory, paintName, paintTag, placeOf, WORDS } from './marks.ts';

const LANE = 26;
const GUTTER = 20;
const GAP = 8;

/** One of the texts in a commit's row. */
interface Cell {
  readonly width: number;
  readonly height: number;
  /** From the middle of its left side. */
  draw(start: Point): string;
}

function nameCell(branch: Branch, room: number, sheet: Sheet): Cell {
  const name = fitName(branch.name, FONTS.caption, room, room);
  const size = pillSize(name);
  return { ...size, draw: ({ x, y }) => paintName(branch, name, { x, y: y - size.height / 2, ...size }, sheet) };
}

function cellsOf(commit: Commit, named: boolean, room: number, sheet: Sheet): Cell[] {
  const cells = commit.tags.map((line): Cell => {
    const tag = fitName([line], FONTS.small, room / 3, room / 3);
    const size = { width: tag.width + 2 * TAG.padding, height: tag.height + TAG.lead };
    return { ...size, draw: ({ x, y }) => paintTag(tag, { x, y: y - size.height / 2, ...size }, sheet) };
  });
  if (named) cells.unshift(nameCell(commit.branch, room / 2.5, sheet));
  const rest = room - sum(cells.map(({ width }) => width + GAP));
  const label = fitName([...commit.label, ...(commit.picked?.note ?? [])], FONTS.label, rest, rest);
  return [...cells, { ...label, draw: (start) => sheet.text(label, { ...start, anchor: 'start', paint: WORDS }) }];
}

/** Like `git log --graph`: close lanes, and a row of text for each commit, which names its branch where that changes. */
export function drawLog({ events, branches, showBranches, direction }: GitGraph, sheet: Sheet): SvgDrawing {
  const history = events.filter((event) => event.kind === 'commit');
  const across = branches.map((_, lane) => REACH + lane * LANE);
  const left = greatest(across) + REACH + GAP;
  const room = sheet.room - left;
  const used = new Set(history.map(({ branch }) => branch));
  const rows = [
    ...history.map((commit, at) =>
      cellsOf(commit, showBranches && commit.branch !== history[at - 1]?.branch, room, sheet),
    ),
    ...branches
      .filter((branch) => showBranches && !used.has(branch))
      .map((branch) => [nameCell(branch, room / 2, sheet)]),
  ];
  const gutters: number[] = [];
  let length = -GUTTER;
  const along = rows.map((cells) => {
    const height = greatest(
      cells.map((cell) => cell.height),
      GUTTER,
    );
    gutters.push(length + GUTTER / 2);
    length += GUTTER + height;
    return length - height / 2;
  });
  const at = (time: number, x: number): Point => ({ x, y: direction === 'BT' ? length - time : time });
  const commits = new Map(history.map((commit, slot) => [commit, { slot }]));
  const context = { commits, along, across, gutters, laneGaps: across.map((x) => x - LANE / 2), sheet, at };
  let markup =
    paintHistory(context) + history.map((commit) => paintDot(commit, at(...placeOf(commit, context)), sheet)).join('');
  let width = 0;
  for (const [slot, cells] of rows.entries()) {
    let x = left;
    for (const cell of cells) {
      markup += cell.draw(at(along[slot] ?? 0, x));
      width = Math.max(width, x + cell.width);
      x += cell.width + GAP;
    }
  }
  return { markup, width, height: Math.max(0, length), turned: direction === 'LR' };
}
