import type { SvgDrawing } from '../../../paint/drawing.ts';
import { FONTS, fitLabel } from '../../../paint/svg/font.ts';
import { translate } from '../../../paint/svg/markup.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import { around, type HorizontalExtent, isEmpty, union } from '../extent.ts';
import { linkLines } from '../links.ts';
import { groupRuns, type Sequence } from '../model.ts';
import { Body } from './body.ts';
import { cardOf, paintCard } from './cards.ts';
import { paintWash, washedGround } from './frames.ts';
import { PANEL_PADDING, type Panel, panelOf, placeLanes } from './lanes.ts';

/** Past this height the cards have left the screen, so they are repeated at the foot. */
const SCREENFUL = 640;
const TAIL = 22;
const LINKS_GAP = 20;

function panelExtent({ first, last, left, right }: Panel, xs: readonly number[]): HorizontalExtent {
  return { left: (xs[first] ?? 0) - left, right: (xs[last] ?? 0) + right };
}

function paintPanel(panel: Panel, { left, right }: HorizontalExtent, height: number, sheet: Sheet): string {
  const y = PANEL_PADDING - 2 + panel.title.height / 2;
  const wash = paintWash({ x: left, width: right - left, height }, panel.color, sheet);
  return wash + sheet.text(panel.title, { x: (left + right) / 2, y });
}

export function sequenceToSvg({ participants, steps, mirror }: Sequence, sheet: Sheet): SvgDrawing {
  const natural = participants.map(cardOf);
  const cardHeight = natural.reduce((most, { height }) => Math.max(most, height), 0);
  const cards = natural.map((card, lane) => (participants[lane]?.created ? card : { ...card, height: cardHeight }));
  const panels = groupRuns(participants).map((run) => panelOf(run, cards));
  const washed = washedGround(steps, panels.length > 0);
  if (washed) sheet.addGround(washed);
  const xs = placeLanes(steps, cards, panels, sheet.options);
  const top = panels.reduce((most, { title }) => Math.max(most, PANEL_PADDING + (title.height && title.height + 6)), 0);
  const row = (y: number, shown: (lane: number) => boolean): string =>
    cards.map((card, lane) => (shown(lane) ? paintCard(card, xs[lane] ?? 0, y, sheet) : '')).join('');

  const head = row(top, (lane) => !participants[lane]?.created);
  const body = new Body(xs, cards, top + cardHeight, sheet);
  const extents = [
    ...cards.map(({ width }, lane) => around(xs[lane] ?? 0, width / 2)),
    ...panels.map((panel) => panelExtent(panel, xs)),
  ];
  const extent = extents.reduce(union, body.steps(steps));
  if (isEmpty(extent)) return { markup: '', width: 0, height: 0 };
  const bottom = body.y + TAIL;
  const foot = (mirror ?? bottom > SCREENFUL) ? row(bottom, (lane) => body.lifelines[lane]?.end === undefined) : '';
  const height = bottom + (foot ? cardHeight : 0) + (panels.length > 0 ? PANEL_PADDING : 0);
  const layers = [
    ...panels.map((panel) => paintPanel(panel, panelExtent(panel, xs), height, sheet)),
    ...body.frames,
    ...body.lifelines.map((lifeline) => lifeline.paint(bottom, sheet)),
    head,
    ...body.marks,
    foot,
  ];
  const links = fitLabel(linkLines(participants), FONTS.small, extent.right - extent.left);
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
