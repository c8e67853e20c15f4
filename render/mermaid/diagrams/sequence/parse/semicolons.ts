import type { Edit } from '../../../../diagnostics/diagnostic.ts';
import type { Report } from '../../../source/codes.ts';
import { partOf, type Statement } from '../../../source/statement.ts';

/** A line cut at its semicolons. Those of Mermaid's entities do not count, nor do those in a comment. */
export function piecesOf(line: Statement): Statement[] {
  if (!line.text.includes(';')) return [line];
  const pieces: Statement[] = [];
  let start = 0;
  let inText = false;
  for (const { 0: mark, index } of line.text.matchAll(/#\w+;|[#;:]|%%/g)) {
    if (mark === '#' || (mark === '%%' && !inText)) break;
    inText = mark === ':' || (inText && mark !== ';');
    if (mark !== ';') continue;
    pieces.push(partOf(line, start, index));
    start = index + 1;
  }
  pieces.push(partOf(line, start));
  return pieces.filter(({ text }) => text !== '' && !/^(?:%%|#(?!\w+;))/.test(text));
}

/** The stretch of a line from one of its pieces to a later one, with the semicolon of a final `&gt;` or the like. */
export function rejoin(line: Statement, first: Statement, last: Statement): Statement {
  const end = last.column - line.column + last.text.length;
  const entity = line.text[end] === ';' && /&[a-z]{2,8}$/.test(last.text.slice(-9));
  return partOf(line, first.column - line.column, entity ? end + 1 : end);
}

export function reportSemicolons(statement: Statement, report: Report): void {
  const { line, column, text } = statement;
  const edits: Edit[] = [];
  for (const { 0: written, index } of text.matchAll(/#\w+;|&[a-z]{2,8};|;/g)) {
    if (written.startsWith('#')) continue;
    const start = { line, column: column + index };
    edits.push({ start, end: { line, column: start.column + 1 }, text: written === ';' ? '#59;' : '#' });
  }
  const cause = 'A semicolon ends a statement, so Mermaid itself would refuse the text after it.';
  const description = 'Write "#59;" for a semicolon, and an entity such as "&lt;" as "#lt;".';
  report('sequence-semicolon', edits[0]?.start ?? statement, cause, { description, edits });
}
