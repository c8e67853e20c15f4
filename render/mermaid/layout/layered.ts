import { LIMITS } from '../../limits.ts';
import type { Direction, Graph } from '../graph/model.ts';
import { assemble } from './assemble.ts';
import { type Bundles, bundle } from './bundle.ts';
import { breakCycles, type Route } from './cycles.ts';
import { Extents, isSideways } from './extents.ts';
import { fold, type Plan } from './fold.ts';
import { assignLanes, isHidden, type Stretch } from './lanes.ts';
import type { Measures } from './measures.ts';
import { type Member, nest } from './nest.ts';
import { order } from './order.ts';
import { place } from './place.ts';
import { rank } from './rank.ts';
import type { Scene } from './scene.ts';
import { stack } from './stack.ts';
import { subdivide } from './subdivide.ts';

export interface Attempt {
  readonly direction: Direction;
  /** The mildest squeeze that may be used. */
  readonly squeeze: number;
  /** The most that the picture may be wide. */
  readonly width: number;
}

/** Which edges share lines, and what follows from that. */
interface Wiring {
  readonly bundles: Bundles;
  readonly extents: Extents;
  readonly stretches: ReadonlyMap<Member, readonly Stretch[]>;
}

/** Tells the routes that a plan takes further than from one row to the next. */
function passesRows(root: Plan): (route: Route) => boolean {
  const rowOf = new Map<Member, number>();
  const plans = [root];
  for (const { rows, inner } of plans) {
    for (const [at, { members }] of rows.entries()) for (const member of members) rowOf.set(member, at);
    for (const plan of inner.values()) plans.push(plan);
  }
  return ({ upper, lower }) =>
    upper.member.parent !== lower.member.parent || (rowOf.get(lower.member) ?? 0) - (rowOf.get(upper.member) ?? 0) > 1;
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
  const { ranks, legs } = rank(scopes, routes);
  const drawn = routes.filter((route) => !isHidden(route));

  const isPointed = ({ node }: Member): boolean => node !== undefined && measures.isPointed(node);
  const wire = (direction: Direction, isCostly: (route: Route) => boolean, cramped: boolean): Wiring => {
    const bundles = bundle(drawn, { isCostly, cramped, isPointed });
    return {
      bundles,
      extents: new Extents(measures, direction, drawn, bundles),
      stretches: assignLanes(legs, bundles),
    };
  };
  const roomyWirings = new Map<Direction, Wiring>();

  return ({ direction, squeeze, width }) => {
    const sideways = isSideways(direction);
    const room = sideways ? Number.POSITIVE_INFINITY : width;
    const planFor = ({ stretches, extents }: Wiring): Plan =>
      fold(root, stretches, ranks, extents, { room, first: squeeze });

    let wiring = roomyWirings.get(direction) ?? wire(direction, () => measures.spacing(sideways).eagerBundling, false);
    roomyWirings.set(direction, wiring);
    let plan = planFor(wiring);
    if (plan.folded || plan.across > room) {
      wiring = wire(direction, plan.across > room ? () => true : passesRows(plan), true);
      plan = planFor(wiring);
    }
    const { bundles, extents } = wiring;
    if (plan.tangle > LIMITS.tangle.most) return undefined;
    if ((sideways ? leastLength(plan, extents) : plan.across) > width) return undefined;

    const layers = subdivide(root, plan, legs, bundles, extents);
    order(layers, measures.thoroughness);
    const placement = place(layers, extents, room);
    const stacking = stack(layers, placement, extents);
    const scene = stacking && assemble(layers, placement, stacking, extents, direction);
    return scene && scene.width <= width ? scene : undefined;
  };
}
