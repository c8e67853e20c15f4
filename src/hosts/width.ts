import type { TerminalHost } from './host.ts';

/** Wider than this, prose is hard to read and a frame is mostly empty. */
const MOST_COLUMNS = 100;

/** The columns that a picture has in a host's terminal. */
export function roomIn(columns: number, { indent, sidebar }: Pick<TerminalHost, 'indent' | 'sidebar'>): number {
  return Math.max(1, columns - indent - (sidebar && columns > sidebar.above ? sidebar.columns : 0));
}

/** The width to draw at: the one asked for, where it fits. */
export function widthWithin(room: number, asked = MOST_COLUMNS): number {
  return Math.min(room, asked);
}
