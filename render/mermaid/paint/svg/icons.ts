import type { Point } from '../../../text/canvas.ts';
import { path } from './markup.ts';
import { type Paint, tint } from './paint.ts';
import type { Sheet } from './sheet.ts';

const SIZE = 24;

/** Each icon's filled body, then the lines on it, in a square of `SIZE`. */
const ICONS = {
  cloud: ['M7 19a5 5 0 0 1-.9-9.9a6.1 6.1 0 0 1 11.8 1A4.5 4.5 0 0 1 17.5 19Z', ''],
  database: ['M4 5.5a8 3 0 0 1 16 0v13a8 3 0 0 1-16 0Z', 'M4 5.5a8 3 0 0 0 16 0M4 12a8 3 0 0 0 16 0'],
  disk: [
    'M6 2.5h12a2 2 0 0 1 2 2v15a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2v-15a2 2 0 0 1 2-2Z',
    'M7 10.5a5 5 0 1 0 10 0a5 5 0 1 0-10 0M12 10.4v.2M10.4 13.6l-2.6 4.7M16.4 18.3h.2',
  ],
  internet: [
    'M2.5 12a9.5 9.5 0 1 0 19 0a9.5 9.5 0 1 0-19 0Z',
    'M12 2.5a4.3 9.5 0 0 0 0 19a4.3 9.5 0 0 0 0-19M3.2 8.7h17.6M3.2 15.3h17.6',
  ],
  server: [
    'M5 3h14a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2Z',
    'M3 9h18M3 15h18M6.5 6h.2M6.5 12h.2M6.5 18h.2M12.5 6h5M12.5 12h5M12.5 18h5',
  ],
  queue: ['M4 7h16a2 2 0 0 1 2 2v6a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2Z', 'M10 7v10M14 7v10M18 7v10'],
  person: ['M8 7.5a4 4 0 1 0 8 0a4 4 0 1 0-8 0ZM4.5 20.5a7.5 6.5 0 0 1 15 0Z', ''],
  cube: ['M12 2.5l8.5 4.75v9.5L12 21.5l-8.5-4.75v-9.5Z', 'M3.5 7.25L12 12l8.5-4.75M12 12v9.5'],
  file: [
    'M6.5 2.5h7.5l5.5 5.5v12a1.5 1.5 0 0 1-1.5 1.5h-11.5a1.5 1.5 0 0 1-1.5-1.5v-16a1.5 1.5 0 0 1 1.5-1.5Z',
    'M14 2.5V8h5.5',
  ],
  folder: [
    'M4 4.5h5l2.5 3H20a1.5 1.5 0 0 1 1.5 1.5v9a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 18V6A1.5 1.5 0 0 1 4 4.5Z',
    '',
  ],
} as const;

/** An icon `size` pixels square, around a point. */
export function drawIcon(icon: keyof typeof ICONS, { x, y }: Point, size: number, paint: Paint, sheet: Sheet): string {
  const [body, lines] = ICONS[icon];
  const attributes = {
    transform: path`translate(${x - size / 2} ${y - size / 2}) scale(${size / SIZE})`,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  const pen = { stroke: paint, strokeWidth: Math.max(1.4, (SIZE / size) * 1.15) };
  const filled = sheet.shape('path', { d: body, ...attributes }, { ...pen, fill: tint(paint, 14) });
  return lines ? filled + sheet.shape('path', { d: lines, ...attributes }, pen) : filled;
}
