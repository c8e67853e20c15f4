import type { Token } from 'markdown-it';
import { byPosition, type Diagnostic, reporter } from '../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../diagnostics/limits.ts';
import { splitLines } from '../../text/sanitize.ts';
import { MARKDOWN_CODES, type Report } from '../codes.ts';
import type { Reader } from '../declaration/directive.ts';
import type { Block, DirectiveRange, Footnote, Needs, Prose } from '../document.ts';
import { checkBadges } from '../inline/badge-color.ts';
import { proseOf, walk } from '../walk.ts';
import { type Building, buildBlocks } from './build.ts';
import { checkNesting } from './nesting.ts';
import { outlineOf } from './outline.ts';
import { parser } from './parser.ts';
import type { Reading } from './reading.ts';
import { checkWholeSource } from './whole-source.ts';

export interface Document {
  readonly lines: readonly string[];
  readonly blocks: readonly Block[];
  readonly footnotes: readonly Footnote[];
  /** In the order of their lines. */
  readonly ranges: readonly DirectiveRange[];
  readonly needs: Needs;
  readonly diagnostics: readonly Diagnostic[];
  /** Reads inline markdown, with the document's link and footnote definitions. */
  tokenize(text: string): Token[];
}

/** A reader that notes in `texts` the inline markdown that directives read. */
function readerOf(report: Report, texts: Prose[]): Reader {
  const noted = (prose: Prose): Prose => {
    texts.push(prose);
    return prose;
  };
  return {
    report,
    prose: (text, line) => noted({ text, line }),
    label: (text, line) => noted({ text: text ?? '', line, literalUnderscores: true }),
  };
}

/** Reads a document and finds all that is wrong with it, but for its diagrams. Throws a `RenderError` past a limit. */
export function parseDocument(source: string, mermaidFences: boolean, indentedCode = true): Document {
  checkLimit('characters', source.length);
  const lines = splitLines(source);
  const diagnostics: Diagnostic[] = [];
  const report = reporter(MARKDOWN_CODES, diagnostics);
  const reading: Reading = {
    lines,
    report,
    indentedCode,
    open: [],
    twoColons: [],
    footnoteLabels: new Set(),
    futileSearches: 0,
    futileStarts: new Set(),
    blocks: 0,
  };
  const md = parser();
  const tokens: Token[] = [];
  md.block.parse(lines.join('\n'), md, reading, tokens);
  const outline = outlineOf(tokens);
  checkNesting(outline, reading);
  const needs = { languages: new Set<string>(), diagrams: false };
  const texts: Prose[] = [];
  // Of two faults at one place, that of the fences or of the whole source is the cause, and comes first.
  const inBodies: Diagnostic[] = [];
  const reader = readerOf(reporter(MARKDOWN_CODES, inBodies), texts);
  const building: Building = { reading, reader, mermaidFences, needs, footnotes: [], ranges: [] };
  const blocks = buildBlocks(outline, building);
  checkWholeSource(blocks, reading);
  const tokenize = (text: string): Token[] => {
    const inline: Token[] = [];
    md.inline.parse(text, md, reading, inline);
    return inline;
  };
  walk([...blocks, ...building.footnotes.flatMap((note) => note.blocks)], (block) => {
    for (const prose of proseOf(block)) texts.push(prose);
  });
  checkBadges(texts, lines, tokenize, reader.report);
  return {
    lines,
    blocks,
    footnotes: building.footnotes,
    ranges: building.ranges.sort(byPosition),
    needs,
    diagnostics: diagnostics.concat(inBodies).sort(byPosition),
    tokenize,
  };
}
