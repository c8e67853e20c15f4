import { checkLimit } from '../../diagnostics/limits.ts';
import { splitLines } from '../../text/sanitize.ts';
import type { Document } from './index.ts';

/** A document that is one diagram, from Mermaid source with no markdown around it. */
export function diagramDocument(source: string): Document {
  checkLimit('characters', source.length);
  const lines = splitLines(source);
  const rows = lines.map((text, at) => ({ text, line: at + 1, column: 1 }));
  return {
    lines,
    // `line` is that of the opening fence. There is none, so the source's first line counts as 1.
    blocks: [{ kind: 'diagram', line: 0, rows }],
    footnotes: [],
    ranges: [],
    needs: { languages: new Set(), diagrams: true },
    diagnostics: [],
    tokenize: () => [],
  };
}
