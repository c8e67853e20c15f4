import { byPosition, type Diagnostic, reporter } from '../diagnostics/diagnostic.ts';
import type { Screen } from '../text/screen.ts';
import { type Line, spaced } from '../text/span.ts';
import { MARKDOWN_CODES, type Report } from './codes.ts';
import type { Context, DiagramDrawer, Highlighter } from './context.ts';
import type { Prose } from './document.ts';
import { embeddedDiagrams } from './embedded-diagram.ts';
import { Footnotes } from './footnotes.ts';
import { ASCII_GLYPHS, UNICODE_GLYPHS } from './glyphs.ts';
import { badgeColors } from './inline/badge-color.ts';
import { closedTags } from './inline/html.ts';
import { drawInline } from './inline/index.ts';
import type { Document } from './parse/index.ts';
import { blockStacker } from './stack.ts';

/** What the output can show, and the heavy parts, which the caller loads only for a document that needs them. */
interface Means {
  readonly color?: boolean;
  readonly hyperlinks?: boolean;
  readonly highlight?: Highlighter | undefined;
  readonly drawDiagram?: DiagramDrawer | undefined;
}

export interface Drawn {
  readonly lines: Line[];
  readonly diagnostics: Diagnostic[];
}

function inlineDrawers(
  { lines, tokenize }: Document,
  footnotes: Footnotes,
  { color = false, hyperlinks = false, ascii }: Means & Screen,
  report: Report,
): Pick<Context, 'inline' | 'label'> {
  const colorOf = badgeColors(lines, report);
  let closed: Set<string> | undefined;
  const draw = (prose: Prose, literalUnderscores: boolean): Line[] =>
    drawInline(prose.text, {
      color,
      hyperlinks,
      ascii,
      literalUnderscores,
      tokenize,
      closedTags: () => (closed ??= closedTags(lines)),
      footnoteNumber: (label) => footnotes.numberOf(label),
      badgeColor: (token) => colorOf(token, prose),
    });
  return { inline: (prose) => draw(prose, false), label: (text, line) => (text ? draw({ text, line }, true) : []) };
}

/** Draws a document and gives all that is wrong with it. Validation is this too, with the lines set aside. */
export function drawDocument(document: Document, screen: Screen, means: Means): Drawn {
  const diagnostics = [...document.diagnostics];
  const report = reporter(MARKDOWN_CODES, diagnostics);
  const footnotes = new Footnotes(document.footnotes);
  const context: Context = {
    ...screen,
    ...inlineDrawers(document, footnotes, { ...means, ...screen }, report),
    glyphs: screen.ascii ? ASCII_GLYPHS : UNICODE_GLYPHS,
    listDepth: 0,
    report,
    highlight: means.highlight,
    blocks: blockStacker(),
    diagram: embeddedDiagrams(means.drawDiagram, document.lines, diagnostics),
  };
  const lines = spaced([context.blocks(document.blocks, context), footnotes.draw(context)]);
  return { lines, diagnostics: diagnostics.sort(byPosition) };
}
