// Places everything across the flow.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Spine } from '../rank/spine.ts';
import { Aligner } from './align.ts';
import { type Chain, evenChains } from './chains.ts';
import { clearWalls, closeFrames, reserveFrames } from './frames.ts';
import type { Levels } from './levels.ts';
import { type Separation, separate } from './separate.ts';
import type { Sizes } from './sizes.ts';
import { firstStep, needsOf, pushesFar, titlesOf, unwrapTitle } from './titles.ts';
import { unsqueeze } from './unsqueeze.ts';

export interface Placement {
  readonly width: number;
  /** By the id of an item. */
  readonly columns: readonly number[];
}

export interface PlaceOptions {
  readonly room: number;
  /**
   * Whether the room comes before alignment: ports then leave the middles of their sides, and lines bend, as far as
   * they must. Otherwise the picture is aligned as if there were no limit, and then fits or does not.
   */
  readonly cramped: boolean;
  /** The room that a title must fit before it is unwrapped. */
  readonly titleRoom: number;
  /** Whether titles start whole, so that lines and boxes give way to them. */
  readonly wholeTitles?: boolean;
}

/** Keeps the picture within the room from now on, if it can be. */
function confine({ system, left, right }: Separation, room: number): boolean {
  if (!Number.isFinite(room)) return true;
  if (system.move(left, right, 0) > room) return false;
  system.apart(right, left, -room);
  return true;
}

/** Gives nothing if the picture is wider than the room. Changes `sizes` only if it is not. */
export function place(
  graph: Levels,
  sizes: Sizes,
  spine: Spine,
  chains: readonly Chain[],
  measures: FlowMeasures,
  { room, cramped, titleRoom, wholeTitles }: PlaceOptions,
): Placement | undefined {
  if (sizes.levels.some(({ load }) => load > room)) return undefined;
  const separation = separate(graph, sizes, measures);
  const { system, left, right } = separation;
  const titles = (measures.sideways ? [] : titlesOf(graph, measures)).map((title) => ({
    title,
    step: wholeTitles && !pushesFar(title, 0, measures, room) ? 0 : firstStep(title, measures, titleRoom),
  }));
  for (const { title, step } of titles) {
    for (const [item, gap] of needsOf(title, measures.squeeze(step).wrap, measures))
      system.apart(title.left.id, item.id, gap);
  }
  const aligner = new Aligner(system, graph, sizes, spine, measures, cramped);
  if (!system.solve() || system.nearest(left, right, 0) > room) return undefined;
  if (cramped) confine(separation, room);
  aligner.straighten();
  if (titles.length > 1) reserveFrames(graph, separation, sizes, room);
  // The port of a join waits for its branches.
  if (cramped) aligner.restPorts(({ above }) => above.length < 2);
  else aligner.centre();
  if (!confine(separation, room)) return undefined;
  for (const { title, step } of titles)
    sizes.titleWraps[title.frame.id] = measures.squeeze(unwrapTitle(title, step, system, measures, room)).wrap;
  if (!measures.sideways) unsqueeze(graph, sizes, separation, measures);
  if (cramped) aligner.centre();
  evenChains(chains, graph, sizes, system, measures);
  if (titles.length > 0) clearWalls(graph, separation, sizes, measures.squeeze(0).gap - measures.spacing.stroke);
  aligner.shorten(false);
  closeFrames(graph, separation, sizes, measures.sideways);
  aligner.shorten(true);
  const origin = system.at(left);
  return { width: system.at(right) - origin, columns: graph.items.map(({ id }) => system.at(id) - origin) };
}
