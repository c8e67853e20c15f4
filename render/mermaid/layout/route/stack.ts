// Places everything along the flow: levels follow one another, each channel as deep as its stubs and tracks need.
import type { Point } from '../../../text/canvas.ts';
import type { FlowMeasures } from '../flow-measures.ts';
import { isBus } from '../nest/buses.ts';
import type { Member } from '../nest/hierarchy.ts';
import { isInside } from '../order/layered-graph.ts';
import type { Item, Level, Levels, Subsegment } from '../place/levels.ts';
import type { Placement } from '../place/place.ts';
import type { Sizes } from '../place/sizes.ts';
import { modelOn } from '../ports/wiring.ts';
import { type Channel, routeChannel } from './channel.ts';
import { assignSlots, type Side } from './slots.ts';

/** A level, and the channel before it. */
export interface Band {
  readonly level: Level;
  readonly wrap: number;
  readonly step: number;
  readonly channel: Channel;
  /** From the end of the band before to the first track, and to the level. */
  readonly lead: number;
  readonly gap: number;
  depth: number;
  start: number;
}

export interface Stacking {
  readonly length: number;
  readonly bands: readonly Band[];
  /** The bands that are rows. */
  readonly rows: readonly Band[];
  /** By the id of a box's item. */
  readonly lengths: readonly number[];
  readonly sides: readonly Side[];
  readonly corners: ReadonlyMap<Subsegment, readonly Point[]>;
}

/** A box is stretched to the depth of its row if it is at least this share of that. A much smaller one would be blank. */
const STRETCH_FROM = 0.55;

const isBare = ({ kind, items }: Level): boolean =>
  kind === 'row' && items.every((item) => item.kind !== 'box' || isBus(item.vertex?.member?.node));

class Stacker {
  readonly lengths: number[] = [];
  readonly sides: Side[];
  readonly #graph: Levels;
  readonly #sizes: Sizes;
  readonly #placement: Placement;
  readonly #measures: FlowMeasures;
  /** By row: how deep its side runs need it to be. */
  readonly #leastDepths: number[] = [];

