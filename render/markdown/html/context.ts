import type { Line } from '../../text/span.ts';
import type { Block, Excerpt, Prose } from '../document.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import type { Html } from './markup.ts';

/** Inline markdown as markup, with its words for where only text will do, such as an `aria-label`. */
export interface Inline extends Html {
  readonly text: string;
}

/** A run of inline markdown between the block tags of a paragraph, such as `<div>` or `<h1>`. */
export interface Passage extends Inline {
  /** The level of the heading tag that it stands in. */
  readonly level: number | undefined;
}

/** A heading's place in the outline of its document. */
export interface Section {
  readonly id: string;
  /** The level that was written, or a lower number where levels were skipped. */
  readonly level: number;
}

/** The room that a block is drawn in as HTML, and all else that drawing takes. */
export interface HtmlContext {
  /** Pixels, on a wide screen. Only diagrams and rows of columns depend on it; the browser fits the rest. */
  readonly width: number;
  readonly highlight: Highlighter | undefined;
  /** Draws blocks one below another. */
  readonly blocks: (blocks: readonly Block[], context: HtmlContext) => Html;
  /** The fewest characters in which blocks still read well. */
  readonly leastWidth: (blocks: readonly Block[]) => number;
  readonly inline: (prose: Prose) => Inline;
  readonly passages: (prose: Prose) => Passage[];
  /** A line of highlighted code, in colours that can be read on this page. */
  readonly spans: (line: Line) => Html;
  /** Notes the next heading of the document. */
  readonly section: (level: number, text: string) => Section;
  /** Draws Mermaid source as SVG, or gives nothing where it cannot. */
  readonly diagram: (rows: readonly Excerpt[], line: number, width: number) => Html | undefined;
}

/** The padding and border of a card, on both sides together. */
export const CARD_INSET = 42;

export function inset(context: HtmlContext, by: number): HtmlContext {
  return { ...context, width: Math.max(1, context.width - by) };
}
