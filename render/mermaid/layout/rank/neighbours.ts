// Moves boxes up or down into the row of the box that they belong to, where a flat edge joins the two. A person does
// that with the way out of a decision, a side input, a note, or the partner in a two-way pair.
import type { FlowMeasures } from '../flow-measures.ts';
import { isBus } from '../nest/buses.ts';
import { type Hierarchy, isWithin, type Member } from '../nest/hierarchy.ts';
import { type Edge, type EndName, type Hand, isHidden, otherEnd } from './edge.ts';
import { covers, type Layering, layeringOf, type Neighbour, spanOf } from './layering.ts';
import { findSpine, type Spine } from './spine.ts';

/** The neighbours that flat edges ask for. Nothing if one of them did not get into its host's row. */
export function askedNeighbours(edges: readonly Edge[], layering: Layering): Map<Member, Neighbour> | undefined {
  const neighbours = new Map<Member, Neighbour>();
  const placed = new Set<Member>();
  let waiting = edges.filter(({ beside }) => beside);
  if (waiting.some((edge) => spanOf(layering, edge) !== 0)) return undefined;
  while (waiting.length > 0) {
    // A chain grows from one box outward, and starts inside a frame if it has a box there.
    const edge =
      waiting.find(({ upper, lower }) => placed.has(upper.member) || placed.has(lower.member)) ??
      waiting.find(({ upper, lower }) => upper.member.parent !== lower.member.parent) ??
      waiting[0];
    if (!edge?.beside) break;
    const [a, b] = [edge.upper.member, edge.lower.member];
    const isUpperHost = placed.has(a) || (!placed.has(b) && a.depth >= b.depth);
    const [host, box] = isUpperHost ? [a, b] : [b, a];
    if (!box.parent || !isWithin(host, box.parent)) return undefined;
    if (!placed.has(box))
      neighbours.set(box, { host, hand: ((isUpperHost ? 1 : -1) * edge.beside) as Hand, isFixed: true });
    placed.add(a).add(b);
    waiting = waiting.filter((other) => other !== edge);
  }
  return neighbours;
}

const isPair = (edges: readonly Edge[]): boolean => edges.length === 2 && edges[0]?.isReturn !== edges[1]?.isReturn;

class Mover {
  readonly neighbours: Map<Member, Neighbour>;
  readonly rows = new Map<Member, number>();
  readonly #layering: Layering;
  readonly #measures: FlowMeasures;
  readonly #spine: Spine;
  readonly #edgesAt: Edge[][];
  readonly #boxes: Member[][] = [];

  constructor({ members }: Hierarchy, edges: readonly Edge[], layering: Layering, measures: FlowMeasures) {
    this.neighbours = new Map(layering.neighbours);
    this.#layering = layering;
    this.#measures = measures;
    this.#spine = findSpine(edges, layering);
    this.#edgesAt = members.map(() => []);
    for (const edge of edges) for (const end of [edge.upper, edge.lower]) this.#edgesAt[end.member.id]?.push(edge);
    for (let row = 0; row < layering.count; row++) this.#boxes.push([]);
    for (const member of members) if (!member.children) this.#boxes[layering.first(member)]?.push(member);
  }