  constructor(graph: Levels, sizes: Sizes, placement: Placement, measures: FlowMeasures) {
    this.#graph = graph;
    this.#sizes = sizes;
    this.#placement = placement;
    this.#measures = measures;
    const wraps = sizes.levels
      .filter((_, at) => graph.levels[at]?.kind === 'row')
      .map(({ step }) => measures.runWrap(step));
    this.sides = assignSlots(graph, sizes, wraps, measures);
    for (const { vertex, slots, span, length, depth } of this.sides) {
      const partners = slots.flatMap(({ user }) => ('from' in user ? [user.from, user.to] : []));
      for (const { id, kind, member } of [vertex, ...partners]) {
        // One line meets a point, however tall the box at its other end is.
        if (span === 0 && member && measures.isPointed(member)) continue;
        const item = graph.itemOf[id];
        if (item && kind === 'box') this.lengths[item.id] = Math.max(this.lengths[item.id] ?? 0, length);
      }
      this.#leastDepths[vertex.row] = Math.max(
        this.#leastDepths[vertex.row] ?? 0,
        depth + (vertex.kind === 'box' ? 0 : 2 * measures.spacing.stroke),
      );
    }
  }

  /** Gives nothing if a channel cannot be routed. */
  bands(): Band[] | undefined {
    const { spacing } = this.#measures;
    const { columns, width } = this.#placement;
    const bands: Band[] = [];
    let row = 0;
    for (const [at, level] of this.#graph.levels.entries()) {
      const { wrap = 0, step = 0 } = this.#sizes.levels[at] ?? {};
      const depth = level.kind === 'row' ? this.#rowDepth(level, wrap, row++) : this.#depth(level, wrap);
      const walls = (): number[] =>
        level.items.filter(({ kind }) => kind === 'left' || kind === 'right').map(({ id }) => columns[id] ?? 0);
      const channel = routeChannel(level.subsegments, columns, walls, width, spacing);
      if (!channel) return undefined;
      const above = bands.at(-1);
      const tracks = channel.tracks && (channel.tracks - 1) * spacing.trackPitch + spacing.stroke;
      const before = above ? this.#stub(above.level, level.subsegments, 'upper', channel) : 0;
      const needed = before + tracks + (above ? this.#stub(level, level.subsegments, 'lower', channel) : 0);
      const gap = above
        ? Math.max(needed, this.#shaft(level.subsegments, channel, above), this.#leastGap(above, level, depth))
        : 0;
      bands.push({ level, wrap, step, channel, lead: before + Math.floor((gap - needed) / 2), gap, depth, start: 0 });
    }
    return bands;
  }

  /** Boxes in a row share a top, and those of one cluster a height, unless they differ greatly. */
  #rowDepth(level: Level, wrap: number, row: number): number {
    const boxes = level.items
      .filter(({ kind }) => kind === 'box')
      .map(({ id, vertex }) => ({ id, member: vertex?.member as Member }));
    for (const { id, member } of boxes)
      this.lengths[id] = Math.max(
        this.lengths[id] ?? 0,
        this.#measures.box(member, this.#sizes.wraps[member.id] ?? wrap).along,
      );
    const longestOf = (some: typeof boxes): number =>
      some.reduce((most, { id }) => Math.max(most, this.lengths[id] ?? 0), 0);
    let rest = boxes.filter(
      ({ member }) => member.node?.label.length && member.node.shape !== 'note' && !this.#measures.isPointed(member),
    );
    while (rest.length > 1) {
      const longest = longestOf(rest);
      const cluster = rest.find(({ id }) => this.lengths[id] === longest)?.member.parent;
      const matches = ({ id, member }: (typeof boxes)[number]): boolean =>
        member.parent === cluster && (this.lengths[id] ?? 0) >= STRETCH_FROM * longest;
      for (const { id } of rest.filter(matches)) this.lengths[id] = longest;
      rest = rest.filter((box) => !matches(box));
    }
    return Math.max(longestOf(boxes), this.#leastDepths[row] ?? 0, this.#depth(level, wrap));
  }

  #depth({ kind, items, frames }: Level, wrap: number): number {
    const { spacing, sideways, flipped } = this.#measures;
    let depth = frames.length > 0 ? spacing.stroke : 0;
    for (const frame of sideways || (kind === 'tops') === flipped ? [] : frames)
      depth = Math.max(depth, this.#measures.title(frame, this.#sizes.titleWraps[frame.id] ?? 0).along);
    for (const { label } of items) if (label) depth = Math.max(depth, this.#measures.label(label.model, wrap).along);
    return depth;
  }

  #portSize({ port }: Item): { stub: number; shaft: number } | undefined {
    const edge = port?.segments[0]?.edges[0];
    return port && edge && this.#measures.port(edge.model, modelOn(edge, port.vertex));
  }

  #hasArrow({ port }: Item): boolean {
    const edge = port?.segments[0]?.edges[0];
    return port !== undefined && edge !== undefined && modelOn(edge, port.vertex).head === 'arrow';
  }

  /** The straight run that a level needs on one side. */
  #stub({ items }: Level, subsegments: readonly Subsegment[], end: 'upper' | 'lower', { tracks }: Channel): number {
    const { sideways, spacing } = this.#measures;
    const { clearance, stroke } = spacing;
    let stub = tracks > 0 ? clearance : 0;
    // A line, or its head, shows on both sides of a label that interrupts it.
    for (const { id, label, below } of items) {
      const hasHead = end === 'upper' && !sideways && below.every(({ lower }) => this.#hasArrow(lower));
      const isShown = this.#sizes.labelHands[id] || tracks > 0 || hasHead;
      if (label) stub = Math.max(stub, clearance, isShown ? 0 : stroke);
    }
    for (const subsegment of subsegments) {
      const { stub: own = 0, shaft = 0 } = this.#portSize(subsegment[end]) ?? {};
      // Inside its frame an edge may pass nothing else that would show its line.
      stub = Math.max(stub, own + (subsegment[end].vertex && isInside(subsegment[end].vertex) ? shaft : 0));
    }
    return stub;
  }

  /** The depth that the shortest edges need for their lines to show. */
  #shaft(subsegments: readonly Subsegment[], { tracks }: Channel, above: Band): number {
    const isSpareRow = above.level.kind === 'row' && above.depth === 0;
    let depth = 0;
    for (const { upper, lower } of tracks > 0 ? [] : subsegments) {
      const [from, to] = [this.#portSize(upper), this.#portSize(lower)];
      if (to && (from || isSpareRow)) depth = Math.max(depth, (from?.stub ?? 0) + (from ?? to).shaft + to.stub);
    }
    return depth;
  }

  /** Whether a box in `level` comes after a whole family, or hangs after a sibling that is further up than `above`. */
  #followsSubtree(level: Level, { row, items }: Level): boolean {
    const { hung, columns, first } = this.#graph.layering;
    const hangs = ({ kind, vertex }: Item): boolean => kind === 'box' && hung.has(vertex?.member as Member);
    if (hung.size === 0) return false;
    if (items.some(hangs) && !level.items.some(hangs)) return true;
    return level.items.some(({ kind, vertex }) => {
      const box = kind === 'box' ? vertex?.member : undefined;
      const column = box && hung.has(box) ? columns.find((boxes) => boxes.includes(box)) : undefined;
      const before = box && column?.[column.indexOf(box) - 1];
      return before !== undefined && first(before) !== row;
    });
  }

  #leastGap(above: Band, level: Level, depth: number): number {
    const { framePad, stroke, rankGap, frameGap, componentGap, clearance, laneGap } = this.#measures.spacing;
    const [upper, lower] = [above.level.kind, level.kind];
    if (upper === 'tops' || lower === 'bottoms') return framePad.along - stroke;
    // Two levels of labels with nothing between would read as one.
    if (upper === 'labels' && lower === 'labels') return Math.max(1, clearance);
    if (upper === 'labels' || lower === 'labels')
      return Math.floor((rankGap - (lower === 'labels' ? depth : above.depth)) / 2);
    // A row that holds only lines needs no gap of its own between two frames.
    if (
      (lower === 'tops' && isBare(above.level) && level.subsegments.length > 0) ||
      (upper === 'bottoms' && isBare(level) && depth > 0)
    )
      return 0;
    if (upper === 'bottoms' || lower === 'tops')
      return level.subsegments.length > 0 ? frameGap : Math.min(frameGap, componentGap);
    if (depth === 0 || above.depth === 0) return 0;
    if (level.subsegments.some((subsegment) => subsegment.upper.port && subsegment.lower.port)) return rankGap;
    // Boxes that hang, or stand in a grid, lie close. Separate components and subtrees do not.
    const isInOneCluster = level.items.some((item) => item.kind === 'left' && above.level.items.includes(item));
    if ((level.subsegments.length === 0 && !isInOneCluster) || this.#followsSubtree(level, above.level))
      return Math.min(rankGap, componentGap);
    return Math.min(rankGap, this.#measures.sideways ? laneGap : laneGap - stroke);
  }
}

