import { sum } from '../../../../numbers/sum.ts';
import type { SvgDrawing } from '../../../paint/drawing.ts';
import { FONTS, fitLabel } from '../../../paint/svg/font.ts';
import { translate } from '../../../paint/svg/markup.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import { around, type HorizontalExtent, isEmpty, union } from '../extent.ts';
import { linkLines } from '../links.ts';
import { groupRuns, type Sequence, walk } from '../model.ts';
import { Body } from './body.ts';
import { cardOf, paintCard } from './cards.ts';
import { paintWash, washedGround } from './frames.ts';
import { PANEL_PADDING, type Panel, panelOf, placeLanes } from './lanes.ts';
import { BAR_FILL } from './lifeline.ts';
import { GENTLE_SQUEEZES, HARSH_SQUEEZES, ROOMY, type Squeeze } from './squeezes.ts';

/** Past this height the cards have left the screen, so they are repeated at the foot. */
const SCREENFUL = 640;
const TAIL = 22;
const TIER_GAP = 8;
const LINKS_GAP = 20;

function panelExtent({ first, last, left, right }: Panel, xs: readonly number[]): HorizontalExtent {
  return { left: (xs[first] ?? 0) - left, right: (xs[last] ?? 0) + right };
}

function paintPanel(panel: Panel, { left, right }: HorizontalExtent, height: number, sheet: Sheet): string {
  const y = PANEL_PADDING - 2 + panel.title.height / 2;
  const wash = paintWash({ x: left, width: right - left, height }, panel.color, sheet);
  return wash + sheet.text(panel.title, { x: (left + right) / 2, y });
}

function draw({ participants, steps, mirror }: Sequence, squeeze: Squeeze, slack: number, sheet: Sheet): SvgDrawing {
  const natural = participants.map((participant) => cardOf(participant, squeeze));
  const cardHeight = natural.reduce((most, { height }) => Math.max(most, height), 0);
  const cards = natural.map((card, lane) => (participants[lane]?.created ? card : { ...card, height: cardHeight }));
  const panels = groupRuns(participants).map((run) => panelOf(run, cards, squeeze));
  const share = Math.floor(slack / Math.max(1, cards.length - 1));
  const xs = placeLanes(steps, cards, panels, squeeze, sheet).map((x, lane) => x + lane * share);
  const top = panels.reduce((most, { title }) => Math.max(most, PANEL_PADDING + (title.height && title.height + 6)), 0);
  const tier = squeeze.staggered ? cardHeight + TIER_GAP : 0;
  /** At the foot, the tiers change places. */
  const dropOf = (lane: number, atFoot: boolean): number => ((lane + Number(atFoot)) % 2) * tier;
  const row = (y: number, atFoot: boolean, shown: (lane: number) => boolean): string =>
    cards
      .map((card, lane) => (shown(lane) ? paintCard(card, xs[lane] ?? 0, y + dropOf(lane, atFoot), sheet) : ''))
      .join('');

  const head = row(top, false, (lane) => !participants[lane]?.created);
  const body = new Body(xs, cards, top + tier + cardHeight, squeeze, sheet);
  for (const [lane, lifeline] of body.lifelines.entries()) lifeline.top = top + dropOf(lane, false) + cardHeight;
  const extents = [
    ...cards.map(({ width }, lane) => around(xs[lane] ?? 0, width / 2)),
    ...panels.map((panel) => panelExtent(panel, xs)),
  ];
  const extent = extents.reduce(union, body.steps(steps));
  if (isEmpty(extent)) return { markup: '', width: 0, height: 0 };
  const bottom = body.y + TAIL;
  const foot =
    (mirror ?? bottom > SCREENFUL) ? row(bottom, true, (lane) => body.lifelines[lane]?.end === undefined) : '';
  const height = bottom + (foot ? tier + cardHeight : 0) + (panels.length > 0 ? PANEL_PADDING : 0);
  const layers = [
    ...panels.map((panel) => paintPanel(panel, panelExtent(panel, xs), height, sheet)),
    ...body.frames,
    ...body.lifelines.map((lifeline, lane) => lifeline.paint(bottom + (foot ? dropOf(lane, true) : 0), sheet)),
    head,
    ...body.marks,
    foot,
  ];
  const links = fitLabel(linkLines(participants), FONTS.small, Math.max(extent.right - extent.left, sheet.aim));
  const below = sheet.text(links, {
    x: 0,
    y: height + LINKS_GAP + links.height / 2,
    anchor: 'start',
    paint: 'secondary',
  });
  return {
    markup: translate(-extent.left, 0, layers.join('')) + below,
    width: Math.max(extent.right - extent.left, links.width),
    height: height + (links.height && links.height + LINKS_GAP),
  };
}

export function sequenceToSvg(sequence: Sequence, sheet: Sheet): SvgDrawing {
  const hasPanels = groupRuns(sequence.participants).length > 0;
  const washed = washedGround(sequence.steps, hasPanels);
  if (washed) sheet.addGround(washed);
  walk(sequence.steps, ({ kind }) => kind === 'activate' && sheet.addGround(BAR_FILL));
  const drawSpread = (squeeze: Squeeze): SvgDrawing => {
    const tight = draw(sequence, squeeze, 0, sheet);
    if (!squeeze.tight || tight.width >= sheet.room) return tight;
    // Where a squeeze leaves width to spare, the labels get it back.
    const spread = draw(sequence, squeeze, sheet.room - tight.width, sheet);
    return spread.width <= sheet.room ? spread : tight;
  };
  // Panels cannot overlap as staggered cards do.
  const harsh = HARSH_SQUEEZES.filter(({ staggered }) => !(staggered && hasPanels));
  // A long diagram is slow to draw, so a step is skipped where the cards alone are too wide.
  const mayFit = (squeeze: Squeeze): boolean =>
    sum(sequence.participants.map((one) => cardOf(one, squeeze).width)) / (squeeze.staggered ? 2 : 1) <= sheet.room;
  const roomy = drawSpread(ROOMY);
  if (roomy.width <= sheet.aim) return roomy;
  const hopeful = harsh.filter((squeeze) => squeeze === harsh.at(-1) || mayFit(squeeze));
  return sheet.fit(
    (squeeze) => (squeeze === ROOMY ? roomy : drawSpread(squeeze)),
    [ROOMY, ...GENTLE_SQUEEZES.filter(mayFit)],
    hopeful,
  );
}
