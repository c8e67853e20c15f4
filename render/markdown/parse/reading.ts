import type { Env, StateBlock } from 'markdown-it';
import type { Edit } from '../../diagnostics/diagnostic.ts';
import type { Report } from '../codes.ts';
import type { Block, Excerpt } from '../document.ts';
import type { Fenced } from './fenced.ts';

/** What the rules share while they read one document. markdown-it hands it to them as `env`. */
export interface Reading extends Env {
  readonly lines: readonly string[];
  readonly report: Report;
  /** Indentation can make code. In MDX it cannot. */
  readonly indentedCode: boolean;
  /** The directives that are open at the line being read, outermost first. */
  readonly open: Fenced[];
  /** The edits of two-colon openers that wait for their closers. */
  readonly twoColons: Edit[][];
  readonly footnoteLabels: Set<string>;
  /** Searches that ran to the end of the source in vain. They are rationed, to keep time linear. */
  futileSearches: number;
  /** Where some of those started, since a rule may be asked about one line several times. */
  readonly futileStarts: Set<number>;
  /** How many blocks have been begun. */
  blocks: number;
}

export const MOST_FUTILE_SEARCHES = 20;

export function readingOf(state: { readonly env: Env }): Reading {
  return state.env as Reading;
}

/** Runs a search for a closer, unless it or too many others have failed. `offset` is where it starts. */
export function rationed<Found>(state: StateBlock, offset: number, search: () => Found | undefined): Found | undefined {
  const reading = readingOf(state);
  if (reading.futileSearches >= MOST_FUTILE_SEARCHES || reading.futileStarts.has(offset)) return undefined;
  const found = search();
  if (found !== undefined) return found;
  reading.futileSearches++;
  reading.futileStarts.add(offset);
  return undefined;
}

/** A line without its indentation or the marks of the lists and quotes around it. `line` counts from 0. */
export function contentAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
}

export function indentAt(state: StateBlock, line: number): number {
  return state.sCount[line] ?? 0;
}

/** Whether a line is indented as far as code is. */
export function isDeep(state: StateBlock, line: number): boolean {
  return indentAt(state, line) - state.blkIndent >= 4;
}

/** Whether a line lies outside the list item that is being read. */
export function isOutdented(state: StateBlock, line: number): boolean {
  return !state.isEmpty(line) && indentAt(state, line) < state.blkIndent;
}

/** Places a text that runs to the end of a source line. `line` counts from 0. */
export function tailOf(text: string, line: number, { lines }: Pick<Reading, 'lines'>): Excerpt {
  return { text, line: line + 1, column: (lines[line]?.length ?? 0) - text.length + 1 };
}

/** What must stand before a new line for it to lie in the same lists and quotes as this position. */
export function marginAt({ line, column }: Pick<Excerpt, 'line' | 'column'>, lines: readonly string[]): string {
  return (lines[line - 1] ?? '').slice(0, Math.max(0, column - 1)).replace(/[^>\t]/g, ' ');
}

/** Hands over a finished block, and goes on reading at `next`, which counts from 0. */
export function pushBlock(state: StateBlock, block: Block, next: number): void {
  state.push('block', '', 0).meta = { block };
  state.line = next;
}
