// The layered layout: nest, break cycles, rank, bundle, fold, subdivide, order, place, route and stack, assemble.
import { LIMITS } from '../../limits.ts';
import type { Direction, Graph } from '../graph/model.ts';
import { assemble } from './assemble.ts';
import { type Bundles, type BundlingPolicy, bundle } from './bundle.ts';
import { breakCycles, type Route } from './cycles.ts';
import { Extents, isSideways } from './extents.ts';
import { fold, type Plan } from './fold.ts';
import { assignLanes, isHidden } from './lanes.ts';
import type { LayeredGraph } from './layers.ts';
import type { Measures } from './measures.ts';
import { type Member, nest } from './nest.ts';
import { order } from './order.ts';
import { place } from './place.ts';
import { leastLength, passesRows } from './plans.ts';
import { type Ranking, rank } from './rank.ts';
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

/** Ranks a graph once, for any number of attempts to lay it out. */
export class LayeredLayout {
  readonly #measures: Measures;
  readonly #root: Member;
  readonly #ranking: Ranking;
  readonly #routes: readonly Route[];

  /** `insets` holds the contents of the groups that were laid out beforehand. */
  constructor(graph: Graph, insets: ReadonlyMap<string, Scene>, measures: Measures) {
    const { root, scopes, ties } = nest(graph, insets);
    const routes = breakCycles(ties);
    this.#measures = measures;
    this.#root = root;
    this.#ranking = rank(scopes, routes);
    this.#routes = routes.filter((route) => !isHidden(route));
  }

  /** Gives nothing where the picture would be too wide, or too tangled. */
  attempt(attempt: Attempt): Scene | undefined {
    const draft = this.#fittedDraft(attempt);
    const least = isSideways(attempt.direction) ? leastLength(draft.plan, draft.extents) : draft.plan.across;
    if (least > attempt.width || draft.plan.tangle > LIMITS.tangle.most) return undefined;
    const { layers, extents } = this.#leastCrossed(draft, attempt);
    const placement = place(layers, extents, roomOf(attempt));
    const stacking = stack(layers, placement, extents);
    const scene = stacking && assemble(layers, placement, stacking, extents, attempt.direction);
    return scene && scene.width <= attempt.width ? scene : undefined;
  }

  /** Where a graph has to fold, more of its edges share lines, and it is folded again. */
  #fittedDraft(attempt: Attempt): Draft {
    const { eagerBundling } = this.#measures.spacing(isSideways(attempt.direction));
    const roomy = this.#draft(attempt, this.#routes, { isCostly: () => eagerBundling, cramped: false });
    const overflows = roomy.plan.across > roomOf(attempt);
    if (!overflows && !roomy.plan.folded) return roomy;
    return this.#draft(attempt, this.#routes, {
      isCostly: overflows ? () => true : passesRows(roomy.plan),
      cramped: true,
    });
  }

  /** A bundle can force crossings that separate lines would avoid. With room to spare, those are tried too. */
  #leastCrossed(draft: Draft, attempt: Attempt): Ordered {
    const bundled = this.#order(draft);
    // How wide a sideways graph gets is known only once it is routed.
    const hasRoom = isSideways(attempt.direction) ? attempt.width === Number.POSITIVE_INFINITY : !draft.plan.folded;
    const isFree = hasRoom && this.#routes.length <= MOST_UNBUNDLED;
    if (bundled.crossings === 0 || draft.bundles.size === 0 || !isFree) return bundled;
    // A mark such as a start state has no room for separate ports.
    const atMarks = this.#routes.filter(({ upper, lower }) =>
      [upper, lower].some(({ member }) => member.node?.label.length === 0),
    );
    const separate = this.#draft(attempt, atMarks, { isCostly: () => false, cramped: false });
    if (separate.plan.folded || separate.plan.across > roomOf(attempt)) return bundled;
    const apart = this.#order(separate);
    return 2 * apart.crossings <= bundled.crossings ? apart : bundled;
  }

  #draft(attempt: Attempt, sharers: readonly Route[], { isCostly, cramped }: Omit<BundlingPolicy, 'isPointed'>): Draft {
    const { legs, ranks } = this.#ranking;
    const isPointed = ({ node }: Member): boolean => node !== undefined && this.#measures.isPointed(node);
    const bundles = bundle(sharers, { isCostly, cramped, isPointed });
    const extents = new Extents(this.#measures, attempt.direction, this.#routes, bundles);
    const budget = { room: roomOf(attempt), first: attempt.squeeze };
    return { bundles, extents, plan: fold(this.#root, assignLanes(legs, bundles), ranks, extents, budget) };
  }

  #order({ bundles, extents, plan }: Draft): Ordered {
    const layers = subdivide(this.#root, plan, this.#ranking.legs, bundles, extents);
    return { layers, extents, crossings: order(layers, this.#measures.thoroughness) };
  }
}
