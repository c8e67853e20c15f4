import { replacement } from '../../../diagnostics/diagnostic.ts';
import type { Report } from '../../source/codes.ts';
import type { Statement } from '../../source/statement.ts';

/** Reports the `refused` marks in the free text that ends a statement. Mermaid takes them only as entities. */
export function reportPunctuation(statement: Statement, text: string, refused: RegExp, report: Report): void {
  const meant = text
    .split(/(#\w{1,20};)/)
    .map((part, at) => (at % 2 === 1 ? part : part.replace(refused, (mark) => `#${mark.charCodeAt(0)};`)))
    .join('');
  if (meant === text || text.includes('&') || statement.text.includes('\n')) return;
  const at = { line: statement.line, column: statement.column + statement.text.length - text.length };
  const fix = replacement('Write "#58;" for a colon and "#59;" for a semicolon.', at, text.length, meant);
  report('mermaid-miswritten', at, 'Mermaid itself would refuse the colon or semicolon in this text.', fix);
}
