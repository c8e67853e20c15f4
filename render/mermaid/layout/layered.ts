// The layered layout: nest, break cycles, arrange, rank, bundle, fold, subdivide, order, place, route and stack, assemble.
import { LIMITS } from '../../diagnostics/limits.ts';
import type { Direction, Graph } from '../graph/model.ts';
import { type Arrangement, arrange, type Prices } from './arrange.ts';
import { assemble } from './assemble.ts';
import { type Bundles, type BundlingPolicy, bundle } from './bundle.ts';
import { breakCycles, meetsMark, type Route } from './cycles.ts';
import { Extents, isSideways } from './extents.ts';
import { fold, type Plan } from './fold.ts';
import { assignLanes, isHidden } from './lanes.ts';
import type { LayeredGraph } from './layers.ts';
import type { Measures } from './measures.ts';
import { type Member, type Nest, nest } from './nest.ts';
import { order } from './order.ts';
import { place } from './place.ts';
import { leastLength, ordersOf, passesRows } from './plans.ts';
import { type Ranking, rank } from './rank.ts';
import type { Scene } from './scene.ts';
import type { Precedence } from './schedule.ts';
import { tidyShelves } from './shelves.ts';
import { stack } from './stack.ts';
import { subdivide } from './subdivide.ts';
import { PLAIN, type Tactics } from './tactics.ts';

export interface Attempt {
  readonly direction: Direction;
  /** The mildest squeeze that may be used. */
  readonly squeeze: number;
  /** The most that the picture may be wide. */
  readonly width: number;
}

/** Which way each edge runs, and so which members come before which. */
interface Flow extends Ranking, Precedence {
  /** Those that take room. */
  readonly routes: readonly Route[];
}

interface Trial extends Attempt {
  readonly flow: Flow;
  readonly tactics: Tactics;
}

/** Which edges share lines, and the rows that follow from that. */
interface Draft {
  readonly bundles: Bundles;
  readonly extents: Extents;
  readonly plan: Plan;
}

interface Ordered {
  readonly layers: LayeredGraph;
  readonly extents: Extents;
  readonly crossings: number;
}

/** Past this many edges, lines that run apart are a thicket whether they cross or not. */
const MOST_UNBUNDLED = 60;

const roomOf = ({ direction, width }: Attempt): number => (isSideways(direction) ? Number.POSITIVE_INFINITY : width);

/** Ranks a graph once for each arrangement, for any number of attempts to lay it out. */
export class LayeredLayout {
  readonly #measures: Measures;
  readonly #nest: Nest;
  readonly #routes: readonly Route[];
  readonly #natural: Flow;
  readonly #arranged = new Map<Prices, Flow>();
  /** What every arrangement starts from. */
  #unarranged: Draft | undefined;
  #work = 0;

  /** `insets` holds the contents of the groups that were laid out beforehand. */
  constructor(graph: Graph, insets: ReadonlyMap<string, Scene>, measures: Measures) {
    this.#measures = measures;
    this.#nest = nest(graph, insets);
    this.#routes = breakCycles(this.#nest.ties);
    this.#natural = this.#flowOf(this.#routes, undefined);
  }

  /** The links that were last placed. An attempt takes time in about their number. */
  get work(): number {
    return this.#work;
  }

  /** Gives nothing where the picture would be too wide, or too tangled. */
  attempt(attempt: Attempt, tactics = PLAIN): Scene | undefined {
    const { direction, squeeze, width } = attempt;
    const flow = tactics.arrange ? this.#arrange(attempt, tactics.arrange) : this.#natural;
    const trial = { direction, squeeze, width, flow, tactics };
    const draft = this.#fittedDraft(trial);
    const least = isSideways(direction) ? leastLength(draft.plan, draft.extents) : draft.plan.across;
    if (least > width || draft.plan.tangle > LIMITS.tangle.most) return undefined;
    const { layers, extents } = this.#leastCrossed(draft, trial);
    this.#work = layers.links.length;
    const placement = tidyShelves(
      layers,
      place(layers, extents, roomOf(attempt), tactics.retry !== undefined),
      extents,
    );
    const stacking = stack(layers, placement, extents);
    const scene = stacking && assemble(layers, placement, stacking, extents, direction);
    return scene && scene.width <= width ? scene : undefined;
  }

