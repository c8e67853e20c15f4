// What a plan says before anything is ordered or placed.
import type { Route } from './cycles.ts';
import type { Extents } from './extents.ts';
import type { Plan } from './fold.ts';
import type { Member } from './nest.ts';

/** Tells the routes that a plan takes further than from one row to the next. */
export function passesRows(root: Plan): (route: Route) => boolean {
  const rowOf = new Map<Member, number>();
  const plans = [root];
  for (const { rows, inner } of plans) {
    for (const [at, { members }] of rows.entries()) for (const member of members) rowOf.set(member, at);
    for (const plan of inner.values()) plans.push(plan);
  }
  return ({ upper, lower }) =>
    upper.member.parent !== lower.member.parent || (rowOf.get(lower.member) ?? 0) - (rowOf.get(upper.member) ?? 0) > 1;
}

/** The least that a plan can be long, to spare a sideways layout that could never fit. */
export function leastLength({ rows, labels, inner }: Plan, extents: Extents): number {
  const lengthOf = (member: Member, wrap: number): number => {
    const plan = inner.get(member);
    return plan ? leastLength(plan, extents) : extents.box(member, wrap).along;
  };
  const longest = (lengths: number[]): number => lengths.reduce((a, b) => Math.max(a, b), 0);
  let length = Math.max(0, rows.length - 1) * Math.min(3, extents.spacing.rankGap);
  for (const { members, wrap } of rows) length += longest(members.map((member) => lengthOf(member, wrap)));
  for (const { routes, wrap } of labels.flat())
    length += longest(routes.map(({ edge }) => extents.label(edge, wrap).along));
  return length;
}

/** The rows on the longest way down, those of inner scopes included. */
export function rankCount({ rows, inner }: Plan): number {
  const depthOf = (member: Member): number => {
    const plan = inner.get(member);
    return plan ? rankCount(plan) : 1;
  };
  return rows.reduce(
    (sum, { members }) => sum + members.reduce((most, member) => Math.max(most, depthOf(member)), 1),
    0,
  );
}

/** The members of each scope from the first row to the last. Outer scopes come first. */
export function ordersOf(root: Member, plan: Plan): Map<Member, Member[]> {
  const plans = new Map([[root, plan]]);
  for (const { inner } of plans.values()) for (const [scope, its] of inner) plans.set(scope, its);
  return new Map([...plans].map(([scope, { rows }]) => [scope, rows.flatMap(({ members }) => members)]));
}
