// Places everything across the flow. A linear programme can only make edges short, while the eye wants them straight or
// else does not care; so it is solved again with the links that must bend anyway nearly let go, and then with as many of
// the needless bends ruled out as the room allows.
import { SIDES, type Side } from './bundle.ts';
import { COST } from './costs.ts';
import type { Extents } from './extents.ts';
import type { LayeredGraph, Link, Pin, Vertex } from './layers.ts';
import type { Placement } from './placement.ts';
import { type Choices, Programme, type Solution } from './programme.ts';
import { chooseTitleSlots } from './titles.ts';

/** Past this many links a picture is many screens long, and a few jogs fewer are not worth twice the time. */
const MOST_POLISHED = 600;

/** How many links meet one side of a pin's vertex. */
const degreeAt = ({ vertex }: Pin, side: Side): number => vertex[side].reduce((sum, pin) => sum + pin.links.length, 0);

/** Each edge bends, if it must, at its hinge: by the end that has more edges. Its other links hold on harder. */
function linkWeights({ links, paths }: LayeredGraph): number[] {
  const weights = links.map(() => 2 * COST.link);
  for (const { route, links: chain } of paths) {
    const [first] = chain;
    const last = chain.at(-1);
    if (!first || !last) continue;
    const out = degreeAt(first.upper, 'lower');
    const into = degreeAt(last.lower, 'upper');
    if (route.reversed) {
      // An edge that goes back walks round the flow, and is not worth pulling a box off its centre for.
      for (const { id } of [first, last]) weights[id] = COST.backLink;
      continue;
    }
    const share = route.edge.style === 'dotted' ? 0.5 : 1;
    weights[last.id] = COST.link * share + (into === 1 ? 12 : -4);
    weights[first.id] = COST.link * share + (out > 1 ? 0 : into > 1 && first === last ? -4 : 8);
  }
  for (const { id, upper, lower, routes } of links) {
    if (upper.links.length === 1 && lower.links.length === 1) continue;
    // A branch bends where it meets its trunk. The trunk itself runs on, unless it must leave a box to do so.
    const isTrunk = routes.length > 1 && upper.vertex.kind !== 'box' && lower.vertex.kind !== 'box';
    weights[id] = isTrunk ? 4 * COST.link : Math.min(weights[id] ?? 0, COST.link - (upper.links.length > 1 ? 0 : 4));
  }
  return weights;
}

const bend = ({ pins }: Placement, { upper, lower }: Link): number =>
  Math.abs((pins[upper.id] ?? 0) - (pins[lower.id] ?? 0));

/** Two edges between the same two boxes run side by side, with their labels facing outward. These are the left ones. */
function pairedLabels({ vertices }: LayeredGraph, { spacing }: Extents): Set<Vertex> {
  const neighbour = (vertex: Vertex | undefined, side: Side): Vertex | undefined =>
    vertex?.[side][0]?.links[0]?.[side].vertex;
  const isPaired = (label: Vertex): boolean => {
    const [first, next] = label.layer.vertices;
    return (
      label.kind === 'label' &&
      label === first &&
      SIDES.every((side) => neighbour(label, side) === neighbour(next, side))
    );
  };
  return new Set(spacing.labels === 'beside' ? vertices.filter(isPaired) : []);
}

/** The labels, each first in its row, that push the next line aside and would not if they stood before their own. */
function crowdingLabels({ vertices }: LayeredGraph, placement: Placement, { spacing }: Extents): Set<Vertex> {
  const isBent = ({ upper, lower }: Vertex): boolean =>
    [...upper, ...lower].some(({ links }) => links.some((link) => bend(placement, link) > 0));
  const crowds = (label: Vertex): boolean => {
    const [first, next] = label.layer.vertices;
    if (label.kind !== 'label' || label !== first || !next || placement.mirrored.has(label)) return false;
    const gap = (placement.left[next.id] ?? 0) - (placement.right[label.id] ?? 0);
    return gap <= spacing.laneGap && (isBent(label) || isBent(next));
  };
  return new Set(spacing.labels === 'beside' ? vertices.filter(crowds) : []);
}

