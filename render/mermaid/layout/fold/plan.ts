// How one cluster is folded, and how the plans of all of them make the rows of the picture.
import type { Hierarchy, Member } from '../nest/hierarchy.ts';
import type { Hand } from '../rank/edge.ts';
import { type Layering, layeringOf, type Neighbour, PLAIN } from '../rank/layering.ts';

export interface Plan {
  readonly rows: Member[][];
  readonly inner: Map<Member, Plan>;
  readonly hung: Map<Member, Hand>;
  readonly peers: Set<Member>;
  readonly neighbours: Map<Member, Neighbour>;
  readonly columns: Member[][];
  /** The least that it can be placed in, frame included. */
  width: number;
  /** In rows of boxes. */
  height: number;
  strays: number;
}

export const newPlan = (): Plan => ({
  rows: [],
  inner: new Map(),
  hung: new Map(),
  peers: new Set(),
  neighbours: new Map(),
  columns: [],
  width: 0,
  height: 0,
  strays: 0,
});

/** For a frame that holds one column of boxes and nothing else: that column. */
function columnAtWall(plan: Plan | undefined): Member[][] {
  const boxes = plan?.rows.flat() ?? [];
  const [column] = plan?.columns ?? [];
  if (boxes.length === 1 && boxes[0]?.node) return [boxes];
  return column?.length === boxes.length && plan?.hung.size === boxes.length ? [column] : [];
}

export function layeringOfPlan(hierarchy: Hierarchy, root: Plan): Layering {
  const rows: number[] = [];
  const hung = new Map<Member, Hand>();
  const peers = new Set<Member>();
  const neighbours = new Map<Member, Neighbour>();
  const columns: Member[][] = [];
  const merged = new Set<Member[]>();
  let strays = 0;
  const settle = (plan: Plan, top: number): void => {
    for (const [box, hand] of plan.hung) hung.set(box, hand);
    for (const column of plan.columns) if (column.length > 1 && !merged.has(column)) columns.push(column);
    // The boxes that hang in stacked frames make one column.
    const parts = [...plan.peers].flatMap((frame) => columnAtWall(plan.inner.get(frame)));
    for (const part of parts.length > 1 ? parts : []) merged.add(part);
    if (parts.length > 1) columns.push(parts.flat());
    for (const frame of plan.peers) peers.add(frame);
    for (const [box, neighbour] of plan.neighbours) neighbours.set(box, neighbour);
    strays += plan.strays;
    let row = top;
    for (const members of plan.rows) {
      let height = 1;
      for (const member of members) {
        const inner = plan.inner.get(member);
        rows[member.id] = row;
        if (inner) settle(inner, row);
        height = Math.max(height, inner?.height ?? 1);
      }
      row += height;
    }
  };
  settle(root, 0);
  return layeringOf(hierarchy, ({ id }) => rows[id] ?? 0, { ...PLAIN, hung, peers, neighbours, columns, strays });
}
