// A fix loses no word. What the mended statement has no place for goes in a comment above it.
import { type Diagnostic, type Edit, editAt, type Position } from '../../diagnostics/diagnostic.ts';
import { withoutComment } from './statement.ts';

/** The edit that puts `comment`, with its `%%`, on a line of its own above a statement. */
export function commentAbove({ line }: Position, comment: string): Edit {
  return editAt({ line, column: 1 }, 0, `${comment}\n`);
}

/** Keeps each of `names` that has a word which `mended` lacks. */
export function commentOnDropped(at: Position, names: readonly (string | undefined)[], mended: string): Edit[] {
  const kept = mended.toLowerCase();
  const dropped = names.filter((name) =>
    name?.match(/[\p{L}\p{N}]+/gu)?.some((word) => !kept.includes(word.toLowerCase())),
  );
  return dropped.length > 0 ? [commentAbove(at, `%% Was: ${dropped.join(', ')}`)] : [];
}

/** The comments at the ends of the lines that an edit joins. */
function commentsUnder({ start, end }: Edit, lines: readonly string[]): string[] {
  return lines.slice(start.line - 1, end.line - 1).flatMap((text, at) => {
    const line = { text: text.trim(), indent: 0, line: start.line + at, column: 1 };
    return line.text.slice(withoutComment(line).text.length).trim() || [];
  });
}

/** The parsers see no comments, so a fix that rewrites several lines would drop those among them. */
export function keepingComments(diagnostic: Diagnostic, lines: readonly string[]): Diagnostic {
  const { fix } = diagnostic;
  if (!fix?.edits.some(({ start, end }) => start.line < end.line)) return diagnostic;
  const written = fix.edits.map(({ text }) => text).join('\n');
  const moved = fix.edits.flatMap((edit) =>
    commentsUnder(edit, lines)
      .filter((comment) => !written.includes(comment))
      .map((comment) => commentAbove(edit.start, comment)),
  );
  return { ...diagnostic, fix: { ...fix, edits: [...moved, ...fix.edits] } };
}
