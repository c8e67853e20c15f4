// Text for the pipeline's parser is put together from rows of the source, and what it reads is put back in their places.
import type { Root } from 'mdast';
import type { Point } from 'unist';
import type { DirectiveRange, Excerpt } from '../../render/markdown/document.ts';
import { visitNodes } from './nodes.ts';

/** The lines of a body, without the marks of the quotes around it, or an indentation that all so far have shared. */
export function bodyRows({ line, column, body }: DirectiveRange, lines: readonly string[]): Excerpt[] {
  if (!body) return [];
  const lead = lines[line - 1]?.slice(0, column - 1) ?? '';
  const quotes = new RegExp(`^(?:[ \\t]*> ?){0,${lead.split('>').length - 1}}`);
  const [first] = body.blocks;
  const startsAsCode = first?.kind === 'code' && first.rows[0]?.line === first.line;
  let margin = startsAsCode ? lead.replace(/.*> ?/, '').length : Number.POSITIVE_INFINITY;
  return lines.slice(body.line - 1, body.lastLine).map((whole, at) => {
    const unquoted = whole.replace(quotes, '');
    const indent = unquoted.search(/[^ \t]/);
    if (indent >= 0) margin = Math.min(margin, indent);
    const text = unquoted.slice(margin);
    return { text, line: body.line + at, column: whole.length - text.length + 1 };
  });
}

/** Returns what moves a point in the rows to its place in the source. `starts` are the offsets of the source's lines. */
export function placer(rows: readonly Excerpt[], starts: readonly number[]): (point: Point) => Point {
  return (point) => {
    const row = rows[point.line - 1] ?? rows.at(-1);
    if (!row) return point;
    const column = row.column + (point.line > rows.length ? row.text.length : point.column - 1);
    return { line: row.line, column, offset: (starts[row.line - 1] ?? 0) + column - 1 };
  };
}

export function placeNodes(tree: Root, place: (point: Point) => Point): void {
  visitNodes(tree, (node) => {
    if (node.position) node.position = { start: place(node.position.start), end: place(node.position.end) };
  });
}

/** MDX throws a message that says where its syntax is wrong. */
export function placeError(error: unknown, place: (point: Point) => Point): unknown {
  const at =
    error instanceof Error && 'place' in error ? (error.place as Point | { start: Point } | undefined) : undefined;
  if (!at || !(error instanceof Error)) return error;
  const point = place('start' in at ? at.start : at);
  return Object.assign(error, {
    place: point,
    line: point.line,
    column: point.column,
    name: `${point.line}:${point.column}`,
  });
}
