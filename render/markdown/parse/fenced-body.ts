import type { Edit } from '../../diagnostics/diagnostic.ts';
import { languageOf } from '../blocks/code.ts';
import type { Report } from '../codes.ts';
import type { Directive } from '../declaration/directive.ts';
import type { Excerpt } from '../document.ts';

const MARKER = /^\s*(`{3,}|~{3,})([^`]*)$/;

const removal = ({ line }: Excerpt): Edit => ({
  start: { line, column: 1 },
  end: { line: line + 1, column: 1 },
  text: '',
});

/**
 * A body without the code fence that its author wrapped it in, out of habit. Code and diffs may well be about such
 * fences, so theirs must name the language that the directive already does.
 */
export function unwrapped(
  rows: readonly Excerpt[],
  { name, body }: Directive,
  language: string | undefined,
  report: Report,
): readonly Excerpt[] {
  if (body !== 'lines' && body !== 'verbatim') return rows;
  const filled = rows.filter(({ text }) => text.trim());
  const [first, last, more] = filled.filter(({ text }) => MARKER.test(text));
  if (!first || !last || more || first !== filled[0] || last !== filled.at(-1)) return rows;
  const [, marker, info = ''] = MARKER.exec(first.text) ?? [];
  const named = languageOf(info);
  const redundant = body === 'lines' || (named === (language ?? name) && !/^(?:md|markdown|)$/.test(named));
  if (!redundant || last.text.trim() !== marker) return rows;
  const fix = { description: 'Remove the code fence.', edits: [first, last].map(removal) };
  report('fenced-body', first, `The body of a ${name} needs no code fence.`, fix);
  return rows.filter((row) => row !== first && row !== last);
}
