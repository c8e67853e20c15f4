import { editAt, replacement } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import { reportFlaw, reportRewrite } from '../../chart/flaws.ts';
import type { Report } from '../../source/codes.ts';
import { setting } from '../../source/config.ts';
import { type Label, parseLabel, unquote } from '../../source/label.ts';
import { inQuotes } from '../../source/quotes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { between, endOf, partOf, quoted, type Statement, withoutComment } from '../../source/statement.ts';
import { readStrayTitle } from '../../source/title.ts';
import { readCard } from './metadata.ts';
import type { Card, Column, Kanban } from './model.ts';

/** Icons and classes need the fonts and styles of a page around the diagram. */
const DECORATION = /^(?:::icon\(|:::)/;
/** An id, if any, and a label in the brackets of any mind map shape. A card is drawn alike in all of them. */
const BRACKETED = /^([^()[{}@]*)(?:\[(.*)\]|\(\((.*)\)\)|\((.*)\)|\{\{(.*)\}\}|\)\)(.*)\(\(|\)(.*)\()$/s;
const MOST_LINES = 40;
const LONGEST_ADDRESS = 2000;

/** Joins the lines of metadata, or of a quoted label, that runs over several. */
function joinLines(lines: readonly Statement[]): Statement[] {
  const joined: Statement[] = [];
  for (let at = 0, first = lines[0]; first; first = lines[++at]) {
    const opensMetadata = first.text.lastIndexOf('@{') > first.text.lastIndexOf('}');
    const closer = opensMetadata ? '}' : /^[^"]*\["[^"]*$/.test(first.text) ? '"]' : undefined;
    const following = closer ? lines.slice(at + 1, at + MOST_LINES) : [];
    const end = following.findIndex(({ text }) => text.includes(closer ?? ''));
    const count = following.slice(0, end + 1).some(({ text }) => opensMetadata && text.includes('@{')) ? 0 : end + 1;
    const text = [first, ...following.slice(0, count)].map((line) => line.text).join('\n');
    joined.push(count > 0 ? { ...first, text } : withoutComment(first));
    at += count;
  }
  return joined.filter(({ text }) => text && !DECORATION.test(text));
}

function readName(part: Statement, report: Report): Label {
  const [whole, id = '', ...labels] = BRACKETED.exec(part.text) ?? [];
  const label = labels.find((one) => one !== undefined) ?? '';
  // In "Fix login (urgent)" Mermaid takes the first words for an id and hides them, which no author means.
  const prose = id.endsWith(' ') && !label.startsWith('"') && (part.text.endsWith(')') || id.trim().includes(' '));
  const single = !part.text.includes('\n');
  if (!whole || prose) {
    if (single && /[()[{}@]/.test(part.text)) {
      const cause = `${quoted(part.text)} holds a bracket or an @ outside quotes`;
      reportRewrite(report, whole ? 'chart-misread' : 'chart-unquoted', cause, part, `[${inQuotes(part.text)}]`);
    }
    return parseLabel(unquote(part.text), true);
  }
  if (single && !/^(?:"[^"]+"|[^"()\]}][^()\]}]*|)$/.test(label)) {
    const cause = `${quoted(label)} is not in one pair of quotes`;
    reportRewrite(report, 'chart-unquoted', cause, part, `${id}[${inQuotes(label)}]`);
  }
  return parseLabel(unquote(label) || id, true);
}

function readItem(line: Statement, ticketUrl: string, report: Report): Card {
  const className = /\s?:::[\w-]+$/.exec(line.text);
  if (className && className.index > 0 && !line.text.includes('\n')) {
    const at = partOf(line, className.index);
    const fix = replacement('Move it to the next line.', at, 0, `\n${' '.repeat(line.indent)}`);
    report('mermaid-ignored', at, 'A class goes on a line of its own, under its card.', fix);
  }
  const item = className?.index ? partOf(line, 0, className.index) : line;
  const start = item.text.search(/@\s?\{(?![^"]*"\]$)/);
  if (start < 0) return readCard(readName(item, report), undefined, ticketUrl, report);
  const name = partOf(item, 0, start);
  const written = partOf(item, start);
  if (!item.text.includes('\n') && (name.text.length < start || !/^@\{.*\}$/.test(written.text))) {
    const meant = `@{${written.text.replace(/^@\s?\{|\}$/g, '')}}`;
    const cause = 'The metadata does not follow its card at once, in @{ and }';
    reportFlaw(report, 'chart-punctuation', cause, `Write ${quoted(meant)} with no space before it.`, [
      between(endOf(name), endOf(item), meant),
    ]);
  }
  return readCard(readName(name, report), { ...written, text: written.text.replace(/^@\s/, '@') }, ticketUrl, report);
}

export function parseKanban(source: DiagramSource, report: Report): Kanban {
  const lines = joinLines([source.header, ...source.statements]);
  const title = lines[0] && readStrayTitle(lines[0], source, report);
  const items = lines.slice(title ? 1 : 0);
  const ticketUrl = String(setting(source.config, 'kanban', 'ticketBaseUrl') ?? '').slice(0, LONGEST_ADDRESS);
  const margin = items[0]?.indent ?? 0;
  const columns: (Column & { cards: Card[] })[] = [];
  let columnIndent = margin;
  for (const [at, line] of items.entries()) {
    checkLimit('nodes', at + 1, line);
    const card = readItem(line, ticketUrl, report);
    if (line.indent > columnIndent) {
      columns.at(-1)?.cards.push(card);
      continue;
    }
    if (line.indent < margin)
      report('chart-order', line, 'Mermaid itself would refuse a column that is indented less than the first.');
    if (/^(?:style|classDef) \S+ [\w-]+:/.test(line.text)) {
      const fix = { description: 'Make it a comment.', edits: [editAt(line, 0, '%% ')] };
      report('mermaid-ignored', line, 'A board has no styles, so this is read as a column.', fix);
    }
    columnIndent = line.indent;
    columns.push({ ...card, cards: [] });
  }
  return { title, columns };
}
