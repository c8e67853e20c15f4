// Turns the flat lists of a graph into a tree of clusters, with the boxes as its leaves.
import { isUnframed } from '../../graph/frames.ts';
import type { Graph, GraphEdge, GraphGroup, GraphNode } from '../../graph/model.ts';
import type { Scene } from '../scene.ts';

/** A box or a cluster. The clusters are the root, the groups and the connected components. */
export interface Member {
  /** Its place in `Hierarchy.members`. */
  id: number;
  readonly node: GraphNode | undefined;
  readonly group: GraphGroup | undefined;
  /** Set on a box that stands for a finished layout: that of a group's contents, which flow another way. */
  readonly inset: Scene | undefined;
  /** Present for a cluster, in source order. */
  readonly children: Member[] | undefined;
  /** Whether it is a cluster that takes room for a frame or a title. */
  framed: boolean;
  /** Its edges to itself. */
  readonly loops: GraphEdge[];
  parent: Member | undefined;
  depth: number;
  /** The index of its first node in the source. */
  index: number;
}

export interface End {
  readonly member: Member;
  /** The child of the edge's cluster that holds `member`. Absent where the edge meets its own cluster, from inside. */
  readonly child: Member | undefined;
}

/** An edge between two different members, as it was written. */
export interface NestedEdge {
  readonly model: GraphEdge;
  /** The innermost cluster that holds all of it. */
  readonly cluster: Member;
  readonly source: End;
  readonly target: End;
}

export interface Hierarchy {
  readonly root: Member;
  /** Each comes after its parent. */
  readonly members: readonly Member[];
  readonly clusters: readonly Member[];
  readonly edges: readonly NestedEdge[];
}

type Joined = readonly [model: GraphEdge, source: Member, target: Member];

/** Whether `member` is `cluster` or lies in it. */
export function isWithin(member: Member, cluster: Member): boolean {
  let at = member;
  while (at.parent && at.depth > cluster.depth) at = at.parent;
  return at === cluster;
}

/** The innermost cluster that holds both, which may be one of them. */
export function commonCluster(a: Member, b: Member): Member {
  if (a === b) return a;
  return a.depth > b.depth ? commonCluster(a.parent ?? b, b) : commonCluster(a, b.parent ?? a);
}

function adopt(cluster: Member, child: Member): void {
  child.parent = cluster;
  cluster.children?.push(child);
  cluster.index = Math.min(cluster.index, child.index);
}

function newMember(index: number, node?: GraphNode, group?: GraphGroup, inset?: Scene): Member {
  const children = node || inset ? undefined : [];
  const framed = group !== undefined && !isUnframed(group);
  return { id: 0, node, group, inset, children, framed, loops: [], parent: undefined, depth: 0, index };
}

/** Gives each connected component a cluster of its own, so that components never mingle. */
function separateComponents(root: Member, joined: readonly Joined[]): void {
  const leaders = new Map<Member, Member>();
  const leaderOf = (member: Member): Member => {
    let outermost = member;
    while (outermost.parent?.parent) outermost = outermost.parent;
    let leader = outermost;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    if (leader !== outermost) leaders.set(outermost, leader);
    return leader;
  };
  for (const [, source, target] of joined) {
    const a = leaderOf(source);
    const b = leaderOf(target);
    if (a !== b) leaders.set(b, a);
  }
  if (leaders.size === 0 || leaders.size + 1 === root.children?.length) return;
  const components = new Map<Member, Member[]>();
  for (const child of root.children?.splice(0) ?? []) {
    const leader = leaderOf(child);
    if (!components.get(leader)?.push(child)) components.set(leader, [child]);
  }
  for (const members of components.values()) {
    const component = members.length > 1 ? newMember(Number.POSITIVE_INFINITY) : root;
    for (const member of members) adopt(component, member);
    if (component !== root) adopt(root, component);
  }
}

function endIn(cluster: Member, member: Member): End {
  let child = member;
  while (child.parent && child.depth > cluster.depth + 1) child = child.parent;
  return { member, child: member === cluster ? undefined : child };
}

/** `insets` holds the contents of the groups that were laid out beforehand, by group id. */
export function nest({ nodes, groups, edges }: Graph, insets: ReadonlyMap<string, Scene>): Hierarchy {
  const root = newMember(0);
  const byId = new Map<string | undefined, Member>();
  for (const [at, group] of groups.entries()) byId.set(group.id, newMember(nodes.length + at, undefined, group));
  for (const [index, node] of nodes.entries()) {
    const member = newMember(index, node);
    byId.set(node.id, member);
    adopt(byId.get(node.parent) ?? root, member);
  }
  for (const group of groups.toReversed()) {
    const member = byId.get(group.id) ?? root;
    const inset = insets.get(group.id);
    if (inset) adopt(member, newMember(member.index, undefined, undefined, inset));
    adopt(byId.get(group.parent) ?? root, member);
  }
  const joined: Joined[] = [];
  for (const edge of edges) {
    const source = byId.get(edge.source.id);
    const target = byId.get(edge.target.id);
    if (!source || !target) continue;
    if (source === target) source.loops.push(edge);
    else joined.push([edge, source, target]);
    // An edge needs a border to end on.
    for (const end of [source, target]) end.framed ||= end.group !== undefined && edge.style !== 'invisible';
  }
  separateComponents(root, joined);
  const members = [root];
  for (const { children, depth } of members) {
    for (const child of children?.sort((a, b) => a.index - b.index) ?? []) {
      child.depth = depth + 1;
      child.id = members.push(child) - 1;
    }
  }
  const nested = joined.map(([model, source, target]) => {
    const cluster = commonCluster(source, target);
    return { model, cluster, source: endIn(cluster, source), target: endIn(cluster, target) };
  });
  return { root, members, clusters: members.filter(({ children }) => children), edges: nested };
}
