import { checkLimit } from '../diagnostics/limits.ts';
import { quoted } from '../mermaid/source/statement.ts';
import type { Line } from '../text/span.ts';
import { drawSource } from './blocks/source.ts';
import type { Context } from './context.ts';
import type { DirectiveBlock, Excerpt } from './document.ts';

/** A line of a bar chart or a timeline, without its bullet. */
export interface Entry extends Excerpt {
  /** It is indented further than the first line. */
  readonly indented: boolean;
  readonly bulleted: boolean;
}

/** The entries of a body. Reports a body that has none. */
export function entriesOf(block: DirectiveBlock<unknown>, { report }: Context): Entry[] {
  const rows = block.rows.filter(({ text }) => text.trim());
  checkLimit('blocks', rows.length, block);
  const { name, holds } = block.directive;
  if (rows.length === 0) report('empty-directive', block, `This ${name} is empty. Give it lines of "${holds}".`);
  const margin = rows[0]?.text.search(/\S/) ?? 0;
  return rows.map(({ text, line, column }) => {
    const [lead = '', bullet] = /^\s*([-*+•]\s+)?/.exec(text) ?? [];
    const shape = { indented: text.search(/\S/) > margin, bulleted: bullet !== undefined };
    return { text: text.slice(lead.length).trimEnd(), line, column: column + lead.length, ...shape };
  });
}

/** Reports an entry, and draws it as source. */
export function unreadable(entry: Excerpt, advice: string, context: Context): Line[] {
  context.report('unreadable-line', entry, `Cannot read ${quoted(entry.text)}. ${advice}`);
  return drawSource({ rows: [entry] }, context);
}
