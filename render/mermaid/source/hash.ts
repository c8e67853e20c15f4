import { editAt } from '../../diagnostics/diagnostic.ts';
import type { Report } from './codes.ts';
import type { Statement } from './statement.ts';

/** Reports each `#` in the free text that ends a statement, in the types where Mermaid takes it to start a comment. */
export function reportHash({ line, column, text: whole }: Statement, text: string, report: Report): void {
  if (!text.includes('#') || whole.includes('\n')) return;
  const start = column + whole.length - text.length;
  const edits = Array.from(text.matchAll(/#(?!\w+;)/g), ({ index }) =>
    editAt({ line, column: start + index }, 1, '#35;'),
  );
  const message = 'Mermaid itself would drop the text from this "#" on, as a comment.';
  if (edits[0]) report('mermaid-misread', edits[0].start, message, { description: 'Write it as #35;.', edits });
}
