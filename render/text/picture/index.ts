// Styled lines as a picture of the terminal that shows them.
import type { Hex } from '../../theme/color.ts';
import { escapeMarkup } from '../escape.ts';
import { sanitizeInline } from '../sanitize.ts';
import type { Line } from '../span.ts';
import { CELL } from './cell-shapes.ts';
import { drawRow, type Look } from './row.ts';

export interface Pane {
  /** Shown in a bar above it. Where no pane has one, there is no bar. */
  readonly title: string;
  readonly lines: readonly Line[];
}

export interface TerminalLook extends Look {
  readonly columns: number;
  readonly bg: Hex;
}

export interface TerminalPicture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** The commonest first. Their letters are all about as wide as a cell. */
export const TERMINAL_FONTS = [
  'Menlo',
  'Consolas',
  'DejaVu Sans Mono',
  'Liberation Mono',
  'Noto Sans Mono',
  'monospace',
];

const MARGIN = 20;
const TITLE_BAR = 34;
const FONT_SIZE = 13.3;

/** The most columns of which a picture is no wider than `pixels`. */
export function columnsWithin(pixels: number): number {
  return Math.max(1, Math.floor((pixels - 2 * MARGIN) / CELL.width));
}

/** Draws panes side by side, as SVG. */
export function terminalPicture(panes: readonly Pane[], look: TerminalLook): TerminalPicture {
  const { columns, bg, fg } = look;
  const titles = panes.map(({ title }) => escapeMarkup(sanitizeInline(title)));
  const bar = titles.some(Boolean) ? TITLE_BAR : 0;
  const pitch = columns * CELL.width + 2 * MARGIN;
  const width = pitch * panes.length;
  const height = bar + 2 * MARGIN + CELL.height * Math.max(1, ...panes.map(({ lines }) => lines.length));
  const drawn = panes.flatMap(({ lines }, at) => [
    bar > 0 &&
      `<text x="${(at + 0.5) * pitch}" y="22" text-anchor="middle" fill="${fg}" opacity=".7">${titles[at]}</text>`,
    bar > 0 && `<path d="M${at * pitch} ${bar}h${pitch}" stroke="${fg}" opacity=".18"/>`,
    at > 0 && `<path d="M${at * pitch} 0V${height}" stroke="${fg}" opacity=".18"/>`,
    `<g transform="translate(${at * pitch + MARGIN} ${bar + MARGIN})">`,
    ...lines.map((line, row) => drawRow(line, row * CELL.height, look)),
    '</g>',
  ]);
  const families = TERMINAL_FONTS.map((family) => (family.includes(' ') ? `'${family}'` : family)).join(',');
  const size = `width="${width}" height="${height}"`;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" role="img" font-family="${families}" font-size="${FONT_SIZE}">`,
    `<title>${titles.filter(Boolean).join(' and ') || 'A document'}</title><desc>As a terminal shows it</desc>`,
    `<rect ${size} rx="10" fill="${bg}"/>`,
    ...drawn.filter(Boolean),
    '</svg>\n',
  ].join('\n');
  return { svg, width, height };
}
