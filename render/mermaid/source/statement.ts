import type { Edit, Position } from '../../diagnostics/diagnostic.ts';
import { sanitizeInline } from '../../text/sanitize.ts';
import type { Report } from './codes.ts';

/** A line of source, or a part of one, without the white space around it. Its position is that of its first character. */
export interface Statement extends Position {
  readonly text: string;
  /** The cells of white space before it, for the types that nest by indentation. */
  readonly indent: number;
}

/** The part of a statement between two offsets, trimmed, with its own position. */
export function partOf(statement: Statement, start: number, end?: number): Statement {
  const raw = statement.text.slice(start, end);
  const text = raw.trimStart();
  return {
    text: text.trimEnd(),
    indent: statement.indent,
    line: statement.line,
    column: statement.column + start + raw.length - text.length,
  };
}

export function endOf({ line, column, text }: Statement): Position {
  return { line, column: column + text.length };
}

export function between(start: Position, end: Position, text: string): Edit {
  return { start: { line: start.line, column: start.column }, end: { line: end.line, column: end.column }, text };
}

export function rewrite(part: Statement, text: string): Edit {
  return between(part, endOf(part), text);
}

/** Drops a `%%` comment that follows a statement, unless it stands in quotes. */
export function withoutComment(statement: Statement): Statement {
  if (!statement.text.includes('%%')) return statement;
  for (const match of statement.text.matchAll(/"[^"]*"|(?<=^|[\s;])%%/g)) {
    if (match[0] === '%%') return partOf(statement, 0, match.index);
  }
  return statement;
}

/** Source text fit to stand in a message: quoted, short and free of control characters. */
export function quoted(text: string): string {
  const safe = sanitizeInline(text.length > 60 ? `${text.slice(0, 57)}...` : text);
  return `"${safe}"`;
}

/** Reports a statement that no rule of its diagram type reads. `expected` gives an example of one that is. */
export function reportUnread(statement: Statement, expected: string, report: Report): void {
  report('mermaid-syntax', statement, `Cannot read ${quoted(statement.text)}. Expected ${expected}.`);
}
