import { FONTS, fitName, type TextBlock } from '../../../paint/svg/font.ts';
import { path } from '../../../paint/svg/markup.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import type { Participant, ParticipantKind } from '../model.ts';
import type { Squeeze } from './squeezes.ts';

/** The box that names a participant. */
export interface Card {
  readonly text: TextBlock;
  readonly icon: string | undefined;
  readonly width: number;
  readonly height: number;
}

const ICON = 18;
const ICON_GAP = 7;
const PADDING = { x: 14, y: 10 };
const LEAST = { width: 84, height: 38 };
const TIGHT = { padding: 9, least: 56 };

/** The UML signs, as outlines in a square of `ICON` pixels. */
const ICONS: Readonly<Record<ParticipantKind, string | undefined>> = {
  participant: undefined,
  actor: 'M9 2a3.2 3.2 0 1 0 .01 0M3 16.5c0-3.5 2.5-5.3 6-5.3s6 1.8 6 5.3',
  boundary: 'M1 3v12M1 9h4.5M11.3 3.3a5.7 5.7 0 1 0 .01 0',
  control: 'M9 3.5a6.5 6.5 0 1 0 .01 0M11 1 8 3.5l3 2.5',
  entity: 'M9 2.5a6.5 6.5 0 1 0 .01 0M2.5 15.8h13',
  database: 'M3 4.2a6 2.4 0 1 0 12 0a6 2.4 0 1 0-12 0v9.6a6 2.4 0 0 0 12 0V4.2M3 9a6 2.4 0 0 0 12 0',
  collections: 'M2 6h10.5v10H2zM5.5 6V2.5H16v10h-3.5',
  queue: 'M14.5 4a2.3 5 0 1 0 .01 0H3.5a2.3 5 0 0 0 0 10h11',
};

export function cardOf({ label, kind }: Participant, { name, longestName, tight }: Squeeze): Card {
  const text = fitName(label, FONTS.body, name, longestName);
  const icon = ICONS[kind];
  const [least, padding] = tight ? [TIGHT.least, TIGHT.padding] : [LEAST.width, PADDING.x];
  const width = Math.max(least, text.width + (icon ? ICON + ICON_GAP : 0) + 2 * padding);
  return { text, icon, width: width + (width % 2), height: Math.max(LEAST.height, text.height + 2 * PADDING.y) };
}

/** `x` is the card's lifeline, and `top` its upper edge. */
export function paintCard({ text, icon, width, height }: Card, x: number, top: number, sheet: Sheet): string {
  const y = top + height / 2;
  const shift = icon ? (ICON + ICON_GAP) / 2 : 0;
  const box = sheet.shape(
    'rect',
    { x: x - width / 2, y: top, width, height, rx: 8 },
    { fill: 'surface', stroke: 'border', strokeWidth: 1.25 },
  );
  const transform = path`translate(${x - text.width / 2 - shift} ${y - ICON / 2})`;
  const outline = { d: icon, transform, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
  const sign = icon ? sheet.shape('path', outline, { stroke: 'arrow', strokeWidth: 1.4 }) : '';
  return box + sign + sheet.text(text, { x: x + shift, y, on: 'surface' });
}
