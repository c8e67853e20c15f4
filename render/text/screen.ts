import type { Measure } from './span.ts';
import { cells, cjkCells } from './width.ts';

/** The room that text is drawn in. A nested block gets a narrower copy. */
export interface Screen {
  /** Cells; `Infinity` where there is no limit. */
  readonly width: number;
  /** Frames, bars and marks use ASCII alone. The author's own text is never altered. */
  readonly ascii: boolean;
  readonly measure: Measure;
}

export interface ScreenOptions {
  /** Draw with ASCII characters only. */
  readonly useAscii?: boolean | undefined;
  /** Count characters of ambiguous width as two cells. */
  readonly cjk?: boolean | undefined;
}

export function screenOf(width: number, { useAscii = false, cjk = false }: ScreenOptions = {}): Screen {
  // Box drawing is itself of ambiguous width, so only ASCII frames line up in such a terminal.
  return { width, ascii: useAscii || cjk, measure: cjk ? cjkCells : cells };
}

const VERY_WIDE = 120;
const READING_WIDTH = 100;

/** How much of a terminal's width prose and bars take, where nobody has asked for a width. */
export function textWidthIn(columns: number): number {
  return columns > VERY_WIDE ? READING_WIDTH : columns;
}
