import { checkLimit } from '../../diagnostics/limits.ts';
import type { Report } from '../source/codes.ts';
import { type Label, parseLabel, unquote } from '../source/label.ts';
import { laterTitle } from '../source/replaced.ts';
import type { Statement } from '../source/statement.ts';
import { readCommand } from './statements.ts';

export interface Section<Item> {
  /** Empty for the items that come before any `section`. */
  readonly name: Label;
  readonly items: readonly Item[];
}

export interface Sectioned<Item> {
  readonly title: Label | undefined;
  readonly sections: readonly Section<Item>[];
}

/**
 * Reads the frame of a gantt chart, a timeline or a journey: `title`, `section` and `#` comments. Every other line
 * goes to `readItem`, with the item before it in its section.
 */
export function readSections<Item>(
  lines: readonly Statement[],
  report: Report,
  readItem: (line: Statement, previous: Item | undefined) => Item | undefined,
  readName: (name: Statement) => Label = ({ text }) => parseLabel(unquote(text)),
): Sectioned<Item> {
  let title: Label | undefined;
  let items: Item[] = [];
  const sections: Section<Item>[] = [{ name: [], items }];
  for (const [at, line] of lines.entries()) {
    checkLimit('edges', at, line);
    if (/^#(?!\w+;|\d.*:)/.test(line.text)) continue;
    const command = readCommand(line, ['title', 'section'], report, 'chart-misread');
    if (command?.keyword === 'title') {
      title = laterTitle(title, parseLabel(unquote(command.rest.text)), line, report);
    } else if (command) {
      items = [];
      sections.push({ name: readName(command.rest), items });
    } else {
      const item = readItem(line, items.at(-1));
      if (item) items.push(item);
    }
  }
  return { title, sections: sections.filter((section) => section.name.length + section.items.length > 0) };
}

export function itemsOf<Item>(sections: readonly Section<Item>[]): Item[] {
  return sections.flatMap(({ items }) => items);
}
