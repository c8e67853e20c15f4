import { editAt } from '../../diagnostics/diagnostic.ts';
import type { Report } from './codes.ts';
import { type Label, parseLabel, unquote } from './label.ts';
import type { DiagramSource } from './read.ts';
import { between, rewrite, type Statement } from './statement.ts';

/** Reads `title …` in a type that has no such statement, and offers to move it to front matter. */
export function readStrayTitle(line: Statement, { header, top }: DiagramSource, report: Report): Label | undefined {
  const written = /^title(?::\s*|\s+)(\S.*)$/.exec(line.text)?.[1];
  if (!written) return undefined;
  const title = unquote(written);
  const matter = ['---', `title: '${title.replaceAll("'", "''")}'`, '---', ''];
  const removal =
    line.line === header.line
      ? rewrite(line, '')
      : between({ ...line, column: 1 }, { line: line.line + 1, column: 1 }, '');
  const fix = top && {
    description: 'Move the title to front matter.',
    edits: [editAt(top, 0, matter.join(`\n${' '.repeat(top.column - 1)}`)), removal],
  };
  const message = 'Mermaid itself has no "title" in this type of diagram, whose title goes in front matter.';
  report('mermaid-miswritten', line, message, fix);
  return parseLabel(title);
}
