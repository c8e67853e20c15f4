import { byPosition, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Screen } from '../../text/screen.ts';
import { type Line, spaced } from '../../text/span.ts';
import { declarationOf } from '../directives/index.ts';
import { embeddedDiagrams } from '../embedded-diagram.ts';
import type { Highlighter } from '../highlight/highlighter.ts';
import { closedTags } from '../inline/html.ts';
import { drawInline } from '../inline/index.ts';
import { FootnoteNumbers } from '../models/footnotes.ts';
import type { Document } from '../parse/index.ts';
import type { Context, DiagramDrawer } from './context.ts';
import { drawFootnotes } from './footnotes.ts';
import { ASCII_GLYPHS, UNICODE_GLYPHS } from './glyphs.ts';
import { leastWidth } from './least-width.ts';
import { blockStacker } from './stack.ts';

/** What the output can show, and the heavy parts, which the caller loads only for a document that needs them. */
interface Means {
  readonly color?: boolean;
  readonly hyperlinks?: boolean;
  readonly highlight?: Highlighter | undefined;
  readonly drawDiagram?: DiagramDrawer | undefined;
  readonly textWidth?: number | undefined;
}

export interface Drawn {
  readonly lines: Line[];
  readonly diagnostics: Diagnostic[];
}

function inlineDrawer(
  { lines, tokenize }: Document,
  footnotes: FootnoteNumbers,
  { color = false, hyperlinks = false, ascii }: Means & Screen,
): Context['inline'] {
  let closed: Set<string> | undefined;
  return ({ text, literalUnderscores = false }) =>
    drawInline(text, {
      color,
      hyperlinks,
      ascii,
      literalUnderscores,
      tokenize,
      closedTags: () => (closed ??= closedTags(lines)),
      footnoteNumber: (label) => footnotes.numberOf(label),
    });
}

/** Draws a document, and adds what is wrong with its diagrams to what reading it found. */
export function drawDocument(document: Document, screen: Screen, means: Means): Drawn {
  const diagnostics = [...document.diagnostics];
  const footnotes = new FootnoteNumbers(document.footnotes);
  const drawDiagram = embeddedDiagrams(means.drawDiagram, document.lines, diagnostics);
  const textWidth = Math.min(screen.width, means.textWidth ?? screen.width);
  const context: Context = {
    ...screen,
    width: textWidth,
    spare: screen.width - textWidth,
    inline: inlineDrawer(document, footnotes, { ...means, ...screen }),
    glyphs: screen.ascii ? ASCII_GLYPHS : UNICODE_GLYPHS,
    listDepth: 0,
    leastWidth,
    isFramed: (block) => block.kind === 'directive' && declarationOf(block).framed === true,
    highlight: means.highlight,
    blocks: blockStacker(),
    diagram(rows, line, { width, ascii, measure }) {
      const lines = drawDiagram(rows, line, { width, ascii, measure })?.lines ?? [];
      return lines.length > 0 ? [...lines] : undefined;
    },
  };
  const lines = spaced([context.blocks(document.blocks, context), drawFootnotes(footnotes, context)]);
  return { lines, diagnostics: diagnostics.sort(byPosition) };
}
