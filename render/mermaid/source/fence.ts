// What is left around a diagram when it is cut out of a reply.
import { type Edit, editAt } from '../../diagnostics/diagnostic.ts';
import type { Report } from './codes.ts';
import { partOf, rewrite, type Statement } from './statement.ts';

const FENCE = /^(?:`{3,}|~{3,}|:{3,})$/;
const NAMED_FENCE = /^(?:`{3,}|~{3,}|:{3,})\s*\{?mermaid\}?(?!\S)/i;

const erase = (part: Statement): Edit => rewrite(part, '');

/** A fence that names Mermaid may follow prose, if it is the only one. */
function openerIndex(statements: readonly Statement[]): number {
  const first = statements[0]?.text ?? '';
  if (FENCE.test(first) || /^mermaid$/i.test(first)) return 0;
  const opens = ({ text }: Statement): boolean => NAMED_FENCE.test(text);
  const at = statements.findIndex(opens);
  return at >= 0 && at === statements.findLastIndex(opens) ? at : -1;
}

/** A diagram that was escaped twice is one line, with `\n` where its lines end. */
export function unescapeLines(statements: Statement[], report: Report): Statement[] {
  const [only, second] = statements;
  if (!only || second || !/^[\w -]{1,40};?\\n/.test(only.text)) return statements;
  const breaks = Array.from(only.text.matchAll(/"[^"]{0,2000}"|\[[^\]]{0,2000}\]|\\n/g)).filter(
    ([mark]) => mark === '\\n',
  );
  const edits = breaks.map(({ index }) => editAt({ ...only, column: only.column + index }, 2, '\n'));
  const message = 'The lines of the diagram end in a written "\\n", which Mermaid itself would refuse.';
  report('mermaid-miswritten', only, message, { description: 'Use real line breaks.', edits });
  const starts = [0, ...breaks.map(({ index }) => index + 2)];
  const parts = starts.map((start, at) => ({ start, part: partOf(only, start, breaks[at]?.index) }));
  return parts.flatMap(({ start, part }) => (part.text ? { ...part, indent: part.column - only.column - start } : []));
}

/** Gives the statements inside a fence. Prose outside it is not drawn, and the fix makes comments of it. */
export function unwrapFence(statements: Statement[], report: Report): Statement[] {
  const start = openerIndex(statements);
  const opener = statements[start];
  if (!opener) return statements;
  const length = NAMED_FENCE.exec(opener.text)?.[0].length ?? opener.text.length;
  const body = [partOf(opener, length), ...statements.slice(start + 1)];
  const end = body.findLastIndex(({ text }) => FENCE.test(text) || text.endsWith('```'));
  const last = body[end];
  const cut = !last || FENCE.test(last.text) ? 0 : last.text.length - '```'.length;
  const prose = [...statements.slice(0, start), ...(last ? body.slice(end + 1) : [])];
  const edits = [
    erase(partOf(opener, 0, length)),
    ...(last ? [erase(partOf(last, cut))] : []),
    ...prose.filter(({ text }) => !text.startsWith('%%')).map((line) => editAt(line, 0, '%% ')),
  ];
  const description = `Remove the fence lines${prose.length > 0 ? ', and make comments of the text outside' : ''}.`;
  const cause = 'The diagram is still wrapped in its fence, which Mermaid itself would refuse.';
  const message = prose.length > 0 ? `${cause} The text outside the fence is not drawn.` : cause;
  report('mermaid-fenced', opener, message, { description, edits });
  return (last ? [...body.slice(0, end), partOf(last, 0, cut)] : body).filter(({ text }) => text);
}
