import type { Token } from 'markdown-it';
import { byPosition, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../diagnostics/limits.ts';
import type { Span } from '../../text/span.ts';
import type { Color } from '../../theme/palette.ts';
import { embeddedDiagrams } from '../embedded-diagram.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import { closedTags } from '../inline/html.ts';
import type { Document } from '../parse/index.ts';
import { leastWidth } from '../text/least-width.ts';
import { blocksHtml } from './blocks/index.ts';
import type { HtmlContext, Inline, Passage } from './context.ts';
import { HtmlFootnotes } from './footnotes.ts';
import { passagesOf } from './inline.ts';
import { attribute, type Html, html, stacked } from './markup.ts';
import { Outline } from './outline.ts';

export type PictureDrawer = (
  source: string,
  width: number,
) => { readonly picture: Html; readonly title: string; readonly diagnostics: readonly Diagnostic[] };

/** The heavy parts, which the caller loads only for a document that needs them. */
export interface HtmlMeans {
  /** Pixels. */
  readonly width: number;
  readonly highlight?: Highlighter | undefined;
  /** The CSS for a colour that `highlight` gives. */
  readonly codeColor: (color: Color) => string | undefined;
  readonly drawPicture?: PictureDrawer | undefined;
}

export interface DrawnHtml {
  readonly body: Html;
  /** The words of its main heading, or else the title of its first diagram. It may be empty. */
  readonly title: string;
  readonly hasTopHeading: boolean;
  /** It has buttons, which need the script. */
  readonly hasDiagrams: boolean;
  readonly diagnostics: Diagnostic[];
}

function joined(passages: readonly Passage[]): Inline {
  return {
    markup: passages.map(({ markup }) => markup).join('<br>'),
    text: passages.map(({ text }) => text).join(' '),
  };
}

function spanHtml({ text, style = {} }: Span, codeColor: HtmlMeans['codeColor']): Html {
  const color = style.color && codeColor(style.color);
  const rules = [color && `color:${color}`, style.bold && 'font-weight:600', style.italic && 'font-style:italic'];
  const css = rules.filter(Boolean).join(';');
  return css && text.trim() ? html`<span${attribute('style', css)}>${text}</span>` : html`${text}`;
}

/** What the parts of a document share while they are drawn. */
interface Shared extends Pick<HtmlContext, 'section' | 'diagram'> {
  footnoteMark(label: string): Html;
}

export function htmlContext(document: Document, means: HtmlMeans, shared: Shared): HtmlContext {
  const { width, highlight, codeColor } = means;
  const { section, diagram, footnoteMark } = shared;
  let closed: Set<string> | undefined;
  // One long definition can be referred to many times over, and is written out for each.
  let addresses = 0;
  const tokenize = (text: string, line: number): Token[] => {
    const tokens = document.tokenize(text);
    for (const { attrs } of tokens) for (const [, value] of attrs ?? []) addresses += String(value).length;
    checkLimit('addresses', addresses, { line, column: 1 });
    return tokens;
  };
  const passages: HtmlContext['passages'] = (prose) =>
    passagesOf(prose, {
      tokenize: (text) => tokenize(text, prose.line),
      closedTags: () => (closed ??= closedTags(document.lines)),
      footnoteMark,
    });
  return {
    width,
    highlight,
    leastWidth,
    passages,
    blocks: blocksHtml,
    inline: (prose) => joined(passages(prose)),
    spans: (line) => html`${line.map((span) => spanHtml(span, codeColor))}`,
    section,
    diagram,
  };
}

/** Draws a document as HTML, and adds what is wrong with its diagrams to what reading it found. */
export function drawHtml(document: Document, means: HtmlMeans): DrawnHtml {
  const diagnostics = [...document.diagnostics];
  const footnotes = new HtmlFootnotes(document.footnotes);
  const outline = new Outline();
  const drawDiagram = embeddedDiagrams(means.drawPicture, document.lines, diagnostics);
  let diagramTitle: string | undefined;
  const context = htmlContext(document, means, {
    footnoteMark: (label) => footnotes.mark(label),
    section: (level, text) => outline.add(level, text),
    diagram(rows, line, room) {
      const drawn = drawDiagram(rows, line, room);
      diagramTitle ??= drawn?.title;
      return drawn?.picture;
    },
  });
  const body = stacked([context.blocks(document.blocks, context), footnotes.draw(context)]);
  return {
    body,
    title: outline.title || (diagramTitle ?? ''),
    hasTopHeading: outline.topLevel === 1,
    hasDiagrams: diagramTitle !== undefined,
    diagnostics: diagnostics.sort(byPosition),
  };
}
