// A label stands beside its line, on a side where no other label or branch of its fork is next. If one has no such
// side it would seem to belong to either line, so then all the labels of its level stand in their lines.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Edge } from '../rank/edge.ts';
import { type Layering, spanOf } from '../rank/layering.ts';
import type { Item, Levels } from './levels.ts';
import { areTwins } from './twins.ts';

/** Before its line, in it, or after it. */
export type LabelHand = -1 | 0 | 1;

function isRival(item: Item, other: Item): boolean {
  return other.label !== undefined || other.above[0]?.upper === item.above[0]?.upper || areTwins(item, other);
}

/** Whether a label is so short that a line which passes its boxes stays clear of it, whichever side it is on. */
function isUnderBox(edge: Edge, layering: Layering, measures: FlowMeasures): boolean {
  const widths = [edge.upper, edge.lower].map(({ member }) => (member.node ? measures.box(member, 0).across : 0));
  const reach = measures.label(edge.model, 0).across + measures.spacing.labelClearance;
  return spanOf(layering, edge) === 1 && 2 * reach <= Math.max(...widths);
}

/** By the id of a labelled item. */
export function chooseLabelHands({ levels, layering }: Levels, measures: FlowMeasures): LabelHand[] {
  const { labels } = measures.spacing;
  const hands: LabelHand[] = [];
  /** Those with open space at both sides, which follow the others. */
  const free: Item[] = [];
  let balance = 0;
  for (const { kind, items } of levels) {
    if (kind === 'row' && labels === 'beside') {
      // In a row it stands at the outside, if its line is outermost.
      for (const [at, { id, label }] of items.entries())
        if (label) hands[id] = at === items.length - 1 ? 1 : at === 0 ? -1 : 0;
    }
    if (kind !== 'labels') continue;
    const inPairs = new Set<Item>();
    for (const [at, item] of items.entries()) {
      if (!item.label) continue;
      // A wall between two lines parts them well enough.
      const [before, next] = [items[at - 1], items[at + 1]].map((other) =>
        other?.kind === 'line' ? other : undefined,
      );
      const [isSecond, isFirst] = [before, next].map((other) => other !== undefined && areTwins(item, other));
      const hasRival = [before, next].some((other) => other !== undefined && isRival(item, other));
      // Between two frames there is room on the inner side of a margin.
      const isInGap = !hasRival && layering.margins.has(item.label) && items.every(({ kind }) => kind === 'line');
      const twins = isFirst || isSecond ? items.filter((other) => areTwins(item, other)).length : 1;
      if (twins === 2) inPairs.add(item);
      if (twins === 2) hands[item.id] = isFirst ? -1 : 1;
      else if (twins > 2 || item.label.model.style === 'invisible') hands[item.id] = 0;
      else if (isInGap && !next !== !before) hands[item.id] = next ? 1 : -1;
      else if ((!next && !before) || (!hasRival && isUnderBox(item.label, layering, measures))) free.push(item);
      else if (!next || !before) hands[item.id] = next ? -1 : 1;
      else hands[item.id] = !isRival(item, next) ? 1 : !isRival(item, before) ? -1 : 0;
    }
    // The labels of a pair always stand outside it, so that its lines can be close.
    if (labels === 'on' || items.some(({ id }) => hands[id] === 0))
      for (const item of items) if (!inPairs.has(item)) hands[item.id] = 0;
    // Only a line that is merely passed by another, and not a branch of a fork, sets a side for the rest.
    const [only, second] = items.filter(({ label }) => label);
    if (only && !second && only.above[0]?.upper.below.length === 1) balance += hands[only.id] ?? 0;
  }
  for (const { id } of free) hands[id] ??= balance < 0 ? -1 : 1;
  return hands;
}
