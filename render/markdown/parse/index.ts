import type { Token } from 'markdown-it';
import { type Diagnostic, reporter } from '../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../diagnostics/limits.ts';
import { splitLines } from '../../text/sanitize.ts';
import { MARKDOWN_CODES } from '../codes.ts';
import type { Block, Footnote, Needs } from '../document.ts';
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
  readonly needs: Needs;
  readonly diagnostics: readonly Diagnostic[];
  /** Reads inline markdown, with the document's link and footnote definitions. */
  tokenize(text: string): Token[];
}

/** Throws a `RenderError` past a limit. */
export function parseDocument(source: string, mermaidFences: boolean): Document {
  checkLimit('characters', source.length);
  const lines = splitLines(source);
  const diagnostics: Diagnostic[] = [];
  const report = reporter(MARKDOWN_CODES, diagnostics);
  const reading: Reading = {
    lines,
    report,
    open: [],
    twoColons: [],
    footnoteLabels: new Set(),
    futileSearches: 0,
    blocks: 0,
  };
  const md = parser();
  const tokens: Token[] = [];
  md.block.parse(lines.join('\n'), md, reading, tokens);
  const outline = outlineOf(tokens);
  checkNesting(outline, reading);
  const needs = { languages: new Set<string>(), diagrams: false };
  const building: Building = { reading, mermaidFences, needs, footnotes: [] };
  const blocks = buildBlocks(outline, building);
  checkWholeSource(blocks, reading);
  const tokenize = (text: string): Token[] => {
    const inline: Token[] = [];
    md.inline.parse(text, md, reading, inline);
    return inline;
  };
  return { lines, blocks, footnotes: building.footnotes, needs, diagnostics, tokenize };
}
