import type { Position } from '../diagnostics/diagnostic.ts';
import type { Align } from '../text/span.ts';

/** Source text as written, at the position of its first character. */
export interface Excerpt extends Position {
  readonly text: string;
}

/** Inline markdown as written, and the line that it starts on. */
export interface Prose {
  readonly text: string;
  readonly line: number;
  /** Underscores do not mark emphasis, as in `__init__.py`. */
  readonly literalUnderscores?: true;
}

interface Paragraph extends Prose {
  readonly kind: 'paragraph';
}

export interface Heading extends Prose {
  readonly kind: 'heading';
  readonly level: number;
}

export interface List {
  readonly kind: 'list';
  readonly line: number;
  /** The number of each item, if the list is numbered. */
  readonly numbers: readonly number[] | undefined;
  readonly loose: boolean;
  readonly items: readonly (readonly Block[])[];
}

export interface Quote {
  readonly kind: 'quote';
  readonly line: number;
  readonly blocks: readonly Block[];
}

export interface Code {
  readonly kind: 'code';
  readonly line: number;
  /** The language, and whatever follows it. */
  readonly info: string;
  readonly rows: readonly Excerpt[];
}

export interface Cell extends Prose {
  /** The first column that it covers, counted from 0. */
  readonly column: number;
  readonly colSpan: number;
  readonly rowSpan: number;
  /** It names its column or its row. */
  readonly header: boolean;
  readonly align: Align;
  /** What a cell of an HTML table holds in place of text, if that is code, a list or several paragraphs. */
  readonly blocks?: readonly Block[];
}

/** The cells that start in a row. They and those that reach down from above may leave columns empty. */
export type Row = readonly Cell[];

export interface Table {
  readonly kind: 'table';
  readonly line: number;
  readonly caption?: Prose | undefined;
  readonly columns: number;
  /** One row in a markdown table, and any number in an HTML table. No cell reaches from here into `rows`. */
  readonly head: readonly Row[];
  readonly rows: readonly Row[];
}

/** Maths set apart from the text. */
export interface DisplayMath {
  readonly kind: 'math';
  readonly line: number;
  /** All of it as Unicode, if it is simple enough. */
  readonly unicode: string | undefined;
  /** As it was written, delimiters and all. */
  readonly rows: readonly Excerpt[];
}

/** A block that is nothing but its lines: a diagram in a backtick fence, front matter, or a faulty part. */
export interface Lines {
  readonly kind: 'diagram' | 'front-matter' | 'source';
  readonly line: number;
  readonly rows: readonly Excerpt[];
}

interface Rule {
  readonly kind: 'rule';
  readonly line: number;
}

/** How a box starts that its reader may fold away, as a `details` element does. */
export type Fold = 'open' | 'closed';

/** A directive in a document. */
export interface DirectiveBlock {
  readonly kind: 'directive';
  readonly line: number;
  readonly name: string;
  /** What its declaration read, and draws. */
  readonly model: unknown;
  /** The body, if it is markdown. */
  readonly blocks: readonly Block[];
}

export type Block = Paragraph | Heading | List | Quote | Code | Table | DisplayMath | Lines | Rule | DirectiveBlock;

export interface Footnote {
  readonly label: string;
  readonly blocks: readonly Block[];
}

/** Where a directive stands that was written under its own name, and what it was read as. Lines count from 1. */
export interface DirectiveRange extends Position {
  readonly name: string;
  readonly lastLine: number;
  /** The directive, or its source if that is faulty. */
  readonly blocks: readonly Block[];
  /** A body of markdown on lines of its own. */
  readonly body?: { readonly line: number; readonly lastLine: number; readonly blocks: readonly Block[] } | undefined;
}

/** What must be loaded before a document is drawn. */
export interface Needs {
  readonly languages: Set<string>;
  diagrams: boolean;
}
