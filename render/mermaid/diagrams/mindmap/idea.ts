import type { Fix } from '../../../diagnostic.ts';
import type { Report } from '../../codes.ts';
import { parseLabel } from '../../source/label.ts';
import { partOf, quoted, type Statement } from '../../source/statement.ts';
import type { Idea, IdeaShape } from './model.ts';

const SHAPES: readonly (readonly [open: string, close: string, IdeaShape])[] = [
  ['((', '))', 'circle'],
  ['))', '((', 'bang'],
  ['{{', '}}', 'hexagon'],
  ['(-', '-)', 'cloud'],
  ['(', ')', 'rounded'],
  [')', '(', 'cloud'],
  ['[', ']', 'square'],
];

function reportUnquoted(text: Statement, [open, close]: readonly [string, string], report: Report): void {
  const { line, column } = text;
  const end = { line, column: column + text.text.length };
  const edit = { start: { line, column }, end, text: `${open}"${text.text.replaceAll('"', '#quot;')}"${close}` };
  const fix: Fix = { description: `Write it as ${open}"text"${close}.`, edits: [edit] };
  const cause = `Brackets give a node its shape, so Mermaid itself would refuse ${quoted(text.text)} without quotes.`;
  report('mindmap-unquoted-label', text, cause, fix);
}

/** Reads a node: plain text, or an optional id and a label in the brackets of a shape. */
export function readIdea(statement: Statement, report: Report): Idea {
  const { text } = statement;
  const idea = (raw: string, shape: IdeaShape): Idea => ({ label: parseLabel(raw, true), shape, children: [] });
  const start = text.search(/[([){}]/);
  if (start < 0) return idea(text, 'plain');
  const brackets = SHAPES.find(
    ([open, close]) =>
      text.startsWith(open, start) && text.endsWith(close) && text.length > start + open.length + close.length,
  );
  if (!brackets) {
    reportUnquoted(statement, ['[', ']'], report);
    return idea(text, 'plain');
  }
  const [open, close, shape] = brackets;
  const inner = partOf(statement, start + open.length, -close.length);
  if (/^"[^"]*"$/.test(inner.text)) return idea(inner.text.slice(1, -1), shape);
  const refused = /[()\]}]/.test(inner.text);
  // In `Hosting (free)` Mermaid takes the first word for an id and hides it, which no author means.
  if (open === '(' && text[start - 1] === ' ') {
    if (refused) reportUnquoted(statement, ['[', ']'], report);
    return idea(text, 'plain');
  }
  if (refused) reportUnquoted(inner, ['', ''], report);
  return idea(inner.text, shape);
}