/** The links that fan out from a pin, or in to one, are better centred than straight. */
const fans = ({ upper, lower }: Link): boolean => upper.links.length + lower.links.length > 2;

/** One bend where edges part and one where they meet: a bypass or a loop back, which keeps the rest centred. */
const isDetour = ([first, last, third]: readonly Link[]): boolean =>
  !!first && !!last && !third && degreeAt(first.upper, 'lower') > 1 && degreeAt(last.lower, 'upper') > 1;

/**
 * The bent links that should be straight, the most needless bends first: those of an edge that has several, and then
 * those too small to read as a turn. Where placement is `keen`, every bend follows but those of a bundle's branches.
 */
function unwantedBends({ paths }: LayeredGraph, placement: Placement, { spacing }: Extents, keen: boolean): Link[] {
  const bySize = (a: Link, b: Link): number => bend(placement, a) - bend(placement, b);
  const chains = paths.map(({ links }) => links.filter((link) => bend(placement, link) > 0));
  const repeated = chains
    .filter((chain) => chain.length > 1 && (keen || !isDetour(chain)))
    .flat()
    .filter((link) => !fans(link));
  const others = chains
    .flat()
    .filter((link) => bend(placement, link) <= spacing.portPitch || (keen && (!fans(link) || link.routes.length > 1)));
  return [...new Set([...repeated.sort(bySize), ...others.sort(bySize)])];
}

/** Where it is `keen`, as many links are made straight as can be, whatever that does to symmetry. */
export function place(graph: LayeredGraph, extents: Extents, room: number, keen: boolean): Placement {
  const solve = (choices: Omit<Choices, 'keen'>): Solution =>
    new Programme(graph, extents, { ...choices, keen }).solve(graph, room);
  const bentIn = (placement: Placement): Link[] => graph.links.filter((link) => bend(placement, link) > 0);
  const weights = linkWeights(graph);
  let draft = solve({ weights, titleSlots: new Map(), mirrored: pairedLabels(graph, extents) });
  const crowding = crowdingLabels(graph, draft, extents);
  const isSmall = graph.links.length <= MOST_POLISHED;
  if (isSmall && crowding.size > 0) {
    const other = solve({ weights, titleSlots: new Map(), mirrored: new Set([...draft.mirrored, ...crowding]) });
    if (bentIn(other).length < bentIn(draft).length) draft = other;
  }

  const bent = bentIn(draft);
  const choices = { weights, titleSlots: chooseTitleSlots(graph, draft, extents), mirrored: draft.mirrored, draft };
  if (bent.length === 0 && choices.titleSlots.size === 0) return draft;
  for (const { id } of bent) weights[id] = COST.bentLink;
  const relaxed = solve(choices);

  if (!isSmall && !keen) return relaxed;

  // A jog too small to read as a turn is worth bending another link for. A link that a title has bent is let go too.
  let isSettled = true;
  for (const link of bentIn(relaxed)) {
    const isJog = bend(relaxed, link) <= extents.spacing.portPitch;
    isSettled &&= !isJog && weights[link.id] === COST.bentLink;
    weights[link.id] = isJog ? COST.link - (link.id % 2) : COST.bentLink;
  }
  const smooth = isSettled || keen ? relaxed : solve(choices);

  const unwanted = unwantedBends(graph, smooth, extents, keen);
  if (unwanted.length === 0) return smooth;
  const kept = graph.links.filter((link) => bend(smooth, link) === 0);
  const straight = smooth.straighten([...kept, ...unwanted]);
  if (straight.length === kept.length) return smooth;
  for (const { id } of unwanted) weights[id] = COST.bentLink;
  for (const { id } of straight) weights[id] = COST.straightLink;
  return solve(choices);
}
