import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Screen } from '../../text/screen.ts';
import type { Line } from '../../text/span.ts';
import type { Block, Excerpt, Prose } from '../document.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import type { Glyphs } from './glyphs.ts';

export type DiagramDrawer = (
  source: string,
  screen: Screen,
) => { readonly lines: readonly Line[]; readonly diagnostics: readonly Diagnostic[] };

/** The room that a block is drawn in, and all else that drawing takes. */
export interface Context extends Screen {
  /** Columns beyond `width` that code, tables and diagrams may take if they need them. Frames grow to hold those. */
  readonly spare: number;
  readonly glyphs: Glyphs;
  /** How many lists stand around the block. */
  readonly listDepth: number;
  /** By a tile's model, the rows that each of its parts takes to line up with the tiles beside it. */
  readonly partHeights?: ReadonlyMap<unknown, readonly number[]>;
  readonly highlight: Highlighter | undefined;
  /** Draws blocks one below another, with a blank line between them unless they are `tight`. */
  readonly blocks: (blocks: readonly Block[], context: Context, tight?: boolean) => Line[];
  /** The fewest columns in which blocks still read well. Whatever they are given, they fit. */
  readonly leastWidth: (blocks: readonly Block[]) => number;
  /** Whether a block is drawn in a frame that can grow to the height of those beside it. */
  readonly isFramed: (block: Block) => boolean;
  /** Inline markdown as lines that are not yet wrapped. */
  readonly inline: (prose: Prose) => Line[];
  /** Draws Mermaid source, or gives nothing where it cannot. */
  readonly diagram: (rows: readonly Excerpt[], line: number, screen: Screen) => Line[] | undefined;
}

/** Frames and indents are given up where they would leave text less room than this. */
export const LEAST_ROOM = 10;

export function narrowed(context: Context, by: number): Context {
  return { ...context, width: Math.max(1, context.width - by) };
}

/** All the room there is, for a block that takes only as much as it needs. */
export function widened(context: Context): Context {
  return { ...context, width: context.width + context.spare, spare: 0 };
}
