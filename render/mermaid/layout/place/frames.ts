// Closes each cluster round its contents, and centres in it whatever no edge holds in place. Frames that are stacked
// get one width.
import type { Member } from '../nest/hierarchy.ts';
import type { Apart } from './constraints.ts';
import type { Item, Levels } from './levels.ts';
import type { Separation } from './separate.ts';
import type { Sizes } from './sizes.ts';

/** Frames that stand as columns get one height, unless that is more than so many times their own. */
const MOST_STRETCH = 2;

type Wall = 'left' | 'right';

interface Cluster {
  readonly member: Member | undefined;
  readonly left: number;
  right: number;
  /** Its boxes and the walls of its clusters, each once. */
  readonly contents: Set<Item>;
  /** Those of them that stand next to each other in a row. */
  readonly neighbours: [Item, Item][];
  readonly children: Cluster[];
  /** How many of its siblings stand before it, and after it, in the row that has most. */
  readonly peers: Record<Wall, number>;
}

function clustersOf({ levels }: Levels, { left, right }: Separation): Cluster {
  const newCluster = (member: Member | undefined, wall: number): Cluster => ({
    member,
    left: wall,
    right,
    contents: new Set(),
    neighbours: [],
    children: [],
    peers: { left: 0, right: 0 },
  });
  const root = newCluster(undefined, left);
  const byWall = new Map<Item, Cluster>();
  for (const { items } of levels.filter(({ kind }) => kind === 'row')) {
    const open = [root];
    const siblings = new Map<Cluster, Item[]>();
    let before: Item | undefined;
    for (const item of items) {
      if (item.kind === 'right') {
        const closed = open.pop();
        if (closed) closed.right = item.id;
        if (closed) byWall.set(item, closed);
      }
      const holder = open.at(-1) ?? root;
      if (item.kind === 'line') continue;
      holder.contents.add(item);
      if (item.kind === 'left') {
        const cluster = byWall.get(item) ?? newCluster(item.vertex?.cluster, item.id);
        if (!byWall.has(item)) holder.children.push(cluster);
        byWall.set(item, cluster);
        open.push(cluster);
      }
      if (before && before.kind !== 'left' && item.kind !== 'right') holder.neighbours.push([before, item]);
      if (item.kind === 'left' && !siblings.get(holder)?.push(item)) siblings.set(holder, [item]);
      before = item;
    }
    for (const inRow of siblings.values()) {
      for (const [at, item] of inRow.entries()) {
        const peers = byWall.get(item)?.peers;
        if (peers) [peers.left, peers.right] = [Math.max(peers.left, at), Math.max(peers.right, inRow.length - 1 - at)];
      }
    }
  }
  return root;
}

/** The eye does not see a cluster that has no frame and its rows to itself, but only the frames in it. */
const isSeeThrough = ({ member, peers }: Cluster): boolean => !member?.framed && peers.left + peers.right === 0;

/** The children of a cluster. Those that are seen through come after their own. */
const innerClusters = ({ children }: Cluster): Cluster[] =>
  children.flatMap((child) => (isSeeThrough(child) ? [...innerClusters(child), child] : child));

class Framer {
  readonly #separation: Separation;
  readonly #sizes: Sizes;
  readonly #sideways: boolean;
  readonly #ports = new Map<Member | undefined, (readonly Item[])[]>();

  /** The clusters that edges lead into or out of. */
  readonly #joined = new Set<Member | undefined>();

