import type { Line } from '../../../text/span.ts';
import type { Highlighter } from '../../highlight/highlighter.ts';
import type { DiffLine, Hunk } from './model.ts';

/**
 * The highlighted code of those lines that could be. The old text and the new are highlighted apart, since only each by
 * itself is code: a string that one version opens would run on into the other.
 */
export function highlightHunk(
  { lines }: Hunk,
  language: string,
  highlight: Highlighter | undefined,
): Map<DiffLine, Line> {
  const highlighted = new Map<DiffLine, Line>();
  for (const own of ['removed', 'added']) {
    if (own === 'removed' && !lines.some(({ kind }) => kind === own)) continue;
    const side = lines.filter(({ kind }) => kind === own || kind === 'context');
    const texts = side.map(({ text }) => text);
    const code = highlight?.(texts, language) ?? [];
    for (const [at, line] of side.entries()) if (code[at]) highlighted.set(line, code[at]);
  }
  return highlighted;
}
