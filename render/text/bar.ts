/** An eighth lower than its row, which leaves a gap under the bar above. Full blocks would merge with it. */
export const BAR_CELL = '▇';
const EIGHTHS = ' ▏▎▍▌▋▊▉';

/** A bar `length` cells long, to the nearest cell. Anything above zero shows. */
export function bar(length: number, ascii: boolean): string {
  return length > 0 ? (ascii ? '#' : BAR_CELL).repeat(Math.max(1, Math.round(length))) : '';
}

/** A bar to the nearest eighth of a cell. The rest of its last cell is blank, so no track can follow it. */
export function fineBar(length: number, ascii: boolean): string {
  if (ascii || !(length > 0)) return bar(length, ascii);
  const eighths = Math.max(1, Math.round(length * 8));
  return BAR_CELL.repeat(eighths >> 3) + EIGHTHS.charAt(eighths & 7).trim();
}