/** Gives each band its start, and gives the length of all. */
function settle(bands: readonly Band[]): number {
  let end = 0;
  for (const band of bands) {
    band.start = end + band.gap;
    end = band.start + band.depth;
  }
  return end;
}

/** Sideways, a title lies along a wall. Its frame is made long enough to hold it before any line crosses that wall. */
function makeRoomForTitles(
  graph: Levels,
  bands: readonly Band[],
  sizes: Sizes,
  { columns }: Placement,
  measures: FlowMeasures,
): void {
  const rows = bands.filter(({ level }) => level.kind === 'row');
  const borderOf = (frame: Member, kind: Level['kind']): number =>
    bands.findIndex(({ level }) => level.kind === kind && level.frames.includes(frame));
  for (const frame of bands.flatMap(({ level }) => (level.kind === 'bottoms' ? level.frames : []))) {
    const [first, last] = [borderOf(frame, 'tops'), borderOf(frame, 'bottoms')];
    const [top, bottom] = [bands[first], bands[last]];
    const wall = top?.level.items.find(({ kind, vertex }) => kind === 'left' && vertex?.cluster === frame);
    if (!top || !bottom || !wall) continue;
    settle(bands);
    const column = columns[wall.id] ?? 0;
    const spans = (a: Item | undefined, b: Item | undefined): boolean =>
      ((columns[a?.id ?? 0] ?? 0) - column) * ((columns[b?.id ?? 0] ?? 0) - column) <= 0;
    const crossed: number[] = [];
    for (const { level, start, gap } of bands.slice(first + 1, last + 1)) {
      if (level.subsegments.some(({ upper, lower }) => spans(upper, lower))) crossed.push(start - gap, start);
    }
    for (const { from, to } of graph.sideRuns) {
      const row = rows[from.row];
      if (
        row &&
        row.start >= top.start &&
        row.start < bottom.start + 1 &&
        spans(graph.itemOf[from.id], graph.itemOf[to.id])
      )
        crossed.push(row.start, row.start + row.depth);
    }
    const needed = measures.title(frame, sizes.titleWraps[frame.id] ?? 0).along + 2 * measures.spacing.framePad.along;
    const end = bottom.start + bottom.depth;
    if (crossed.length > 0) {
      const free = measures.flipped ? end - Math.max(...crossed) : Math.min(...crossed) - top.start;
      (measures.flipped ? bottom : top).depth += Math.max(0, needed - measures.spacing.framePad.along - free);
    } else {
      const lacking = Math.max(0, needed - (end - top.start));
      top.depth += lacking >> 1;
      bottom.depth += lacking - (lacking >> 1);
    }
  }
}

/** Gives nothing if a channel is too crowded to be routed. */
export function stack(graph: Levels, sizes: Sizes, placement: Placement, measures: FlowMeasures): Stacking | undefined {
  const stacker = new Stacker(graph, sizes, placement, measures);
  const bands = stacker.bands();
  if (!bands) return undefined;
  if (measures.sideways) makeRoomForTitles(graph, bands, sizes, placement, measures);
  const length = settle(bands);
  const corners = new Map<Subsegment, Point[]>();
  for (const { channel, start, gap, lead } of bands) {
    for (const [subsegment, turns] of channel.turns) {
      let x = placement.columns[subsegment.upper.id] ?? 0;
      const points: Point[] = [];
      for (const { track, to } of turns) {
        const y = start - gap + lead + track * measures.spacing.trackPitch;
        points.push({ x, y }, { x: to, y });
        x = to;
      }
      corners.set(subsegment, points);
    }
  }
  const rows = bands.filter(({ level }) => level.kind === 'row');
  return { length, bands, rows, lengths: stacker.lengths, sides: stacker.sides, corners };
}
