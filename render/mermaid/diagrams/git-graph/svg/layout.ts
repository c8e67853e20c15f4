import type { Size } from '../../../layout/measures.ts';
import { FONTS, fitName, type TextBlock } from '../../../paint/svg/font.ts';
import type { SvgOptions } from '../../../paint/svg/options.ts';
import type { Commit, GitGraph } from '../model.ts';

/** A commit with its texts. Time runs `along`; the lanes lie side by side `across`. */
export interface PlacedCommit {
  readonly commit: Commit;
  readonly slot: number;
  readonly label: TextBlock;
  readonly tags: readonly TextBlock[];
  /** The room that the tags take, one above the other. */
  readonly tagsSize: Size;
}

export interface GitLayout {
  readonly commits: ReadonlyMap<Commit, PlacedCommit>;
  /** The middle of each slot, and the middle of the gutter before it, where lines change lanes. */
  readonly along: readonly number[];
  readonly gutters: readonly number[];
  readonly across: readonly number[];
  /** Before each lane, the middle of the strip that no text reaches into. */
  readonly laneGaps: readonly number[];
  readonly names: readonly TextBlock[];
  /** Where the names end and the lanes start. */
  readonly start: number;
  readonly length: number;
  readonly breadth: number;
}

/** From the middle of a commit to its texts. */
export const REACH = 14;
export const TAG = { padding: 7, gap: 3, lead: 4 };
const PILL = { x: 11, y: 5 };
const LEAST_GUTTER = 20;

export function pillSize({ width, height }: TextBlock): Size {
  return { width: width && width + 2 * PILL.x, height: height && height + 2 * PILL.y };
}

function placeCommits({ events, parallel }: GitGraph, textRoom: number): Map<Commit, PlacedCommit> {
  const commits = new Map<Commit, PlacedCommit>();
  for (const commit of events) {
    if (commit.kind !== 'commit') continue;
    const sources = [commit.parent, commit.merged?.head, commit.picked?.commit];
    const depth = Math.max(...sources.map((source) => (source && commits.get(source))?.slot ?? -1)) + 1;
    const tags = commit.tags.map((tag) => fitName([tag], FONTS.small, textRoom));
    const tagsSize = {
      width: tags.reduce((most, { width }) => Math.max(most, width + 2 * TAG.padding), 0),
      height: tags.reduce((sum, { height }) => sum + height + TAG.lead + TAG.gap, 0),
    };
    const label = fitName([...commit.label, ...(commit.picked?.note ?? [])], FONTS.small, textRoom);
    commits.set(commit, { commit, slot: parallel ? depth : commits.size, label, tags, tagsSize });
  }
  return commits;
}

function growTo(sizes: number[], at: number, size: number): void {
  sizes[at] = Math.max(sizes[at] ?? 0, size);
}

/** Tags go on one side of a lane and labels on the other. Each slot and each lane is as large as its texts. */
export function layOut(graph: GitGraph, textRoom: number, { nodeSpacing, layerSpacing }: SvgOptions): GitLayout {
  const [long, broad] = graph.direction === 'LR' ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const commits = placeCommits(graph, textRoom);
  const names = graph.branches.map(({ name }) =>
    fitName(graph.showBranches ? name : [], FONTS.caption, 1.6 * textRoom),
  );
  const before = names.map((name) => Math.max(REACH, pillSize(name)[broad] / 2));
  const after = [...before];
  const slots: number[] = [];
  for (const { commit, slot, label, tagsSize } of commits.values()) {
    growTo(slots, slot, Math.max(REACH + 6, label[long], tagsSize[long]));
    growTo(before, commit.branch.lane, REACH + tagsSize[broad]);
    growTo(after, commit.branch.lane, REACH + label[broad]);
  }
  const gutter = Math.max(LEAST_GUTTER, layerSpacing * 0.6);
  const start = names.reduce((most, name) => Math.max(most, pillSize(name)[long]), 0);
  const gutters: number[] = [];
  let length = start;
  const along = slots.map((size) => {
    gutters.push(length + gutter / 2);
    length += gutter + size;
    return length - size / 2;
  });
  const between = Math.max(4, nodeSpacing * 0.75);
  let breadth = -between;
  const across = before.map((size, lane) => {
    const middle = breadth + between + size;
    breadth = middle + (after[lane] ?? 0);
    return middle;
  });
  const laneGaps = across.map((middle, lane) => middle - (before[lane] ?? 0) - between / 2);
  return { commits, along, gutters, across, laneGaps, names, start, length: length + gutter, breadth };
}
