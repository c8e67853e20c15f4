import type { Line } from '../text/span.ts';
import type { Attributes, ValuesOf } from './attribute.ts';
import type { Context } from './context.ts';
import type { DirectiveBlock } from './document.ts';

/**
 * `none`: the directive closes itself. `caption`: a few words of markdown. `lines`: one entry a line.
 * `diagram`: Mermaid. `verbatim`: any text at all, directives included.
 */
export type Body = 'none' | 'markdown' | 'caption' | 'lines' | 'diagram' | 'verbatim';

/** All there is to know of a directive. Parsing, validation, drawing and the manual each read this. */
export interface Directive<Declared extends Attributes = Attributes> {
  readonly name: string;
  /** What to use it for, as a sentence. */
  readonly purpose: string;
  /** Bare words on the opening fence are taken as the first of these that is text. */
  readonly attributes: Declared;
  readonly body: Body;
  /** What the body holds, in a few words, where its kind does not say enough. */
  readonly holds?: string;
  /** The directive that it must stand directly in. */
  readonly parent?: string;
  /** It is drawn in a frame, which grows to the height of those beside it. */
  readonly framed?: true;
  /** The fewest columns in which it reads well, apart from a markdown body. */
  readonly leastWidth: number;
  readonly example: string;
  /** The language that its body is highlighted in. */
  language?(values: ValuesOf<Declared>): string | undefined;
  draw(block: DirectiveBlock<ValuesOf<Declared>>, context: Context): Line[];
  /** Draws several that follow one another, where those line up as one. */
  drawRun?(blocks: readonly DirectiveBlock<ValuesOf<Declared>>[], context: Context): Line[];
}

/** Types a directive's `draw` by its attributes. */
export function directive<const Declared extends Attributes>(declaration: Directive<Declared>): Directive {
  return declaration as unknown as Directive;
}
