import type { Position } from '../../diagnostics/diagnostic.ts';
import type { Directive } from '../declaration/directive.ts';
import type { Excerpt, Fold } from '../document.ts';
import type { Written } from './attributes.ts';

/** A line that starts with two or more colons, at the position of the first. */
export interface Fence extends Position {
  readonly colons: number;
  /** What follows the colons. A closer has nothing there. */
  readonly rest: string;
  /** It was written with full-width colons, braces or equals signs, which are read as ASCII. */
  readonly fullWidth?: true;
}

/** A directive as it stands in the source. */
export interface Fenced {
  readonly opener: Fence;
  readonly name: string;
  /** Absent where the name means nothing. */
  readonly directive: Directive | undefined;
  readonly written: Written[];
  /** The opener and the option lines, to show should the directive not be drawn. */
  readonly head: Excerpt[];
  readonly fold?: Fold | undefined;
  rows: readonly Excerpt[];
  closer?: Fence | undefined;
  /** The number of the first line after the body, once that is known. */
  end?: number;
  /** It has no closer, and a tag inside a line ends it, so there is no place to add one. */
  endsMidLine?: true;
  /** How much less than the opener the end of the body is indented. */
  outdent?: number;
}

const OPENER = /^\s*(?:\{\s*\.?)?([A-Za-z][\w-]*)/;

/** The name in an opener, as it was written. */
export function nameOf({ rest }: Fence): string | undefined {
  return OPENER.exec(rest)?.[1];
}

export function isCloser(fence: Fence | undefined): fence is Fence & { readonly rest: '' } {
  return fence?.rest === '' && fence.colons > 2;
}

export function sourceOf({ line, column, colons, rest }: Fence): Excerpt {
  return { line, column, text: ':'.repeat(colons) + rest };
}
