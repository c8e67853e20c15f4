import { FONTS, fitLabel, type TextBlock } from '../../../paint/svg/font.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import { endsOf, type GroupRun, type Message, type Note, type Step, walk } from '../model.ts';
import { type Demand, spaceLanes } from '../spacing.ts';
import type { Card } from './cards.ts';
import { CLEARANCE, captionOf, LOOP_REACH, NOTE_OVERHANG, NOTE_PADDING } from './metrics.ts';
import type { Squeeze } from './squeezes.ts';

/** The panel behind a group of participants. */
export interface Panel extends GroupRun {
  readonly title: TextBlock;
  /** Pixels to the left of its first lifeline, and to the right of its last. */
  readonly left: number;
  readonly right: number;
}

export const PANEL_PADDING = 12;
const TIGHT_GAP = 10;

export function panelOf(run: GroupRun, cards: readonly Card[], { prose }: Squeeze): Panel {
  const title = fitLabel(run.label, FONTS.caption, prose);
  const wing = (lane: number): number =>
    Math.max(cards[lane]?.width ?? 0, run.first === run.last ? title.width : 0) / 2 + PANEL_PADDING;
  return { ...run, title, left: wing(run.first), right: wing(run.last) };
}

function stepDemands(step: Message | Note, reach: readonly number[], squeeze: Squeeze, sheet: Sheet): Demand[] {
  const width = Math.min(captionOf(step, squeeze, sheet).width, squeeze.cap);
  if (step.kind === 'message') {
    const [{ lane: from }, { lane: to }] = endsOf(step);
    if (from === to) return [{ from, to: from + 1, distance: width + LOOP_REACH + 2 * CLEARANCE }];
    return [{ from, to, distance: width + 2 * CLEARANCE + (reach[from] ?? 0) + (reach[to] ?? 0) }];
  }
  const { side, first, last } = step;
  const box = width + 2 * NOTE_PADDING.x;
  if (first < last) return [{ from: first, to: last, distance: box - 2 * NOTE_OVERHANG }];
  const distance = side === 'over' ? box / 2 + CLEARANCE : box + 2 * CLEARANCE;
  const starts = side === 'over' ? [first - 1, first] : [side === 'left' ? first - 1 : first];
  return starts.map((from) => ({ from, to: from + 1, distance }));
}

/** Where the lifelines stand, so that no label within the squeeze's cap needs to cross one between neighbours. */
export function placeLanes(
  steps: readonly Step[],
  cards: readonly Card[],
  panels: readonly Panel[],
  squeeze: Squeeze,
  sheet: Sheet,
): readonly number[] {
  const gap = Math.min(sheet.options.nodeSpacing, squeeze.tight ? TIGHT_GAP : Number.POSITIVE_INFINITY);
  const half = cards.map(({ width }) => width / 2);
  const left = [...half];
  const right = [...half];
  const demands: Demand[] = [];
  for (const panel of panels) {
    left[panel.first] = panel.left;
    right[panel.last] = panel.right;
    const distance = panel.title.width + 2 * PANEL_PADDING - panel.left - panel.right;
    demands.push({ from: panel.first, to: panel.last, distance });
  }
  for (let from = 0; from + 1 < cards.length; from++) {
    const to = from + (squeeze.staggered ? 2 : 1);
    if (to < cards.length) demands.push({ from, to, distance: (right[from] ?? 0) + (left[to] ?? 0) + gap });
    // The lifeline of an upper card passes beside the lower one.
    const lower = from % 2 === 1 ? from : from + 1;
    if (squeeze.staggered) demands.push({ from, to: from + 1, distance: (half[lower] ?? 0) + gap });
  }
  // The message that creates a participant ends at its card, not at its lifeline.
  const reach: number[] = [];
  walk(steps, (step) => {
    if (step.kind === 'create') reach[step.lane] = half[step.lane] ?? 0;
    if (step.kind === 'message' || step.kind === 'note') demands.push(...stepDemands(step, reach, squeeze, sheet));
    if (step.kind === 'message') reach.length = 0;
  });
  return spaceLanes(cards.length, demands).xs;
}
