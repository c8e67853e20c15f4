import { checkLimit } from '../../diagnostics/limits.ts';
import { quoted } from '../../mermaid/source/statement.ts';
import type { DirectiveSource, Reader } from '../declaration/directive.ts';
import type { Excerpt } from '../document.ts';

/** A line of a bar chart or a timeline, without its bullet. */
export interface Entry extends Excerpt {
  /** It is indented further than the first line. */
  readonly indented: boolean;
  readonly bulleted: boolean;
}

/** The entries of a body. Reports a body that has none. */
export function entriesOf(source: DirectiveSource<unknown>, { report }: Reader): Entry[] {
  const rows = source.rows.filter(({ text }) => text.trim());
  checkLimit('blocks', rows.length, source);
  const { name, holds } = source.directive;
  if (rows.length === 0) report('empty-directive', source, `This ${name} is empty. Give it lines of "${holds}".`);
  const margin = rows[0]?.text.search(/\S/) ?? 0;
  return rows.map(({ text, line, column }) => {
    const [lead = '', bullet] = /^\s*([-*+•－＊]\s+|・\s*)?/.exec(text) ?? [];
    const shape = { indented: text.search(/\S/) > margin, bulleted: bullet !== undefined };
    return { text: text.slice(lead.length).trimEnd(), line, column: column + lead.length, ...shape };
  });
}

export function reportUnreadable(entry: Excerpt, advice: string, { report }: Reader): void {
  report('unreadable-line', entry, `Cannot read ${quoted(entry.text)}. ${advice}`);
}
