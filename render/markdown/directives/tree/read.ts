import { checkLimit } from '../../../diagnostics/limits.ts';
import { expandTabs } from '../../../text/sanitize.ts';
import type { Hue } from '../../../theme/palette.ts';
import type { DirectiveSource, Reader } from '../../declaration/directive.ts';
import type { Excerpt, Prose } from '../../document.ts';
import { readTask, type TaskState } from '../../models/task.ts';

export interface Branch {
  readonly label: Prose;
  readonly task: TaskState | undefined;
  readonly children: readonly Branch[];
}

export interface Tree {
  readonly color: Hue | undefined;
  readonly roots: readonly Branch[];
}

/** Indentation, with any bullet or guide lines that the author drew as part of it. */
const MARGIN = /^(?:[\s│]|\|(?=\s))*(?:[├└]─+\s?|[|`+]--+\s|[-*+]\s)?/;

/** A line is the child of the nearest one above it that is indented less, so any step of indentation serves. */
function forestOf(rows: readonly Excerpt[], reader: Reader): Branch[] {
  const roots: Branch[] = [];
  const path: { indent: number; children: Branch[] }[] = [];
  for (const row of rows) {
    const margin = MARGIN.exec(row.text)?.[0] ?? '';
    const text = row.text.slice(margin.length).trim();
    if (!text) continue;
    const indent = expandTabs(margin, (part) => part.length).length;
    while ((path.at(-1)?.indent ?? -1) >= indent) path.pop();
    const children: Branch[] = [];
    const task = readTask(text);
    const label = reader.label(task?.text ?? text, row.line);
    (path.at(-1)?.children ?? roots).push({ label, task: task?.state, children });
    checkLimit('depth', path.length, row);
    path.push({ indent, children });
  }
  return roots;
}

export function readTree({ values, rows }: DirectiveSource<{ color: Hue | undefined }>, reader: Reader): Tree {
  return { color: values.color, roots: forestOf(rows, reader) };
}
