import type { Fix } from '../../../diagnostics/diagnostic.ts';
import type { Report } from '../../source/codes.ts';
import { parseLabel, unquote } from '../../source/label.ts';
import { inQuotes } from '../../source/quotes.ts';
import { partOf, quoted, rewrite, type Statement } from '../../source/statement.ts';
import type { MindmapNode, MindmapShape } from './model.ts';

const SHAPES: readonly (readonly [open: string, close: string, MindmapShape])[] = [
  ['((', '))', 'circle'],
  ['))', '((', 'bang'],
  ['{{', '}}', 'hexagon'],
  ['(-', '-)', 'cloud'],
  ['(', ')', 'rounded'],
  [')', '(', 'cloud'],
  ['[', ']', 'square'],
];

/** What Mermaid accepts: an id, any opening bracket, a label that is quoted or has no brackets, any closing one. */
const BRACKETED = /^[^([){}]*(\(\(|\)\)|\{\{|\(-|[([)])\s*("[^"]*"\s*|[^()\]}\s][^()\]}]*)(?:\)\)|\(\(|\}\}|[()\]])$/;

export function isBracketed(text: string): boolean {
  return BRACKETED.test(text);
}

function reportUnquoted(text: Statement, [open, close]: readonly [string, string], report: Report): void {
  const edit = rewrite(text, `${open}"${text.text.replaceAll('"', '#quot;')}"${close}`);
  const fix: Fix = { description: `Write it as ${open}"text"${close}.`, edits: [edit] };
  const cause = `Brackets give a node its shape, so Mermaid itself would refuse ${quoted(text.text)} without quotes.`;
  report('mindmap-unquoted-label', text, cause, fix);
}

function reportHiddenWords(statement: Statement, words: string, report: Report): void {
  const fix = { description: 'Write it as ["text"].', edits: [rewrite(statement, `[${inQuotes(statement.text)}]`)] };
  report('mermaid-misread', statement, `Mermaid itself would take ${quoted(words)} for an id, and hide it.`, fix);
}

/** Reads a node: plain text, or an optional id and a label in the brackets of a shape. */
export function readNode(statement: Statement, report: Report): MindmapNode {
  const { text } = statement;
  const idea = (raw: string, shape: MindmapShape): MindmapNode => ({
    label: parseLabel(raw, true),
    shape,
    children: [],
  });
  const start = text.search(/[([){}]/);
  if (start < 0) return idea(text, 'plain');
  const [, opener, label = ''] = BRACKETED.exec(text) ?? [];
  const closed = ([open, close]: (typeof SHAPES)[number]): boolean =>
    text.startsWith(open, start) && text.endsWith(close) && text.length > start + open.length + close.length;
  const [open, close, shape] = SHAPES.find((one) => (opener ? one[0] === opener : closed(one))) ?? [];
  // In `Hosting (free)` Mermaid takes the first word for an id and hides it, which no author means.
  const prose = open === '(' && text[start - 1] === ' ' && !label.startsWith('"');
  if (prose || !open || !close || !shape) {
    if (!opener) reportUnquoted(statement, ['[', ']'], report);
    else if (prose) reportHiddenWords(statement, text.slice(0, start).trim(), report);
    return idea(text, 'plain');
  }
  if (opener) return idea(unquote(open === '(-' ? label.replace(/-$/, '') : label), shape);
  const inner = partOf(statement, start + open.length, -close.length);
  reportUnquoted(inner, ['', ''], report);
  return idea(inner.text, shape);
}