  run(room: number): void {
    for (const [row, boxes] of this.#boxes.entries()) {
      for (const box of (this.#boxes[row + 1] ?? []).filter((one) => this.#isLeftBehind(one, row)))
        this.#move(box, row);
      for (const host of boxes.filter((box) => this.#canHost(box))) {
        if (this.neighbours.has(host)) continue;
        this.#takePartner(host, row, room);
        for (const end of ['upper', 'lower'] as const) this.#gather(host, end, row, room);
      }
    }
  }

  #canHost(box: Member): boolean {
    const hasRole = this.#layering.hung.has(box) || this.#at(box).some(({ beside }) => beside);
    return box.node !== undefined && box.node.shape !== 'fork' && !isBus(box.node) && !hasRole;
  }

  #at(box: Member): readonly Edge[] {
    return this.#edgesAt[box.id] ?? [];
  }

  #branches(host: Member, end: EndName): Edge[] {
    return this.#at(host).filter(
      (edge) => edge[end].member === host && !edge.isReturn && !isHidden(edge) && !this.#isBeside(edge),
    );
  }

  /** Three or more edges to one box run across the row, where they would crowd the host's other branches or be too wide. */
  #takePartner(host: Member, row: number, room: number): void {
    const boxes =
      this.#at(host).length > 2 ? [...new Set(this.#branches(host, 'upper').map(({ lower }) => lower.member))] : [];
    const box = boxes.find((one) => this.#joins(one, host).length > 2);
    if (!box || this.#measures.sideways || this.#boxes[row]?.length !== 1) return;
    const { wrap } = this.#measures.squeeze(this.#measures.spacing.whenFolding);
    const models = this.#joins(box, host).map(({ model }) => model);
    if (boxes.length === 1 && this.#measures.abreast(models, wrap) <= room) return;
    const isFree =
      [host, box].every((one) => !this.#measures.isPointed(one) && one.loops.length === 0) &&
      this.#canHost(box) &&
      box.parent === host.parent &&
      this.#at(box).every(({ upper }) => upper.member === host || upper.member === box);
    if (!isFree || this.#widthOf(host, [box], []) > room) return;
    this.#move(box, row);
    this.neighbours.set(box, { host, hand: 1, isFixed: false });
  }

  /** Takes all the minor branches at one end of a host beside it, or none: a fork that is only half moved is lopsided. */
  #gather(host: Member, end: EndName, row: number, room: number): void {
    const far = otherEnd(end);
    const branches = this.#branches(host, end);
    if (branches.length === 0) return;
    // Of the two equal outcomes of a decision, the first stays under it.
    const equals = branches.filter((edge) => this.#spine(edge, end) !== 'minor');
    const isDecision = end === 'upper' && host.node?.shape === 'diamond' && equals.length === 2;
    const first = isDecision && equals.every(({ model }) => model.label.length > 0) ? equals[0] : undefined;
    const isMain = (edge: Edge): boolean => (first ? edge === first : this.#spine(edge, end) === 'main');
    const minor = branches.filter((edge) => !isMain(edge) || this.#isNote(edge[far].member));
    // Where many branches all return to the host, they stay one fork, and it is the way out that moves.
    const isHub = minor.length > 2 && minor.every((edge) => this.#joins(edge[far].member, host).length === 2);
    const others = isHub ? branches.filter((edge) => !minor.includes(edge)) : minor;
    if (others.length === 0) return;
    const movers = [...new Set(others.map((edge) => edge[far].member))].filter((box) => this.#canMove(box, host, end));
    const staying = others.filter((edge) => !movers.includes(edge[far].member));
    const hasChain = others.length < branches.length || movers.every((box) => this.#isNote(box));
    const isPartner = (box: Member): boolean => {
      const joins = this.#joins(box, host);
      return isPair(joins) || (joins.length === 2 && this.#at(box).length === 2);
    };
    const leavesFork = staying.some((edge) => spanOf(this.#layering, edge) === 1);
    const moving = hasChain && !leavesFork ? movers : movers.filter((box) => isPartner(box) || this.#isNote(box));
    const boxes = this.#boxes[row] ?? [];
    const present = boxes.filter((box) => this.neighbours.get(box)?.host === host);
    if (moving.length === 0 || present.length + moving.length + this.#sidesTaken(host, moving) > 2) return;
    const peers = boxes.filter(
      (box) =>
        box !== host &&
        !present.includes(box) &&
        !moving.includes(box) &&
        moving.some(({ parent }) => parent && isWithin(box, parent)),
    );
    // Among peers only the end of a row has room beside it, and only a side input is worth that room.
    const needsBothSides = present.length + moving.length + this.#sidesTaken(host, moving) > 1;
    if (peers.length > (end === 'upper' || this.#isFolded() || needsBothSides ? 0 : 1)) return;
    if (this.#widthOf(host, [...present, ...moving], peers) > room) return;
    for (const [at, box] of moving.entries()) {
      this.#move(box, row);
      const taken =
        (present[0] && this.neighbours.get(present[0])?.hand) ??
        (moving.length === 1 ? this.#blockedHand(box) : undefined);
      // The edge of a note runs from left to right.
      const isFixed = this.#isNote(box) && !taken && moving.length === 1;
      const hand = taken ? -taken : (isFixed ? end === 'upper' : at === moving.length - 1) ? 1 : -1;
      this.neighbours.set(box, { host, hand: hand as Hand, isFixed });
    }
  }

  #move(box: Member, row: number): void {
    const from = this.#boxes[this.#rowOf(box)] ?? [];
    from.splice(from.indexOf(box), 1);
    this.#boxes[row]?.push(box);
    this.rows.set(box, row);
  }

  /** Whether all that kept a box below this row has moved up, so that it can join its siblings there. */
  #isLeftBehind(box: Member, row: number): boolean {
    const above = this.#at(box).filter(({ lower }) => lower.member === box);
    return (
      !this.#isFolded() &&
      above.some(({ upper }) => this.rows.has(upper.member)) &&
      above.every(
        ({ upper, length }) => upper.member.parent === box.parent && this.#rowOf(upper.member) + length <= row,
      ) &&
      this.#canHost(box)
    );
  }

  /** The hand on which a return from this box would find its target's side taken by a neighbour. */
  #blockedHand(box: Member): Hand | undefined {
    const targets = this.#at(box).filter(({ isReturn, lower }) => isReturn && lower.member === box);
    return [...this.neighbours.values()].find(({ host }) => targets.some(({ upper }) => upper.member === host))?.hand;
  }

  #isFolded(): boolean {
    return this.#layering.hung.size + this.#layering.strays > 0;
  }

  #isJoin(box: Member): boolean {
    return this.#at(box).filter(({ lower, isReturn }) => lower.member === box && !isReturn).length > 1;
  }

  #isNote({ node }: Member): boolean {
    return node?.shape === 'note';
  }

  #isBeside({ upper, lower }: Edge): boolean {
    return (
      this.neighbours.get(upper.member)?.host === lower.member ||
      this.neighbours.get(lower.member)?.host === upper.member
    );
  }

  #joins(box: Member, host: Member): Edge[] {
    return this.#at(box).filter(({ upper, lower }) => upper.member === host || lower.member === host);
  }

  /** A box can move if its other edges, if any, are returns that would still go up; or if it is an outcome that rejoins the flow. */
  #canMove(box: Member, host: Member, end: EndName): boolean {
    const { parent } = box;
    const row = this.#layering.first(host);
    if (!parent || !this.#canHost(box) || this.neighbours.has(box) || !isWithin(host, parent)) return false;
    const joins = this.#joins(box, host);
    const mostJoins = this.#measures.isPointed(host) || this.#measures.isPointed(box) ? 1 : 2;
    const isAsked = joins.some(
      ({ model }) => model.source.side ?? model.target.side ?? (model.length > 1 || model.source.head === 'triangle'),
    );
    const staysUpward = (edge: Edge): boolean =>
      end === 'upper' && edge.isReturn && edge.lower.member === box && this.#rowOf(edge.upper.member) < row;
    const isOutcome =
      end === 'upper' && (isPair(joins) || (joins.length === 1 && (joins[0]?.model.label.length ?? 0) > 0));
    const isShorterArm =
      this.#at(box).length === joins.length + 1 &&
      joins.some((edge) => isPair(joins) || this.#spine(edge, end) === 'minor');
    const rejoins = (edge: Edge): boolean =>
      isOutcome && !edge.isReturn && edge.upper.member === box && (this.#isJoin(edge.lower.member) || isShorterArm);
    return (
      joins.length <= mostJoins &&
      !isAsked &&
      covers(this.#layering, parent, row) &&
      box.loops.length === 0 &&
      this.#at(box).every((edge) => joins.includes(edge) || staysUpward(edge) || rejoins(edge))
    );
  }

  #rowOf(member: Member): number {
    return this.rows.get(member) ?? this.#layering.last(member);
  }

  /** One side of a host stays free for its loops, its returns and the edges that skip past its successor. */
  #sidesTaken(host: Member, moving: readonly Member[]): number {
    const needsSide = (edge: Edge): boolean => {
      const end = edge.upper.member === host ? 'upper' : 'lower';
      if (isHidden(edge) || this.#isBeside(edge) || moving.includes(edge[otherEnd(end)].member)) return false;
      const span = spanOf(this.#layering, edge);
      if (!edge.isReturn) return this.#spine(edge, end) === 'minor' && span > 1;
      // The return of a pair runs straight to the next row.
      return span !== 1 || !isPair(this.#joins(edge[otherEnd(end)].member, host));
    };
    return Number(host.loops.length > 0 || this.#at(host).some(needsSide));
  }

  #widthOf(host: Member, boxes: readonly Member[], peers: readonly Member[]): number {
    const measures = this.#measures;
    const { wrap, gap } = measures.squeeze(peers.length > 0 ? 0 : measures.spacing.whenFolding);
    let width = measures.box(host, wrap).across + measures.loopMargin(host, wrap);
    for (let at = host.parent; at; at = at.parent) width += 2 * measures.padding(at);
    for (const peer of peers) width += gap + measures.box(peer, wrap).across;
    for (const box of boxes) {
      const runs = this.#joins(box, host).map(({ model }) =>
        measures.sideRun(model, measures.runWrap(measures.spacing.whenFolding), true),
      );
      width += measures.box(box, wrap).across + Math.max(...runs);
    }
    return width;
  }
}

export function moveBesideHosts(
  hierarchy: Hierarchy,
  edges: readonly Edge[],
  layering: Layering,
  measures: FlowMeasures,
  room: number,
): Layering {
  const mover = new Mover(hierarchy, edges, layering, measures);
  mover.run(room);
  if (mover.rows.size === 0) return layering;
  const rowOf = (leaf: Member): number => mover.rows.get(leaf) ?? layering.first(leaf);
  return layeringOf(hierarchy, rowOf, { ...layering, neighbours: mover.neighbours });
}
