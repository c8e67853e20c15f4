// Plays escape codes into a terminal emulator and draws its screen as SVG.
import xterm, { type IBufferCell } from '@xterm/headless';
import { escapeMarkup } from '../../render/text/escape.ts';
import type { DiagramColors } from '../../render/theme/themes.ts';
import { CELL, shapeOf } from './cell-shapes.ts';

interface Pane {
  readonly title: string;
  readonly ansi: string;
}

interface Cell {
  readonly glyph: string;
  readonly ink: string;
  readonly ground: string | undefined;
  /** Attributes of a `text` element. */
  readonly face: string;
}

const MARGIN = 20;
const TITLE_BAR = 34;
const BASELINE = 13.5;
const FONT = `font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="13.3"`;

function cellOf(cell: IBufferCell, fg: string): Cell {
  const hex = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;
  const face = [
    cell.isBold() && ' font-weight="bold"',
    cell.isItalic() && ' font-style="italic"',
    cell.isDim() && ' opacity=".7"',
  ];
  return {
    glyph: cell.getChars() || ' ',
    ink: cell.isFgRGB() ? hex(cell.getFgColor()) : fg,
    ground: cell.isBgRGB() ? hex(cell.getBgColor()) : undefined,
    face: face.filter(Boolean).join(''),
  };
}

async function play(ansi: string, cols: number, fg: string): Promise<Cell[][]> {
  const rows = ansi.split('\n').length;
  const terminal = new xterm.Terminal({ cols, rows, convertEol: true, allowProposedApi: true });
  await new Promise<void>((done) => terminal.write(ansi, done));
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: cols }, (_, column) => terminal.buffer.active.getLine(row)?.getCell(column)).flatMap((cell) =>
      cell ? cellOf(cell, fg) : [],
    ),
  );
}

/** Neighbours that can be drawn as one: a word, or the same shape over again. */
function runsOf(row: readonly Cell[]): { cell: Cell; column: number; text: string; count: number }[] {
  const kindOf = ({ glyph, ...style }: Cell): string => JSON.stringify([/[!-~]/.test(glyph) || glyph, style]);
  const runs: ReturnType<typeof runsOf> = [];
  for (const [column, cell] of row.entries()) {
    const last = runs.at(-1);
    if (last && kindOf(last.cell) === kindOf(cell)) {
      last.text += cell.glyph;
      last.count++;
    } else runs.push({ cell, column, text: cell.glyph, count: 1 });
  }
  return runs;
}

function drawRow(row: readonly Cell[], y: number): string {
  const drawn = runsOf(row).map(({ cell: { glyph, ink, ground, face }, column, text, count }) => {
    const box = { x: column * CELL.width, y, width: count * CELL.width };
    const behind = ground ? `<path d="M${box.x} ${y}h${box.width}v${CELL.height}H${box.x}z" fill="${ground}"/>` : '';
    if (glyph === ' ') return behind;
    const place = `x="${box.x}" y="${y + BASELINE}" textLength="${box.width}"`;
    return behind + (shapeOf(glyph, box, ink) ?? `<text ${place} fill="${ink}"${face}>${escapeMarkup(text)}</text>`);
  });
  return drawn.join('');
}

export async function screenshot(panes: readonly Pane[], columns: number, { bg, fg }: DiagramColors): Promise<string> {
  const screens = await Promise.all(panes.map(({ ansi }) => play(ansi, columns, fg)));
  const pitch = columns * CELL.width + 2 * MARGIN;
  const width = pitch * panes.length;
  const height = TITLE_BAR + 2 * MARGIN + CELL.height * Math.max(...screens.map((rows) => rows.length));
  const drawn = panes.flatMap(({ title }, at) => [
    `<text x="${(at + 0.5) * pitch}" y="22" text-anchor="middle" fill="${fg}" opacity=".6">${escapeMarkup(title)}</text>`,
    `<path d="M${at * pitch} ${TITLE_BAR}h${pitch}${at > 0 ? `M${at * pitch} 0V${height}` : ''}" stroke="${fg}" opacity=".18"/>`,
    `<g transform="translate(${at * pitch + MARGIN} ${TITLE_BAR + MARGIN})">`,
    ...(screens[at] ?? []).map((row, index) => drawRow(row, index * CELL.height)),
    '</g>',
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${FONT}>`,
    `<rect width="${width}" height="${height}" rx="10" fill="${bg}"/>`,
    ...drawn.filter(Boolean),
    '</svg>\n',
  ].join('\n');
}
