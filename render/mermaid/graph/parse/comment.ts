import type { Report } from '../../source/codes.ts';
import type { Scanner } from './scanner.ts';

const TRAILING_COMMENT = /(;?)[^\S\n]+(%%(?!\{)[^\n]*)/y;

/** Reports a comment that follows `at` on its line, after a statement where Mermaid takes none. */
export function reportComment(scanner: Scanner, at: number, report: Report): void {
  const [whole, semicolon = '', comment = ''] = scanner.peek(TRAILING_COMMENT, at) ?? [];
  // After a semicolon, a comment of one word passes for a node.
  if (!whole || (semicolon && !/\s/.test(comment))) return;
  const start = scanner.text.lastIndexOf('\n', at - 1) + 1;
  const margin = start === 0 ? 0 : scanner.position(start).column - 1;
  const gap = { start: at + semicolon.length, end: at + whole.length - comment.length };
  const fix = scanner.fix('Put it on a line of its own.', gap, `\n${' '.repeat(margin)}`);
  report(
    'mermaid-miswritten',
    scanner.position(gap.end),
    'Mermaid itself would refuse a comment after a statement.',
    fix,
  );
}
