import type { Position } from '../../diagnostics/diagnostic.ts';
import type { Line } from '../../text/span.ts';
import type { Report } from '../codes.ts';
import type { Block, Excerpt, Fold, Prose } from '../document.ts';
import type { HtmlContext } from '../html/context.ts';
import type { Html } from '../html/markup.ts';
import type { Context } from '../text/context.ts';
import type { Attributes, ValuesOf } from './attribute.ts';
import type { DirectiveSyntax } from './syntax.ts';

/** A directive as it was written, at the position of its opening fence. */
export interface DirectiveSource<Values = Readonly<Record<string, unknown>>> extends Position {
  readonly directive: DirectiveSyntax;
  readonly values: Values;
  /** Where each value was written. */
  readonly written: ReadonlyMap<string, Excerpt>;
  /** The body, if it is markdown. */
  readonly blocks: readonly Block[];
  /** The body, if it is not. */
  readonly rows: readonly Excerpt[];
  /** Only another tool's syntax can ask for it, and only a page can fold. */
  readonly fold?: Fold | undefined;
}

/** What a directive is read with. Inline markdown goes into a model through it, so that its badges are checked. */
export interface Reader {
  readonly report: Report;
  prose(text: string, line: number): Prose;
  /** A title or a name, where underscores are literal, as in `__init__.py`. It is empty where none was written. */
  label(text: string | undefined, line: number): Prose;
}

/** All there is to know of a directive: how it is written, how it is read into a model, and how that is drawn. */
export interface Directive<Declared extends Attributes = Attributes, Model = unknown>
  extends DirectiveSyntax<Declared> {
  /** Its text is drawn in a frame, which grows to the height of those beside it. */
  readonly framed?: true;
  /** The fewest columns in which its text reads well, apart from a markdown body. */
  readonly leastWidth: number;
  /** The language that its body is highlighted in. */
  language?(values: ValuesOf<Declared>): string | undefined;
  /** The same, where it is the body that tells. */
  languages?(model: Model): readonly string[];
  /** Reports all that is wrong with it. Drawing reports nothing. */
  read(source: DirectiveSource<ValuesOf<Declared>>, reader: Reader): Model;
  toText(model: Model, context: Context): Line[];
  /** Draws several that follow one another, where those line up as one. */
  runToText?(models: readonly Model[], context: Context): Line[];
  toHtml(model: Model, context: HtmlContext): Html;
  runToHtml?(models: readonly Model[], context: HtmlContext): Html;
}

/** Types a directive's `read` by its attributes, and its drawing by what `read` gives. */
export function directive<const Declared extends Attributes, Model>(
  declaration: Directive<Declared, Model>,
): Directive<Attributes, Model> {
  return declaration as unknown as Directive<Attributes, Model>;
}

/** The model of a block, if the block is that directive. */
export function modelOf<Model>(block: Block | undefined, directive: Directive<Attributes, Model>): Model | undefined {
  return block?.kind === 'directive' && block.name === directive.name ? (block.model as Model) : undefined;
}
