import { type Diagnostic, isRenderError, type Position } from '../diagnostics/diagnostic.ts';
import type { Excerpt } from './document.ts';
import { marginAt } from './parse/reading.ts';

/** Moves a diagnostic, and the edits of its fix, from a diagram's own source to the document's. */
function placed(diagnostic: Diagnostic, rows: readonly Excerpt[], line: number, lines: readonly string[]): Diagnostic {
  const last = rows.at(-1);
  const { fix, ...rest } = diagnostic;
  if (!last) return { ...rest, line, column: 1 };
  const place = ({ line, column }: Position): Position => {
    const row = rows[line - 1];
    if (!row) return { line: last.line, column: last.column + last.text.length };
    return { line: row.line, column: Math.max(1, row.column + Math.min(column - 1, row.text.length)) };
  };
  const moved = { ...rest, ...place(diagnostic) };
  // Words on the opener's own line are first moved below it by another fix.
  if (!fix || rows[0]?.line === line) return moved;
  const margin = marginAt(rows.find(({ text }) => text.trim()) ?? last, lines);
  const edits = fix.edits.map(({ start, end, text }) => ({
    start: place(start),
    end: place(end),
    text: (start.line > rows.length ? `\n${text.replace(/\n$/, '')}` : text).replaceAll('\n', `\n${margin}`),
  }));
  return { ...moved, fix: { ...fix, edits } };
}

/** Returns what draws the diagrams of a document, and adds what is wrong with them to `diagnostics`. */
export function embeddedDiagrams<Room, Drawn extends { readonly diagnostics: readonly Diagnostic[] }>(
  draw: ((source: string, room: Room) => Drawn) | undefined,
  lines: readonly string[],
  diagnostics: Diagnostic[],
): (rows: readonly Excerpt[], line: number, room: Room) => Drawn | undefined {
  return (rows, line, room) => {
    const add = (diagnostic: Diagnostic): number => diagnostics.push(placed(diagnostic, rows, line, lines));
    try {
      const drawn = draw?.(rows.map(({ text }) => text).join('\n'), room);
      drawn?.diagnostics.forEach(add);
      return drawn;
    } catch (error) {
      if (!isRenderError(error)) throw error;
      add(error.diagnostic);
      return undefined;
    }
  };
}