  #flowOf(routes: readonly Route[], arrangement: Arrangement | undefined): Flow {
    const { ranks, legs } = rank(this.#nest.scopes, routes);
    return { ranks, legs, arrangement, routes: routes.filter((route) => !isHidden(route)) };
  }

  #arrange(attempt: Attempt, prices: Prices): Flow {
    const known = this.#arranged.get(prices);
    if (known) return known;
    this.#unarranged ??= this.#fittedDraft({ ...attempt, flow: this.#natural, tactics: PLAIN });
    const { plan, bundles } = this.#unarranged;
    const { routes, arrangement } = arrange(ordersOf(this.#nest.root, plan), this.#routes, bundles, prices);
    const flow = this.#flowOf(routes, arrangement);
    this.#arranged.set(prices, flow);
    return flow;
  }

  /** Where a graph has to fold, more of its edges share lines, and it is folded again. */
  #fittedDraft(trial: Trial): Draft {
    const { eagerBundling } = this.#measures.spacing(isSideways(trial.direction));
    const roomy = this.#draft(trial, trial.flow.routes, { isCostly: () => eagerBundling, cramped: false });
    const overflows = roomy.plan.across > roomOf(trial);
    if (!overflows && !roomy.plan.folded) return roomy;
    return this.#draft(trial, trial.flow.routes, {
      isCostly: overflows ? () => true : passesRows(roomy.plan),
      cramped: true,
    });
  }

  /** A bundle can force crossings that separate lines would avoid. With room to spare, those are tried too. */
  #leastCrossed(draft: Draft, trial: Trial): Ordered {
    const { routes } = trial.flow;
    const bundled = this.#order(draft, trial);
    // How wide a sideways graph gets is known only once it is routed.
    const hasRoom = isSideways(trial.direction) ? trial.width === Number.POSITIVE_INFINITY : !draft.plan.folded;
    const isFree = hasRoom && routes.length <= MOST_UNBUNDLED;
    if (bundled.crossings === 0 || draft.bundles.size === 0 || !isFree) return bundled;
    // A mark such as a start state has no room for separate ports.
    const separate = this.#draft(trial, routes.filter(meetsMark), { isCostly: () => false, cramped: false });
    if (separate.plan.folded || separate.plan.across > roomOf(trial)) return bundled;
    const apart = this.#order(separate, trial);
    return 2 * apart.crossings <= bundled.crossings ? apart : bundled;
  }

  #draft(
    trial: Trial,
    sharers: readonly Route[],
    { isCostly, cramped }: Pick<BundlingPolicy, 'isCostly' | 'cramped'>,
  ): Draft {
    const { flow, tactics } = trial;
    const isPointed = ({ node }: Member): boolean => node !== undefined && this.#measures.isPointed(node);
    const bundles = bundle(sharers, { isCostly, cramped, labelWorth: tactics.labelWorth, isPointed });
    const extents = new Extents(this.#measures, trial.direction, flow.routes, bundles);
    const stretches = assignLanes(flow.legs, bundles, tactics.labels, extents);
    const room = roomOf(trial);
    const spare = tactics.spare && Math.round(tactics.spare * room);
    const budget = {
      room,
      first: trial.squeeze,
      spare,
      gentle: extents.spacing.whenFolding,
      sparse: tactics.sparse === true,
    };
    return { bundles, extents, plan: fold(this.#nest.root, stretches, flow, extents, budget) };
  }

  #order({ bundles, extents, plan }: Draft, { flow, tactics }: Trial): Ordered {
    const layers = subdivide(this.#nest.root, plan, flow.legs, bundles, extents);
    return { layers, extents, crossings: order(layers, this.#measures.thoroughness, tactics.retry) };
  }
}
