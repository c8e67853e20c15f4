const EIGHTHS = ' ▏▎▍▌▋▊▉';

/** A bar `length` cells long, to the nearest eighth (whole cells in ASCII). Anything above zero shows. */
export function bar(length: number, ascii: boolean): string {
  if (!(length > 0)) return '';
  if (ascii) return '#'.repeat(Math.max(1, Math.round(length)));
  const eighths = Math.max(1, Math.round(length * 8));
  return '█'.repeat(eighths >> 3) + EIGHTHS.charAt(eighths & 7).trim();
}
