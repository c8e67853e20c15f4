// Lines and blocks are drawn as shapes, as terminals draw them, so that they join whatever font the reader has.
import { BAR_CELL } from '../bar.ts';
import { Arm, DOTTED, HEAVY, junctionOf, ROUNDED } from '../junctions.ts';

export const CELL = { width: 8, height: 18 } as const;

/** A run of one glyph, a cell high. */
interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

const LEFT_EIGHTHS = '▏▎▍▌▋▊▉█';
const LOWER_EIGHTHS = '▁▂▃▄▅▆▇';
const SHADES = '░▒▓';
const CORNER_RADIUS = 5;

export function rectangle({ x, y, width }: Box, height: number = CELL.height): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

/** The left edge of each cell of a run. */
function cellsOf({ x, width }: Box): number[] {
  return Array.from({ length: width / CELL.width }, (_, at) => x + at * CELL.width);
}

/** The arms of one weight. A line from side to side is drawn whole, so that its dashes run on. */
function armsPath(arms: number, weight: number, box: Box): string {
  const { x, y, width } = box;
  const [up, right, down, left] = [Arm.up, Arm.right, Arm.down, Arm.left].map((arm) => ((arms >> arm) & 3) === weight);
  const middleY = y + CELL.height / 2;
  const paths = cellsOf(box).map((start) => {
    const middleX = start + CELL.width / 2;
    const [levelEnd, uprightEnd] = [left ? start : start + CELL.width, up ? y : y + CELL.height];
    if (arms & ROUNDED && (left || right)) {
      return `M${levelEnd} ${middleY}Q${middleX} ${middleY} ${middleX} ${middleY + (up ? -1 : 1) * CORNER_RADIUS}V${uprightEnd}`;
    }
    const level = left === right ? '' : `M${middleX} ${middleY}H${levelEnd}`;
    return level + (up || down ? `M${middleX} ${up ? y : middleY}V${down ? y + CELL.height : middleY}` : '');
  });
  return (left && right ? `M${x} ${middleY}h${width}` : '') + paths.join('');
}

function lowerHeight(glyph: string): number {
  return (CELL.height * (LOWER_EIGHTHS.indexOf(glyph) + 1)) / 8;
}

function blockPath(glyph: string, box: Box, before: string): string | undefined {
  const lower = lowerHeight(glyph);
  const left = (CELL.width * (LEFT_EIGHTHS.indexOf(glyph) + 1)) / 8;
  if (glyph === '█' || SHADES.includes(glyph)) return rectangle(box);
  if (glyph === '▀') return rectangle(box, CELL.height / 2);
  if (lower > 0) return rectangle({ ...box, y: box.y + CELL.height - lower }, lower);
  if (left === 0 && glyph !== '▐') return undefined;
  const [offset, width] = left > 0 ? [0, left] : [CELL.width / 2, CELL.width / 2];
  // The tip of a bar is as high as the rest of it, which no glyph offers.
  const height = before.endsWith(BAR_CELL) ? lowerHeight(BAR_CELL) : CELL.height;
  return cellsOf(box)
    .map((x) => rectangle({ x: x + offset, y: box.y + CELL.height - height, width }, height))
    .join('');
}

/** Gives nothing for a glyph that is left to the font. `before` is the run to its left. */
export function shapeOf(glyph: string, box: Box, ink: string, before: string): string | undefined {
  const block = blockPath(glyph, box, before);
  const shade = (SHADES.indexOf(glyph) + 1) / 4;
  if (block) return `<path d="${block}" fill="${ink}"${shade > 0 ? ` opacity="${shade}"` : ''}/>`;
  const arms = junctionOf(glyph);
  if (!arms) return undefined;
  const dashes = arms & DOTTED ? ' stroke-dasharray="3"' : '';
  const strokes = [1, HEAVY].map((weight) => {
    const path = armsPath(arms, weight, box);
    return path && `<path d="${path}" fill="none" stroke="${ink}"${weight > 1 ? ' stroke-width="2"' : ''}${dashes}/>`;
  });
  return strokes.join('');
}
