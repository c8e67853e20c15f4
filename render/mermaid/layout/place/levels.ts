// Fills in what lies between two rows: the bottoms of frames, then labels, then the tops of frames. Each of these is a
// level of its own, as a row is. Levels take their order from the nearer row, so lines cross in only one channel.
import type { FlowMeasures } from '../flow-measures.ts';
import { isWithin, type Member } from '../nest/hierarchy.ts';
import { isWall, type Segment, type Vertex } from '../order/layered-graph.ts';
import type { Port, Wiring } from '../ports/wiring.ts';
import { haveOneLabel } from '../rank/bundles.ts';
import { type Edge, type EndName, otherEnd } from '../rank/edge.ts';
import { countLabelLevels } from './loads.ts';

/** Something that has a place across the flow. A wall is the same item in every level that it spans. */
export interface Item {
  readonly id: number;
  readonly kind: 'box' | 'line' | 'port' | 'left' | 'right';
  /** For what stands in a row, and for a port. */
  readonly vertex: Vertex | undefined;
  readonly port: Port | undefined;
  /** The edge whose label stands at this piece of line. */
  label: Edge | undefined;
  readonly above: Subsegment[];
  readonly below: Subsegment[];
}

/** A piece of line between two neighbouring levels. */
export interface Subsegment {
  readonly upper: Item;
  readonly lower: Item;
}

export interface Level {
  readonly kind: 'row' | 'bottoms' | 'labels' | 'tops';
  /** The index of a row. */
  readonly row?: number;
  /** From left to right. The ports of boxes are not among them. */
  readonly items: Item[];
  /** The frames whose top or bottom it is. */
  readonly frames: readonly Member[];
  /** From the level before. */
  readonly subsegments: Subsegment[];
}

export interface Levels extends Wiring {
  readonly levels: readonly Level[];
  readonly items: readonly Item[];
  /** By the id of a vertex, other than a terminal. */
  readonly itemOf: readonly Item[];
  /** By the id of a member that is a box: its item, the index of its level, and whether that has other boxes. */
  readonly boxes: readonly { readonly item: Item; readonly level: number; readonly hasPeers: boolean }[];
  /** The ports on each top or bottom side, in order. */
  readonly faces: readonly (readonly Item[])[];
  /** The subsegments of each segment, from the top down. */
  readonly subsegmentsOf: ReadonlyMap<Segment, readonly Subsegment[]>;
}

/** A segment on its way from one row to the next. */
interface Cursor {
  readonly segment: Segment;
  readonly upper: Item;
  readonly lower: Item;
  readonly subsegments: Subsegment[];
  /** How far it has come. Absent before it starts, at a frame, and after it has ended. */
  at: Item | undefined;
}

/** Lines with the same item and the same frame, if any, run as one in a level. */
type Key = readonly [sharing: Item | Cursor, frame?: Member | undefined];

class Builder {
  readonly levels: Level[] = [];
  readonly items: Item[] = [];
  readonly itemOf: Item[] = [];
  readonly faces: Item[][] = [];
  readonly subsegmentsOf = new Map<Segment, Subsegment[]>();
  readonly #wiring: Wiring;
  readonly #measures: FlowMeasures;
  readonly #room: number;
  readonly #ports = { upper: new Map<Segment, Item>(), lower: new Map<Segment, Item>() };
  readonly #cursors = new Map<Segment, Cursor>();
  readonly #labels = new Map<Segment, Edge>();

  constructor(wiring: Wiring, measures: FlowMeasures, room: number) {
    this.#wiring = wiring;
    this.#measures = measures;
    this.#room = room;
    for (const vertex of wiring.vertices) {
      const { id, kind, upper } = vertex;
      if (kind === 'terminal') continue;
      const wallAbove = isWall(vertex) && upper[0] ? this.itemOf[upper[0].upper.id] : undefined;
      this.itemOf[id] = wallAbove ?? this.#item(kind === 'dummy' ? 'line' : kind, vertex);
    }
    for (const port of wiring.ports) {
      const item = this.#item('port', port.vertex, port);
      const before = this.faces.at(-1)?.[0]?.port;
      if (before?.vertex === port.vertex && before.end === port.end) this.faces.at(-1)?.push(item);
      else this.faces.push([item]);
      for (const segment of port.segments) this.#ports[port.end].set(segment, item);
    }
    for (const [step, edge] of wiring.labels) if (!('from' in step)) this.#labels.set(step, edge);
    for (const [{ id }, edge] of wiring.rowLabels) (this.itemOf[id] as Item).label = edge;
  }

  build(): void {
    const { rows } = this.#wiring;
    for (let at = 0; at <= rows.length; at++) {
      const [upper = [], lower] = [rows[at - 1], rows[at]];
      this.#start(upper);
      this.#addBorders('bottoms', upper);
      if (!lower) break;
      this.#addLabels(lower);
      this.#addBorders('tops', lower);
      const items = lower.filter(({ kind }) => kind !== 'terminal').map(({ id }) => this.itemOf[id] as Item);
      const level: Level = { kind: 'row', row: at, items, frames: [], subsegments: [] };
      for (const cursor of this.#cursors.values()) if (cursor.at) advance(cursor, cursor.lower, level);
      this.levels.push(level);
    }
  }

  #item(kind: Item['kind'], vertex?: Vertex, port?: Port): Item {
    const item = { id: this.items.length, kind, vertex, port, label: undefined, above: [], below: [] };
    this.items.push(item);
    return item;
  }

