// Turns the flat graph into a tree. Each group is ranked by itself and stands in its parent's ranks as one member, so
// frames cannot overlap or hold a stranger. The later phases still order and place all levels together.
import type { Graph, GraphEdge, GraphGroup, GraphNode } from '../graph/model.ts';
import type { Scene } from './scene.ts';

export interface Member {
  readonly node: GraphNode | undefined;
  readonly group: GraphGroup | undefined;
  /** A finished layout, of a group's contents that flow another way. */
  readonly inset: Scene | undefined;
  /** Present for the root, a group and a component, which are called scopes. In source order. */
  readonly children: Member[] | undefined;
  /** Its edges to itself. */
  readonly loops: GraphEdge[];
  parent: Member | undefined;
  /** The index of its first node in the source. */
  index: number;
}

/** An edge between two different members, seen from the innermost scope that holds all of it. */
export interface Tie {
  readonly edge: GraphEdge;
  readonly scope: Member;
  /** From the scope's child down to the edge's source. Empty where the source is the scope itself. */
  readonly sourcePath: readonly Member[];
  readonly targetPath: readonly Member[];
}

export interface Nest {
  readonly root: Member;
  /** Outer ones first. */
  readonly scopes: readonly Member[];
  readonly ties: readonly Tie[];
}

interface Joined {
  readonly edge: GraphEdge;
  readonly source: Member;
  readonly target: Member;
}

function pathTo(member: Member): Member[] {
  const path: Member[] = [];
  for (let at: Member | undefined = member; at; at = at.parent) path.push(at);
  return path.reverse();
}

function outermost(member: Member): Member {
  return member.parent?.parent ? outermost(member.parent) : member;
}

function adopt(scope: Member, child: Member): void {
  child.parent = scope;
  scope.children?.push(child);
  scope.index = Math.min(scope.index, child.index);
}

function newMember(index: number, { node, group, inset }: Partial<Pick<Member, 'node' | 'group' | 'inset'>>): Member {
  return { node, group, inset, children: node || inset ? undefined : [], loops: [], parent: undefined, index };
}

/** Gives each connected part a scope of its own, so that the parts share no ranks and wrap like words. */
function separateComponents(root: Member, joined: readonly Joined[]): void {
  const leaders = new Map<Member, Member>();
  const leaderOf = (member: Member): Member => {
    let leader = member;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    if (leader !== member) leaders.set(member, leader);
    return leader;
  };
  for (const { source, target } of joined) {
    const a = leaderOf(outermost(source));
    const b = leaderOf(outermost(target));
    if (a !== b) leaders.set(b, a);
  }
  const parts = new Map<Member, Member[]>();
  for (const child of root.children?.splice(0) ?? []) {
    const leader = leaderOf(child);
    if (!parts.get(leader)?.push(child)) parts.set(leader, [child]);
  }
  for (const part of parts.values()) {
    const component = part.length > 1 && parts.size > 1 ? newMember(Number.POSITIVE_INFINITY, {}) : root;
    for (const member of part) adopt(component, member);
    if (component !== root) adopt(root, component);
  }
}

function tieOf({ edge, source, target }: Joined): Tie {
  const from = pathTo(source);
  const to = pathTo(target);
  let shared = 1;
  while (from[shared] && from[shared] === to[shared]) shared++;
  return { edge, scope: from[shared - 1] ?? source, sourcePath: from.slice(shared), targetPath: to.slice(shared) };
}

/** `insets` holds the contents of the groups that were laid out beforehand, by group id. */
export function nest({ nodes, groups, edges }: Graph, insets: ReadonlyMap<string, Scene>): Nest {
  const root = newMember(0, {});
  const members = new Map<string | undefined, Member>();
  for (const [at, group] of groups.entries()) members.set(group.id, newMember(nodes.length + at, { group }));
  for (const [index, node] of nodes.entries()) {
    const member = newMember(index, { node });
    members.set(node.id, member);
    adopt(members.get(node.parent) ?? root, member);
  }
  for (const group of groups.toReversed()) {
    const member = members.get(group.id) ?? root;
    const inset = insets.get(group.id);
    if (inset) adopt(member, newMember(member.index, { inset }));
    adopt(members.get(group.parent) ?? root, member);
  }
  const joined: Joined[] = [];
  for (const edge of edges) {
    const source = members.get(edge.source.id);
    const target = members.get(edge.target.id);
    if (source === target) source?.loops.push(edge);
    else if (source && target) joined.push({ edge, source, target });
  }
  separateComponents(root, joined);
  const scopes = [root];
  for (const { children = [] } of scopes) {
    children.sort((a, b) => a.index - b.index);
    for (const child of children) if (child.children) scopes.push(child);
  }
  return { root, scopes, ties: joined.map(tieOf) };
}
