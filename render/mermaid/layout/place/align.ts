// Lines things up across the flow, the most important first. Each alignment is kept if those before it allow, so no
// weights are needed: the order of the steps is the whole of the policy (compare Brandes and Köpf, "Fast and Simple
// Horizontal Coordinate Assignment").
import type { FlowMeasures } from '../flow-measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import { isInMargin, marginOf, type Segment, type Vertex } from '../order/layered-graph.ts';
import { handOfRun, type Port, reachesHungBox, type SideRun } from '../ports/wiring.ts';
import { ENDS, type EndName, otherEnd } from '../rank/edge.ts';
import type { Spine } from '../rank/spine.ts';
import type { Constraints } from './constraints.ts';
import { alignFramePorts } from './frame-ports.ts';
import type { Item, Levels, Subsegment } from './levels.ts';
import { portRange } from './separate.ts';
import type { Sizes } from './sizes.ts';
import { alignCollectors, alignColumns, alignStackedFrames } from './stacks.ts';
import { areTwins } from './twins.ts';

const isPlain = ({ upper, lower }: Subsegment): boolean => upper.below.length === 1 && lower.above.length === 1;

export class Aligner {
  readonly #system: Constraints;
  readonly #graph: Levels;
  readonly #sizes: Sizes;
  readonly #spine: Spine;
  readonly #measures: FlowMeasures;
  readonly #cramped: boolean;
  /** For the segments on one side of a box: where the main ones lead. */
  readonly #mains = new Map<readonly Segment[], Set<Vertex>>();
  /** Where lines cross from a margin into their frames, or out. They hold nothing in place. */
  readonly #entries = new Set<Subsegment>();
  readonly #faceOf = new Map<Item | undefined, readonly Item[]>();

  constructor(
    system: Constraints,
    graph: Levels,
    sizes: Sizes,
    spine: Spine,
    measures: FlowMeasures,
    cramped: boolean,
  ) {
    this.#cramped = cramped;
    this.#system = system;
    this.#graph = graph;
    this.#sizes = sizes;
    this.#spine = spine;
    this.#measures = measures;
    for (const [segment, [first]] of graph.layering.margins.size > 0 ? graph.subsegmentsOf : [])
      if (first && isInMargin(segment, graph) && segment.upper.cluster !== segment.lower.cluster)
        this.#entries.add(first);
    for (const face of graph.faces) {
      if (face.length > 1) for (const port of face) this.#faceOf.set(port, face);
      else if (!cramped) this.#restPort(face, (box, port, offset) => system.tie(box, port, offset));
    }
  }