  #start(row: readonly Vertex[]): void {
    this.#cursors.clear();
    for (const vertex of row) {
      for (const segment of isWall(vertex) ? [] : vertex.lower) {
        const [upper, lower] = (['upper', 'lower'] as const).map(
          (end) => this.#ports[end].get(segment) ?? this.itemOf[segment[end].id],
        );
        if (!upper || !lower) continue;
        const cursor = { segment, upper, lower, subsegments: [], at: vertex.kind === 'terminal' ? undefined : upper };
        this.#cursors.set(segment, cursor);
        this.subsegmentsOf.set(segment, cursor.subsegments);
      }
    }
  }

  /** Whether a cluster begins with this row, seen from above, or ends with it, seen from below. */
  #endsAt(cluster: Member, row: number, from: EndName): boolean {
    return this.#wiring.layering[from === 'upper' ? 'first' : 'last'](cluster) === row;
  }

  /** One level for each depth of the frames that begin or end with a row. */
  #addBorders(kind: 'tops' | 'bottoms', row: readonly Vertex[]): void {
    if (!row.some(isWall)) return;
    const from = kind === 'tops' ? 'upper' : 'lower';
    const depths = new Map<Member, number>();
    const byDepth: Member[][] = [];
    for (const { kind: wall, cluster, row: index } of row) {
      if (wall !== 'left' || !this.#endsAt(cluster, index, from)) continue;
      const depth = (cluster.parent && depths.get(cluster.parent)) ?? 0;
      depths.set(cluster, depth + Number(cluster.framed));
      if (cluster.framed && !byDepth[depth]?.push(cluster)) byDepth[depth] = [cluster];
    }
    for (const frames of kind === 'tops' ? byDepth : byDepth.reverse()) {
      const depth = depths.get(frames[0] as Member) ?? 0;
      const isPresent = (cluster: Member): boolean =>
        !depths.has(cluster) || (cluster.framed && (depths.get(cluster) ?? 0) <= depth);
      const keyOf = (cursor: Cursor, frame: Member | undefined): Key =>
        kind === 'tops' ? this.#keyAtTops(cursor, frame) : this.#keyAtBottoms(cursor, frame);
      this.#addLevel({ kind, items: [], frames, subsegments: [] }, row, from, isPresent, keyOf);
    }
  }

  /** A fork into a frame enters it as one line, which spares its title. Sideways, one that has to part outside does so fully. */
  #keyAtTops(cursor: Cursor, frame: Member | undefined): Key {
    if (!frame || !cursor.at || this.#isShared(cursor, 'lower')) return [cursor.lower];
    const partsOutside =
      this.#measures.sideways && this.#sharing(cursor, 'upper').some(({ lower }) => !isWithin(lower.cluster, frame));
    return partsOutside ? [cursor.lower] : [cursor.at, frame];
  }

  /** A join that is all in one frame leaves it as one line, unless its branches have labels yet to come. */
  #keyAtBottoms(cursor: Cursor, frame: Member | undefined): Key {
    const joins =
      frame &&
      this.#isShared(cursor, 'lower') &&
      this.#sharing(cursor, 'lower').every(({ upper }) => isWithin(upper.cluster, frame)) &&
      !this.#isShared(cursor, 'upper') &&
      !this.#labels.has(cursor.segment);
    return joins ? [cursor.lower, frame] : [cursor.at ?? cursor];
  }

  #sharing({ segment, upper, lower }: Cursor, end: EndName): readonly Segment[] {
    return (end === 'upper' ? upper : lower).port?.segments ?? segment[end][otherEnd(end)];
  }

  #isShared(cursor: Cursor, end: EndName): boolean {
    return this.#sharing(cursor, end).length > 1;
  }

  #addLabels(row: readonly Vertex[]): void {
    if (this.#labels.size === 0) return;
    const labelled = [...this.#cursors.keys()].filter((segment) => this.#labels.has(segment));
    if (labelled.length === 0) return;
    const index = row[0]?.row ?? 0;
    const isPresent = (cluster: Member): boolean => !this.#endsAt(cluster, index, 'upper');
    const first: Level = { kind: 'labels', items: [], frames: [], subsegments: [] };
    this.#addLevel(first, row, 'upper', isPresent, (cursor) => this.#keyAtLabels(cursor));
    for (const segment of labelled) {
      const at = this.#cursors.get(segment)?.at;
      if (at) at.label = this.#labels.get(segment);
    }
    const labels = first.items.flatMap(({ label }) => label ?? []);
    const count = countLabelLevels(labels, first.items.length - labels.length, this.#measures, this.#room);
    // Labels that do not fit side by side are staggered.
    const turns = new Map(labels.map((label, at) => [label, at % count]));
    for (let turn = 1, above = first; turn < count; turn++) {
      const copies = new Map(above.items.map((item) => [item, item.kind === 'line' ? this.#item('line') : item]));
      const level: Level = { kind: 'labels', items: [...copies.values()], frames: [], subsegments: [] };
      for (const [item, copy] of copies) {
        if (item.label && (turns.get(item.label) ?? 0) >= turn) [copy.label, item.label] = [item.label, undefined];
      }
      for (const cursor of this.#cursors.values())
        if (cursor.at) advance(cursor, copies.get(cursor.at) ?? cursor.at, level);
      this.levels.push(level);
      above = level;
    }
  }

  /** Branches with labels of their own are apart here. Where all have one label, it is written once. */
  #keyAtLabels(cursor: Cursor): Key {
    for (const end of ['upper', 'lower'] as const) {
      const sharing = this.#sharing(cursor, end);
      if (sharing.length < 2) continue;
      const labels = sharing.flatMap((segment) => this.#labels.get(segment) ?? []);
      const isCommon = labels.length === sharing.length && haveOneLabel(labels);
      if (isCommon || (end === 'lower' && labels.length === 0)) return [cursor[end]];
    }
    if (this.#labels.has(cursor.segment) || !cursor.at) return [cursor];
    if (!this.#isShared(cursor, 'upper')) return [cursor.at];
    let frame: Member | undefined;
    const { cluster, row } = cursor.segment.lower;
    for (let at = cluster; at.parent && this.#endsAt(at, row, 'upper'); at = at.parent) if (at.framed) frame = at;
    return frame && !this.#isShared(cursor, 'lower') ? [cursor.at, frame] : [cursor];
  }

  /** Takes the order of `row`, whose side `from` faces the level. */
  #addLevel(
    level: Level,
    row: readonly Vertex[],
    from: EndName,
    isPresent: (cluster: Member) => boolean,
    keyOf: (cursor: Cursor, frame: Member | undefined) => Key,
  ): void {
    const lines = new Map<Key[0], Map<Member | undefined, Item>>();
    const listed = new Set<Item>();
    let frame: Member | undefined;
    for (const vertex of row) {
      if (isWall(vertex)) {
        const wall = this.itemOf[vertex.id];
        if (wall && isPresent(vertex.cluster)) level.items.push(wall);
        if (level.frames.includes(vertex.cluster)) frame = vertex.kind === 'left' ? vertex.cluster : undefined;
        continue;
      }
      if (vertex.kind === 'dummy') vertex[from].sort((a, b) => a[from].position - b[from].position);
      for (const segment of vertex[from]) {
        const cursor = this.#cursors.get(segment);
        if (!cursor) continue;
        const starts =
          frame !== undefined && segment.upper.member === frame && this.#isBorderOf(level, segment.upper, 'upper');
        const ends =
          frame !== undefined && segment.lower.member === frame && this.#isBorderOf(level, segment.lower, 'lower');
        if (!starts && !cursor.at) continue;
        let item = starts ? cursor.upper : cursor.lower;
        if (!starts && !ends) {
          const [sharing, within] = keyOf(cursor, frame);
          const known = lines.get(sharing) ?? new Map<Member | undefined, Item>();
          item = known.get(within) ?? this.#item('line');
          lines.set(sharing, known.set(within, item));
        }
        if (!listed.has(item)) level.items.push(item);
        listed.add(item);
        advance(cursor, item, level);
        if (ends) cursor.at = undefined;
      }
    }
    this.levels.push(level);
  }

  /** From outside, an edge starts on the bottom of a frame and ends on its top. From inside it is the other way round. */
  #isBorderOf({ kind }: Level, { cluster, member }: Vertex, end: EndName): boolean {
    return (kind === 'bottoms') === ((cluster === member) === (end === 'upper'));
  }
}

function advance(cursor: Cursor, lower: Item, level: Level): void {
  const upper = cursor.at;
  cursor.at = lower;
  if (!upper) return;
  let subsegment = (upper.below.length < lower.above.length ? upper.below : lower.above).find(
    (one) => one.upper === upper && one.lower === lower,
  );
  if (!subsegment) {
    subsegment = { upper, lower };
    upper.below.push(subsegment);
    lower.above.push(subsegment);
    level.subsegments.push(subsegment);
  }
  cursor.subsegments.push(subsegment);
}

/** The result is `wiring` itself, with the levels added. */
export function buildLevels(wiring: Wiring, measures: FlowMeasures, room: number): Levels {
  const builder = new Builder(wiring, measures, room);
  builder.build();
  const { levels, items, itemOf, faces, subsegmentsOf } = builder;
  const boxes: Levels['boxes'][number][] = [];
  for (const [level, { items: inLevel }] of levels.entries()) {
    const row = inLevel.filter(({ kind }) => kind === 'box');
    for (const item of row) boxes[item.vertex?.member?.id ?? 0] = { item, level, hasPeers: row.length > 1 };
  }
  return Object.assign(wiring, { levels, items, itemOf, boxes, faces, subsegmentsOf });
}
