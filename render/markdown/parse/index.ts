import type { Token } from 'markdown-it';
import { type Diagnostic, reporter } from '../../diagnostic.ts';
import { checkLimit } from '../../limits.ts';
import { sanitize, splitLines } from '../../text/sanitize.ts';
import { MARKDOWN_CODES } from '../codes.ts';
import type { Block, Footnote, Needs } from '../document.ts';
import { type Building, buildBlocks } from './build.ts';
import { checkNesting } from './nesting.ts';
import { outlineOf } from './outline.ts';
import { parser } from './parser.ts';
import type { Reading } from './reading.ts';

export interface Document {
  readonly lines: readonly string[];
  readonly blocks: readonly Block[];
  readonly footnotes: readonly Footnote[];
  readonly needs: Needs;
  readonly diagnostics: readonly Diagnostic[];
  /** Reads inline markdown, with the document's link and footnote definitions. */
  tokenize(text: string): Token[];
}

function checkControls({ lines, report }: Reading): void {
  const at = lines.findIndex((line) => sanitize(line) !== line);
  const line = lines[at];
  if (line === undefined) return;
  const clean = sanitize(line);
  let column = 1;
  while (line[column - 1] === clean[column - 1]) column++;
  const message = 'Control characters and escape codes, from here on, are left out of the drawing.';
  report('control-characters', { line: at + 1, column }, message);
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
  checkControls(reading);
  const md = parser();
  const tokens: Token[] = [];
  md.block.parse(lines.join('\n'), md, reading, tokens);
  const outline = outlineOf(tokens);
  checkNesting(outline, reading);
  const needs = { languages: new Set<string>(), diagrams: false };
  const building: Building = { reading, mermaidFences, needs, footnotes: [] };
  const blocks = buildBlocks(outline, building);
  const tokenize = (text: string): Token[] => {
    const inline: Token[] = [];
    md.inline.parse(text, md, reading, inline);
    return inline;
  };
  return { lines, blocks, footnotes: building.footnotes, needs, diagnostics, tokenize };
}
