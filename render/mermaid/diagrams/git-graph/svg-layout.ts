import type { Size } from '../../layout/measures.ts';
import { FONTS, fitName, type TextBlock } from '../../paint/svg/font.ts';
import type { SvgOptions } from '../../paint/svg/options.ts';
import type { Commit, GitGraph } from './model.ts';

/** A commit with its texts. Time runs `along`; the lanes lie side by side `across`. */
export interface Stop {
  readonly commit: Commit;
  readonly slot: number;
  readonly label: TextBlock;
  readonly tags: readonly TextBlock[];
  /** The room that the tags take, one above the other. */
  readonly flags: Size;
}

export interface GitLayout {
  readonly stops: ReadonlyMap<Commit, Stop>;
  /** The middle of each slot, and the middle of the gutter before it, where lines change lanes. */
  readonly along: readonly number[];
  readonly gutters: readonly number[];
  readonly across: readonly number[];
  /** Before each lane, the middle of the strip that no text reaches into. */
  readonly verges: readonly number[];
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
const TEXT_ROOM = 120;
const NAME_ROOM = 200;
const LEAST_GUTTER = 20;

export function pillSize({ width, height }: TextBlock): Size {
  return { width: width && width + 2 * PILL.x, height: height && height + 2 * PILL.y };
}

function stopsOf({ events, parallel }: GitGraph): Map<Commit, Stop> {
  const stops = new Map<Commit, Stop>();
  for (const commit of events) {
    if (commit.kind !== 'commit') continue;
    const sources = [commit.parent, commit.merged?.head, commit.picked?.commit];
    const depth = Math.max(...sources.map((source) => (source && stops.get(source))?.slot ?? -1)) + 1;
    const tags = commit.tags.map((tag) => fitName([tag], FONTS.small, TEXT_ROOM));
    const flags = {
      width: tags.reduce((most, { width }) => Math.max(most, width + 2 * TAG.padding), 0),
      height: tags.reduce((sum, { height }) => sum + height + TAG.lead + TAG.gap, 0),
    };
    const label = fitName([...commit.label, ...(commit.picked?.note ?? [])], FONTS.small, TEXT_ROOM);
    stops.set(commit, { commit, slot: parallel ? depth : stops.size, label, tags, flags });
  }
  return stops;
}

function raise(sizes: number[], at: number, size: number): void {
  sizes[at] = Math.max(sizes[at] ?? 0, size);
}

/** Tags go on one side of a lane and labels on the other. Each slot and each lane is as large as its texts. */
export function layOut(graph: GitGraph, { nodeSpacing, layerSpacing }: SvgOptions): GitLayout {
  const [long, broad] = graph.direction === 'LR' ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const stops = stopsOf(graph);
  const names = graph.branches.map(({ name }) => fitName(graph.showBranches ? name : [], FONTS.caption, NAME_ROOM));
  const before = names.map((name) => Math.max(REACH, pillSize(name)[broad] / 2));
  const after = [...before];
  const slots: number[] = [];
  for (const { commit, slot, label, flags } of stops.values()) {
    raise(slots, slot, Math.max(REACH + 6, label[long], flags[long]));
    raise(before, commit.branch.lane, REACH + flags[broad]);
    raise(after, commit.branch.lane, REACH + label[broad]);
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
  const verges = across.map((middle, lane) => middle - (before[lane] ?? 0) - between / 2);
  return { stops, along, gutters, across, verges, names, start, length: length + gutter, breadth };
}