  constructor({ faces, paths }: Levels, separation: Separation, sizes: Sizes, sideways: boolean) {
    for (const { edge } of paths)
      for (const { child } of [edge.upper, edge.lower]) if (child?.children) this.#joined.add(child);
    this.#sideways = sideways;
    this.#separation = separation;
    this.#sizes = sizes;
    for (const face of faces) {
      const vertex = face[0]?.vertex;
      if (vertex?.kind === 'terminal' && !this.#ports.get(vertex.member)?.push(face))
        this.#ports.set(vertex.member, [face]);
    }
  }

  /** Settles the clusters in this one, and draws its own contents together. */
  gather(cluster: Cluster): void {
    const { system } = this.#separation;
    const inner = innerClusters(cluster);
    const frames = inner.filter(({ member }) => member?.framed);
    for (const child of inner) if (!isSeeThrough(child)) this.gather(child);
    for (const child of inner) if (!isSeeThrough(child) && !frames.includes(child)) this.close([child]);
    this.#alignWalls(frames, 'left');
    this.#alignWalls(frames, 'right');
    let open = frames;
    for (let [first] = open; first; [first] = open) {
      const { left, right } = first;
      const alike = open.filter((one) => system.areTied(one.left, left) && system.areTied(one.right, right));
      this.close(alike);
      open = open.filter((one) => !alike.includes(one));
    }
    for (const one of [...inner.filter(isSeeThrough), cluster]) {
      for (const [a, b] of one.neighbours) system.attract(a.id, b.id, 0);
      if (one !== cluster) this.close([one]);
    }
  }

  /**
   * Lines one wall of each frame up with that of a frame above it, which has as many siblings on that side. A passing
   * line may rule that out.
   */
  #alignWalls(frames: readonly Cluster[], wall: Wall): void {
    const { system } = this.#separation;
    const breadthOf = ({ left, right }: Cluster): number => system.nearest(left, right, 0);
    const isAlike = (a: Cluster, b: Cluster): boolean => {
      const havePeersAlike = a.peers.left + a.peers.right === b.peers.left + b.peers.right;
      // A frame that was left over from a row of its peers is not stretched under them all.
      if (!this.#sideways) return havePeersAlike || this.#joined.has(a.member) || this.#joined.has(b.member);
      const [short = 0, tall = 0] = [breadthOf(a), breadthOf(b)].sort((p, q) => p - q);
      return havePeersAlike && tall <= MOST_STRETCH * short;
    };
    const leaders: Cluster[] = [];
    for (const frame of frames) {
      const follows = (leader: Cluster): boolean =>
        leader.peers[wall] === frame.peers[wall] &&
        isAlike(leader, frame) &&
        system.align(leader[wall], frame[wall], 0);
      if (!leaders.some(follows)) leaders.push(frame);
    }
  }

  /** For clusters that have their walls in common. */
  close(clusters: readonly Cluster[]): void {
    const { system } = this.#separation;
    const [first] = clusters;
    if (!first) return;
    const { left, right, member } = first;
    const width = system.move(left, right, 0);
    const held = member?.framed && !this.#sideways ? clusters.flatMap(({ contents }) => [...contents]) : [];
    system.attract(left, right, width + (this.#balance(held, first)?.growth ?? 0));
    for (const cluster of clusters) this.#centreContents(cluster);
  }

  /** A frame that has another beside it cannot grow once the lines between them are settled, and so takes its room before. */
  reserve(cluster: Cluster, root: Cluster, room: number): void {
    const { system } = this.#separation;
    const { member, peers, contents, children } = cluster;
    for (const child of children) this.reserve(child, root, room);
    const balance = member?.framed && peers.left + peers.right > 0 ? this.#balance([...contents], cluster) : undefined;
    if (balance && system.nearest(root.left, root.right, 0) + balance.growth <= room) system.widen([balance.margin]);
  }

  /**
   * Where a title or a label has pushed one wall out, the other follows, so that the contents are still in the middle.
   * For that a frame grows by no more than the width of its contents.
   */
  #balance(contents: readonly Item[], { left, right }: Cluster): { growth: number; margin: Apart } | undefined {
    const { system } = this.#separation;
    const id = contents[0]?.id;
    if (id === undefined || !contents.every((item) => system.areTied(item.id, id))) return undefined;
    const [start, end] = this.#span(contents);
    const [toLeft, toRight] = [system.nearest(left, id, 0), system.nearest(id, right, 0)];
    const before = toLeft - (system.at(id) - start);
    const after = toRight + this.#stroke(right) - (end - system.at(id));
    const lack = Math.abs(before - after);
    const growth = Math.max(0, toLeft + toRight + lack - system.nearest(left, right, 0));
    const margin: Apart = before > after ? [id, right, toRight + lack] : [left, id, toLeft + lack];
    return lack > 1 && growth <= end - start ? { growth, margin } : undefined;
  }

  #stroke(wall: number): number {
    return this.#sizes.after[wall] ?? 0;
  }

  #centreContents({ left, right, contents, member }: Cluster): void {
    const { system } = this.#separation;
    const width = system.at(right) + this.#stroke(right) - system.at(left);
    const blocks = new Map<object, Item[]>();
    for (const item of contents)
      if (!blocks.get(system.blockOf(item.id))?.push(item)) blocks.set(system.blockOf(item.id), [item]);
    for (const items of [...blocks.values(), ...(member ? (this.#ports.get(member) ?? []) : [])]) {
      const [start, end] = this.#span(items);
      const id = items[0]?.id ?? left;
      system.attract(left, id, this.#sizes.middle(width) - this.#sizes.middle(end - start) + system.at(id) - start);
    }
  }

  #span(items: readonly Item[]): [start: number, end: number] {
    const { system } = this.#separation;
    let [start, end] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const { id } of items) {
      start = Math.min(start, system.at(id) - (this.#sizes.before[id] ?? 0));
      end = Math.max(end, system.at(id) + (this.#sizes.after[id] ?? 0));
    }
    return [start, end];
  }
}

/** Where there is room, a line that passes a frame keeps as far from it as from a box, so that the two do not read as one. */
export function clearWalls({ levels }: Levels, { system }: Separation, sizes: Sizes, clearance: number): void {
  const isWall = (item: Item, kind: Wall): boolean => item.kind === kind && item.vertex?.cluster.framed === true;
  for (const { kind, items } of levels) {
    for (const [at, b] of kind === 'row' ? items.entries() : []) {
      const a = items[at - 1];
      if (!a || !((a.kind === 'line' && isWall(b, 'left')) || (isWall(a, 'right') && b.kind === 'line'))) continue;
      system.widen([[a.id, b.id, (sizes.after[a.id] ?? 0) + clearance + (sizes.before[b.id] ?? 0)]]);
    }
  }
}

export function reserveFrames(graph: Levels, separation: Separation, sizes: Sizes, room: number): void {
  const root = clustersOf(graph, separation);
  new Framer(graph, separation, sizes, false).reserve(root, root, room);
}

export function closeFrames(graph: Levels, separation: Separation, sizes: Sizes, sideways: boolean): void {
  const root = clustersOf(graph, separation);
  const framer = new Framer(graph, separation, sizes, sideways);
  framer.gather(root);
  framer.close([root]);
}
