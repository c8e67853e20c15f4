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
  /** The first number, if the list is numbered. */
  readonly start: number | undefined;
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

export interface Table {
  readonly kind: 'table';
  readonly line: number;
  readonly aligns: readonly Align[];
  readonly head: readonly Prose[];
  /** A row may have fewer cells than the head. */
  readonly rows: readonly (readonly Prose[])[];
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

export type Block = Paragraph | Heading | List | Quote | Code | Table | Lines | Rule | DirectiveBlock;

export interface Footnote {
  readonly label: string;
  readonly blocks: readonly Block[];
}

/** What must be loaded before a document is drawn. */
export interface Needs {
  readonly languages: Set<string>;
  diagrams: boolean;
}
