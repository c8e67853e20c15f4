import type { Line } from '../../text/span.ts';

/** Colours code line for line, or gives nothing where it cannot. */
export type Highlighter = (lines: readonly string[], language: string) => Line[] | undefined;
