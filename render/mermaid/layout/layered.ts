// The layered layout, after Sugiyama, Tagawa and Toda. It works as if every graph flowed downward.
import { LIMITS } from '../../diagnostics/limits.ts';
import { DENSE_CROSSINGS } from './cost.ts';
import { better, Drawing, leastCostOf } from './drawing.ts';
import { type FlowMeasures, lessThorough } from './flow-measures.ts';
import { type Folding, fold } from './fold/fold.ts';
import type { Hierarchy, Member } from './nest/hierarchy.ts';
import { order } from './order/order.ts';
import { countDummies, subdivide } from './order/subdivide.ts';
import { findChains } from './place/chains.ts';
import { buildLevels } from './place/levels.ts';
import { isHopeless, slackOfRows } from './place/loads.ts';
import { place } from './place/place.ts';
import { assignPorts } from './ports/ports.ts';
import { findShortcuts } from './ports/shortcuts.ts';
import { assignSides } from './ports/sides.ts';
import { findRails } from './rank/bundles.ts';
import { evenFrames } from './rank/even-frames.ts';
import type { Layering } from './rank/layering.ts';
import { withMargins } from './rank/margins.ts';
import { moveBesideHosts } from './rank/neighbours.ts';
import { orient } from './rank/orient.ts';
import { rank } from './rank/rank.ts';
import { findSpine } from './rank/spine.ts';
import { withFlatStems } from './rank/stems.ts';
import { reroute } from './reroute/reroute.ts';
import { assemble } from './route/assemble.ts';
import { stack } from './route/stack.ts';
import { type Draw, squeezeAcross, squeezeAlong } from './squeeze.ts';
import type { Trace } from './trace.ts';

export interface Attempt {
  /** The most that the picture may be wide. */
  readonly width: number;
  /** Whether width is spent to save turns: on boxes beside their hosts, and on side ports that are not needed. */
  readonly wide: boolean;
  /** Where it is given, ranks are folded, and each frame is ranked as one block. */
  readonly folding?: Folding;
  /** A frame that goes before the one that its edges come from, or after the one that they go to. */
  readonly against?: Member | undefined;
  /** Whether frames run side by side along the flow, even where edges lead from one to another. */
  readonly lanes?: boolean;
  /** Whether the chains that the graph begins and ends with run across the flow. */
  readonly flatStems?: boolean;
  /** Whether boxes give way to titles, rather than titles to boxes. */
  readonly wholeTitles?: boolean;
  readonly breaksNames?: boolean;
}

export interface Observer {
  readonly trace: Trace | undefined;
  /** That of the best drawing so far. An attempt that cannot cost less is given up. */
  readonly costToBeat: number;
  /** Says whether these rows are worth going on with. */
  isNew(layering: Layering, attempt: Attempt): boolean;
  /** Counts items that were placed. */
  spend(work: number): void;
}

/** Gives nothing where the picture would be too wide, or the graph is past the `tangle` limit. */
export function drawLayered(
  hierarchy: Hierarchy,
  measures: FlowMeasures,
  attempt: Attempt,
  observer: Observer,
): Drawing | undefined {
  const { width, wide, folding, lanes, against, breaksNames = false, wholeTitles = false } = attempt;
  const room = measures.sideways ? Number.POSITIVE_INFINITY : width;
  const phase = <Result>(name: string, result: Result): Result => {
    observer.trace?.phase(name, result);
    return result;
  };

  const oriented = orient(hierarchy, {
    direction: measures.direction,
    interleave: !folding,
    lanes,
    flat: !folding && wide,
    against,
  });
  const edges = phase('orient', attempt.flatStems ? withFlatStems(oriented) : oriented);
  const ranked = folding
    ? phase('fold', fold(hierarchy, edges, measures, folding))
    : phase('rank', rank(hierarchy, edges));
  const moved =
    ranked && wide ? phase('neighbours', moveBesideHosts(hierarchy, edges, ranked, measures, room)) : ranked;
  const even = moved && evenFrames(hierarchy, edges, moved);
  // Margins take width, which comes before all else once names are broken.
  const layering = even && !breaksNames ? withMargins(hierarchy, edges, even) : even;
  if (!layering || !observer.isNew(layering, attempt)) return undefined;
  if (!breaksNames && isHopeless(hierarchy, layering, measures, width)) return undefined;
  const spine = phase('spine', findSpine(edges, layering));
  const rails = phase('rails', findRails(edges, layering, spine));
  if (countDummies(edges, rails, layering) > LIMITS.tangle.most) return undefined;
  const graph = phase('subdivide', subdivide(hierarchy, edges, layering, rails, spine));
  const slack = slackOfRows(graph, measures, room, breaksNames);
  if (!slack) return undefined;
  const { crossings, work } = phase(
    'order',
    order(graph, spine, folding ? lessThorough(measures.thoroughness) : measures.thoroughness),
  );
  observer.spend(work);
  if (Number.isFinite(observer.costToBeat) && leastCostOf(graph, crossings, measures) >= observer.costToBeat)
    return undefined;
  const sides = phase('sides', assignSides(graph, spine, measures, wide ? slack : slack.map(() => 0)));
  if (!sides) return undefined;

  const finish = (): Drawing | undefined => {
    const wiring = phase('ports', assignPorts(graph, sides, measures));
    const levels = phase('levels', buildLevels(wiring, measures, room));
    const chains = findChains(levels, spine, measures);
    const draw: Draw = (sizes, options) => {
      observer.spend(levels.items.length);
      const placement = phase(
        'place',
        place(levels, sizes, spine, chains, measures, wholeTitles ? { ...options, wholeTitles } : options),
      );
      const stacking = placement && phase('route', stack(levels, sizes, placement, measures));
      const scene = stacking && phase('assemble', assemble(levels, sizes, placement, stacking, measures));
      return scene && new Drawing(scene, levels, sizes, placement, measures);
    };
    return measures.sideways
      ? squeezeAlong(levels, chains, measures, width, draw)
      : squeezeAcross(levels, chains, measures, room, breaksNames, draw);
  };
  const first = finish();
  if (!first || (Number.isFinite(observer.costToBeat) && first.leastCost >= observer.costToBeat)) return first;
  // A dense picture with broken names will be drawn in parts if it can be, and is not worth polishing.
  if (breaksNames && first.crossings >= DENSE_CROSSINGS) return first;
  // Only placement shows which lines have two turns where a side port would give them one.
  const shortcuts = phase('shortcuts', findShortcuts(first, measures));
  const placed = (shortcuts.length > 0 && sides.take(shortcuts) && better(first, finish())) || first;
  return placed.with(phase('reroute', reroute(placed.scene, hierarchy.edges, measures, width)));
}
