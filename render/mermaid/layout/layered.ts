import type { Direction, Graph } from '../graph/model.ts';
import { assemble } from './assemble.ts';
import { bundle } from './bundle.ts';
import { breakCycles } from './cycles.ts';
import { Extents, isSideways } from './extents.ts';
import { Folder, type Plan } from './fold.ts';
import { buildLayers } from './layers.ts';
import type { Measures } from './measures.ts';
import { type Member, nest } from './nest.ts';
import { order } from './order.ts';
import { place } from './place.ts';
import { rank } from './rank.ts';
import type { Scene } from './scene.ts';
import { isHidden } from './schedule.ts';
import { stack } from './stack.ts';

export interface Attempt {
  readonly direction: Direction;
  /** The mildest squeeze that may be used. */
  readonly squeeze: number;
  /** The most that the picture may be wide. */
  readonly width: number;
}

/** The least that a plan can be long, to spare a sideways layout that could never fit. */
function leastLength({ rows, labels, inner }: Plan, extents: Extents): number {
  const lengthOf = (member: Member, wrap: number): number => {
    const plan = inner.get(member);
    return plan ? leastLength(plan, extents) : extents.box(member, wrap).along;
  };
  const longest = (lengths: number[]): number => lengths.reduce((a, b) => Math.max(a, b), 0);
  let length = Math.max(0, rows.length - 1) * Math.min(3, extents.spacing.rankGap);
  for (const { members, wrap } of rows) length += longest(members.map((member) => lengthOf(member, wrap)));
  for (const { routes, wrap } of labels.flat())
    length += longest(routes.map(({ edge }) => extents.label(edge, wrap).along));
  return length;
}

/**
 * The layered layout, as a function from an attempt to its scene, or to nothing where that would be too wide. What no
 * attempt changes is worked out once.
 */
export function layeredLayout(
  graph: Graph,
  insets: ReadonlyMap<string, Scene>,
  measures: Measures,
): (attempt: Attempt) => Scene | undefined {
  const { root, scopes, ties } = nest(graph, insets);
  const routes = breakCycles(ties);
  const ranking = rank(scopes, routes);
  const drawn = routes.filter((route) => !isHidden({ route }));

  return ({ direction, squeeze, width }) => {
    const sideways = isSideways(direction);
    const room = sideways ? Number.POSITIVE_INFINITY : width;
    const isPointed = ({ node }: Member): boolean => node !== undefined && measures.node(node, 0, sideways).pointed;
    const fold = (eager: boolean) => {
      const bundles = bundle(drawn, { eager, isPointed });
      const extents = new Extents(measures, direction, drawn, bundles);
      return { bundles, extents, plan: new Folder(ranking, bundles, extents).plan(root, room, squeeze) };
    };
    const sparing = fold(sideways && measures.spacing(sideways).stroke > 0);
    const { bundles, extents, plan } = sparing.plan.folded || sparing.plan.across > room ? fold(true) : sparing;
    if ((sideways ? leastLength(plan, extents) : plan.across) > width) return undefined;

    const layers = buildLayers(root, plan, ranking.legs, bundles, extents);
    order(layers, measures.thoroughness);
    const placement = place(layers, extents, room);
    const stacking = stack(layers, placement, extents);
    const scene = stacking && assemble(layers, placement, stacking, extents, direction);
    return scene && scene.width <= width ? scene : undefined;
  };
}
