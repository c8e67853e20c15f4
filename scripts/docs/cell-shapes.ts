// Lines and blocks are drawn as shapes, as terminals draw them, so that they join whatever font the reader has.

export const CELL = { width: 8, height: 18 } as const;

/** A run of one glyph, a cell high. */
interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

const REACHES = { up: '│└┘├┤┴┼╎┆', down: '│┌┐├┤┬┼╎┆', left: '─┐┘┬┴┤┼━╌┄', right: '─┌└┬┴├┼━╌┄' };
const ARCS: Readonly<Record<string, readonly [across: number, down: number]>> = {
  '╭': [1, 1],
  '╮': [-1, 1],
  '╰': [1, -1],
  '╯': [-1, -1],
};
const EIGHTHS = '▏▎▍▌▋▊▉█';
const LOWER_EIGHTHS = '▁▂▃▄▅▆▇';

function lineOf(glyph: string, { x, y, width }: Box): string {
  const [middleX, middleY] = [x + CELL.width / 2, y + CELL.height / 2];
  const arc = ARCS[glyph];
  if (arc) {
    const [dx, dy] = [(arc[0] * CELL.width) / 2, (arc[1] * CELL.height) / 2];
    return `M${middleX + dx} ${middleY}q${-dx} 0 ${-dx} ${arc[1] * 5}V${middleY + dy}`;
  }
  const [up, down, left, right] = Object.values(REACHES).map((glyphs) => glyphs.includes(glyph));
  const level = left || right ? `M${left ? x : middleX} ${middleY}H${right ? x + width : middleX}` : '';
  const uprights = Array.from(
    { length: up || down ? width / CELL.width : 0 },
    (_, at) => `M${middleX + at * CELL.width} ${up ? y : middleY}V${down ? y + CELL.height : middleY}`,
  );
  return level + uprights.join('');
}

function blockOf(glyph: string, { x, y, width }: Box): string | undefined {
  const height = (CELL.height * (LOWER_EIGHTHS.indexOf(glyph) + 1)) / 8;
  if (height > 0) return `M${x} ${y + CELL.height}h${width}v${-height}h${-width}z`;
  const eighths = { '▐': 4, '░': 8 }[glyph] ?? EIGHTHS.indexOf(glyph) + 1;
  if (eighths === 0) return undefined;
  const filled = (width * eighths) / 8;
  return `M${glyph === '▐' ? x + filled : x} ${y}h${filled}v${CELL.height}h${-filled}z`;
}

/** Gives nothing for a glyph that is left to the font. */
export function shapeOf(glyph: string, box: Box, ink: string): string | undefined {
  const block = blockOf(glyph, box);
  if (block) return `<path d="${block}" fill="${ink}"${glyph === '░' ? ' opacity=".25"' : ''}/>`;
  const line = lineOf(glyph, box);
  const stroke = glyph === '━' ? ' stroke-width="2"' : '╌╎┄┆'.includes(glyph) ? ' stroke-dasharray="3"' : '';
  return line ? `<path d="${line}" fill="none" stroke="${ink}"${stroke}/>` : undefined;
}