  /** Makes lines straight: the main chain, then lines that pass rows, then all others. */
  straighten(): void {
    const { subsegmentsOf, levels, abreast } = this.#graph;
    if (!this.#measures.sideways) alignStackedFrames(this.#system, this.#graph);
    const straight = [...subsegmentsOf.keys()].filter((one) => this.#leads(one, 'upper') && this.#leads(one, 'lower'));
    for (const segment of straight) if (abreast.has(segment)) this.#straighten(segment);
    const dummies = ({ upper, lower }: Segment): number =>
      Number(upper.kind === 'dummy') + Number(lower.kind === 'dummy');
    // Where room is short a port can slide to suit a long line, but not the other way round. Boxes that hang follow their rail.
    for (const count of this.#cramped || this.#graph.layering.hung.size > 0 ? [2, 0, 1] : [0, 2, 1]) {
      if (count === 0) this.restPorts(({ below }) => below.length > 1);
      for (const segment of straight) if (dummies(segment) === count) this.#straighten(segment);
      if (count === 0) alignFramePorts(this.#system, this.#graph, this.#sizes, this.#measures);
      if (count === 2) alignColumns(this.#system, this.#graph, this.#sizes);
    }
    alignCollectors(this.#system, this.#graph);
    for (const { subsegments } of levels)
      for (const subsegment of subsegments)
        if (isPlain(subsegment) && !subsegment.upper.port)
          this.#system.align(subsegment.upper.id, subsegment.lower.id, 0);
    for (const { subsegments } of levels)
      for (const subsegment of subsegments)
        if (isPlain(subsegment)) this.#system.align(subsegment.upper.id, subsegment.lower.id, 0);
  }

  /** Where ports were free to slide, brings some of them back to rest. */
  restPorts(which: (port: Item) => boolean): void {
    for (const face of this.#cramped ? this.#graph.faces : []) {
      const [port, second] = face;
      if (!port || second || !which(port)) continue;
      this.#restPort(face, (box, id, offset) => this.#system.attract(box, id, offset));
    }
  }

  /** Makes forks and joins symmetrical, inner ones first, and puts ports about the middles of their sides. */
  centre(): void {
    const { levels, faces } = this.#graph;
    for (const { subsegments } of levels.toReversed())
      for (const subsegment of subsegments)
        if (subsegment.upper.below[1] === subsegment) this.#centre(subsegment.upper, 'lower');
    for (const { subsegments } of levels)
      for (const subsegment of subsegments)
        if (subsegment.lower.above[1] === subsegment) this.#centre(subsegment.lower, 'upper');
    for (const face of faces) if (face.length > 1) this.#spread(face);
    this.restPorts(() => true);
  }

  /** Shortens the lines that run across. Those that pass a wall, or only lead to a rail, wait until the frames are closed. */
  shorten(framesAreClosed: boolean): void {
    const { levels, sideRuns, itemOf, items, layering } = this.#graph;
    const system = this.#system;
    const boxes = framesAreClosed || sideRuns.length === 0 ? [] : items.filter(({ kind }) => kind === 'box');
    const withBoxes = new Set(boxes.map(({ id }) => system.blockOf(id)));
    // Boxes that hang keep to their parent's rail, rather than to one that collects from them.
    const priority = (run: SideRun): number => Number(reachesHungBox(run, layering));
    for (const { from, to } of sideRuns.toSorted((a, b) => priority(b) - priority(a))) {
      const [a, b] = [itemOf[from.id]?.id ?? 0, itemOf[to.id]?.id ?? 0];
      const holdsBox = from.cluster === to.cluster && from.kind === 'box' && withBoxes.has(system.blockOf(b));
      if (framesAreClosed || holdsBox) system.attract(a, b, 0);
    }
    for (const { subsegments } of framesAreClosed ? [] : levels)
      for (const one of subsegments) if (!this.#entries.has(one)) system.attract(one.upper.id, one.lower.id, 0);
    for (const { upper, lower } of framesAreClosed ? this.#entries : []) system.attract(upper.id, lower.id, 0);
  }

  /** The only port of a side rests at its middle; or by a corner, if all the children on its rail hang to the other side. */
  #restPort(face: readonly Item[], hold: (box: number, port: number, offset: number) => void): void {
    const [item] = face;
    const range = portRange(face, this.#graph, this.#sizes, this.#measures);
    if (!item?.port || !range) return;
    const hand = this.#handOfTaps(item.port);
    hold(range.box.id, item.id, hand < 0 ? range.least : hand > 0 ? range.most : Math.min(0, range.most));
  }

  /** For a port whose rail has only children that hang, all on one side: the side that they meet it by. Else 0. */
  #handOfTaps({ segments, vertex, end }: Port): number {
    const { sideRuns, layering } = this.#graph;
    const margin =
      segments.length === 1 && end === 'upper' && !vertex.cluster.framed
        ? segments[0] && marginOf(segments[0].lower, this.#graph)
        : undefined;
    if (margin) return margin;
    const rail = layering.hung.size > 0 && segments.length === 1 ? segments[0]?.bundle : undefined;
    if (rail?.end !== 'upper' || end !== 'upper') return 0;
    const onRail = new Set(rail.edges);
    const taps = sideRuns.filter(({ edges: [edge] }) => edge && onRail.has(edge));
    const hangs = ({ member, cluster }: Vertex): boolean =>
      layering.hung.has(member as Member) && cluster === vertex.cluster;
    const [hand = 0, other] = new Set(taps.map((run) => (hangs(run.from) ? handOfRun(run) : 0)));
    return taps.length === onRail.size && other === undefined ? hand : 0;
  }

  /** Whether a segment should run straight on from one of its ends: it is alone there, or the chain, or a rail's trunk. */
  #leads(segment: Segment, end: EndName): boolean {
    const far = otherEnd(end);
    const vertex = segment[end];
    const all = vertex[far];
    if (all.length === 1) return true;
    if (vertex.kind === 'dummy') return all.find((one) => one[far].kind === 'dummy') === segment;
    if (all[0]?.[far] === all.at(-1)?.[far] || this.#graph.abreast.has(segment)) return true;
    const isMain = (one: Segment): boolean => one.edges.some((edge) => this.#spine(edge, end) === 'main');
    if (!this.#mains.has(all)) this.#mains.set(all, new Set(all.filter(isMain).map((one) => one[far])));
    // A wide fork whose main branch is outermost looks better centred.
    const fork = this.#port(segment, end)?.port?.segments ?? [];
    return (
      this.#mains.get(all)?.has(segment[far]) === true &&
      (fork.length < 3 || (fork[0] !== segment && fork.at(-1) !== segment))
    );
  }

  #port(segment: Segment, end: EndName): Item | undefined {
    return this.#graph.subsegmentsOf.get(segment)?.at(end === 'upper' ? 0 : -1)?.[end];
  }

  /** The segment, and any others between the same two boxes, meet each of them about its middle. */
  #straighten(segment: Segment): void {
    const system = this.#system;
    if (segment.upper.lower.length === 1 && segment.lower.upper.length === 1) {
      this.#alignAlong(segment);
      return;
    }
    const groups = ENDS.flatMap((end) => {
      const port = this.#port(segment, end);
      const face = this.#faceOf.get(port);
      return port && face ? { face, ports: face.filter((other) => other === port || areTwins(other, port)) } : [];
    });
    const { sideways, spacing } = this.#measures;
    const lines = groups[0]?.ports.length ?? 0;
    // The labels between three lines or more settle how far apart those are.
    for (const port of lines > 2 ? (groups[0]?.ports ?? []) : [])
      for (const one of port.port?.segments ?? []) this.#alignAlong(one);
    const ports = groups[0]?.ports ?? [];
    const even =
      lines > 2 ? Math.max(...ports.slice(1).map(({ id }, at) => system.nearest(ports[at]?.id ?? 0, id, 0))) : 0;
    for (let at = 1; at < lines; at++) {
      // A pair stands a little apart, if both its boxes are wide enough.
      const pairs = groups.map(({ face, ports }) => ({ from: ports[at - 1] as Item, to: ports[at] as Item, face }));
      const least = Math.max(...pairs.map(({ from, face }) => this.#sizes.pitchAfter(face, face.indexOf(from))));
      const isWide = ({ face }: { face: readonly Item[] }): boolean =>
        (portRange(face, this.#graph, this.#sizes, this.#measures)?.most ?? least + 1) > least;
      const spare = !sideways && lines === 2 && groups.every(isWide) ? 2 * spacing.stroke : 0;
      const pitch = Math.min(
        ...pairs.map(({ from, to }) => system.nearest(from.id, to.id, Math.max(even, least + spare))),
      );
      for (const { from, to } of pairs) system.attract(from.id, to.id, pitch);
    }
    for (const { face, ports } of this.#cramped ? [] : groups)
      if (lines < 3 || face.length === lines) this.#centreBoxOn(ports);
    this.#alignAlong(segment);
  }

  #alignAlong(segment: Segment): void {
    for (const { upper, lower } of this.#graph.subsegmentsOf.get(segment) ?? [])
      this.#system.align(upper.id, lower.id, 0);
  }

  #centreBoxOn(ports: readonly Item[]): void {
    const [first, last] = [ports[0], ports.at(-1)];
    const box = first?.vertex && this.#graph.itemOf[first.vertex.id];
    if (first && last && box)
      this.#system.attract(first.id, box.id, (this.#system.at(last.id) - this.#system.at(first.id)) >> 1);
  }

  /** Ports that nothing holds share their side evenly. */
  #spread(face: readonly Item[]): void {
    const box = face[0]?.vertex && this.#graph.itemOf[face[0].vertex.id];
    const pitch = Math.floor((box ? (this.#sizes.across[box.id] ?? 0) : 0) / (face.length + 1));
    for (let at = 1; at < face.length; at++) this.#system.attract(face[at - 1]?.id ?? 0, face[at]?.id ?? 0, pitch);
    this.#centreBoxOn(face);
  }

  /** For the port of a box that is alone in its row: the nearest fork above that is alone in its own. */
  #axisAbove({ vertex }: Item): number | undefined {
    const { boxes } = this.#graph;
    const own = vertex?.member && boxes[vertex.member.id];
    const above =
      own && !own.hasPeers
        ? boxes.filter(
            ({ item, level, hasPeers }) => !hasPeers && level < own.level && (item.vertex?.lower.length ?? 0) > 1,
          )
        : [];
    return above.sort((a, b) => a.level - b.level).at(-1)?.item.id;
  }

  /** Draws the branches of a fork or a join together, and puts its stem over their middle. */
  #centre(stem: Item, far: EndName): void {
    const system = this.#system;
    const all = stem[far === 'lower' ? 'below' : 'above'];
    if (all.some((subsegment) => this.#entries.has(subsegment))) return;
    const branches = all.map((subsegment) => subsegment[far].id).sort((a, b) => system.at(a) - system.at(b));
    const [first = 0, second = 0, third = 0] = branches;
    // Three branches look best at equal distances, unless that would push one far out.
    const gaps = branches.length === 3 ? [system.nearest(first, second, 0), system.nearest(second, third, 0)] : [0];
    const gap = 2 * Math.max(...gaps) <= 3 * Math.min(...gaps) ? Math.max(...gaps) : 0;
    for (const [at, branch] of branches.slice(1).entries()) system.attract(branches[at] ?? 0, branch, gap);
    const middle = (system.at(first) + system.at(branches.at(-1) ?? 0)) >> 1;
    const distance = (branch: number): number => Math.abs(system.at(branch) - middle);
    const nearest = branches.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    const axis = far === 'upper' ? this.#axisAbove(stem) : undefined;
    const span = system.at(branches.at(-1) ?? 0) - system.at(first);
    // An edge that enters apart from the bar is a branch too, and may balance the others.
    const hasSideBranch =
      axis !== undefined &&
      this.#graph.paths.filter(({ lower, edge }) => lower === stem.vertex && !edge.isReturn).length > all.length;
    const isNearAxis =
      axis !== undefined && system.areTied(axis, first) && (hasSideBranch ? 2 : 4) * distance(axis) <= span + 1;
    if (isNearAxis && system.align(stem.id, axis, 0)) return;
    const isInLine = branches.length > 2 && branches.length % 2 === 1;
    if (isInLine && system.align(stem.id, nearest, 0)) return;
    // A step too small to read as a turn is not worth the symmetry.
    const offset = system.nearest(first, stem.id, middle - system.at(first));
    const close = branches.find(
      (branch) =>
        Math.abs(system.at(branch) - system.at(first) - offset) <
        this.#measures.spacing.portPitch + Number(branches.length > 2),
    );
    if (close === undefined || !system.align(stem.id, close, 0)) system.attract(first, stem.id, offset);
  }
}
