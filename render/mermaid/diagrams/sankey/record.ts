import { reportFlaw, reportRewrite } from '../../chart/flaws.ts';
import { numberIn } from '../../chart/read-numbers.ts';
import { splitAt } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { hasOpenQuote } from '../../source/quotes.ts';
import { MOST_LINES } from '../../source/rewrite-rule.ts';
import { between, partOf, quoted, reportUnread, rewrite, type Statement } from '../../source/statement.ts';

/** A line of the CSV. */
export interface FlowRecord {
  readonly line: Statement;
  readonly source: string;
  readonly target: string;
  readonly written: Statement;
}

const EXPECTED = 'a flow such as Wages,Rent,900, with double quotes round a name that holds a comma';
/** A quoted name has no space around it. */
const STRICT = /^(?:(?:"(?:[^"]|"")*"|[^",]*),){2}.*[^,;]$/;
const LONG_RECORD = /^("(?:[^"]|"")*"|[^",\n]*),("(?:[^"]|"")*"|[^",\n]*),(.+)$/;
const HEADINGS = /^(?:source|from)\s*,\s*(?:target|to)\s*,\s*[A-Za-z]+$/i;
const ARROW = /\s(?:--?>|→|=>)\s|-->/;
/** `A --> B: 5`, `A --> B, 5`, `A --> B [5]` or `A --> B 5`, after the arrow. */
const AMOUNT_LAST = /^(.+?)(?:\s?[:,=]\s*|\s[[(]|\s)([$€£¥]?\d[\d,.]*\s?[A-Za-z%]*)[\])]?;?$/d;
/** SankeyMATIC's `A [5] B`. */
const AMOUNT_BETWEEN = /^([^[]+)\[([^\]]+)\](.+)$/d;
const LONGEST_GUESSED = 500;

type Fields = readonly [source: Statement, target: Statement, amount: Statement];

function nameIn({ text }: Pick<Statement, 'text'>): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

function asField(name: string): string {
  return /[",]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

function groupsOf(line: Statement, pattern: RegExp): Statement[] {
  return (pattern.exec(line.text)?.indices ?? []).slice(1).map((range) => partOf(line, range?.[0] ?? 0, range?.[1]));
}

function commaFields(line: Statement): Fields | undefined {
  const commas = Array.from(line.text.matchAll(/"[^"]*"|[,，]/g)).filter(([found]) => found.length === 1);
  const [source, target, amount, ...rest] = splitAt(
    line,
    commas.map(({ index }) => index),
  );
  if (!source || !target || !amount) return undefined;
  const tail = partOf(line, amount.column - line.column, /[,;]$/.test(line.text) ? -1 : undefined);
  // In `A,B,12,500` the further commas can only part thousands.
  return rest.every(({ text }) => !text) || /^\D?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/.test(tail.text)
    ? [source, target, tail]
    : undefined;
}

/** The notations of other tools. */
function foreignFields(line: Statement): Fields | undefined {
  if (line.text.length > LONGEST_GUESSED) return undefined;
  const arrow = ARROW.exec(line.text);
  const after = arrow ? partOf(line, arrow.index + arrow[0].length) : undefined;
  if (arrow && after) {
    const source = partOf(line, 0, arrow.index);
    const [amount, named] = groupsOf(after, /^\|([^|]+)\|(.+)$/d);
    const [target, last] = groupsOf(after, AMOUNT_LAST);
    return amount && named ? [source, named, amount] : target && last ? [source, target, last] : undefined;
  }
  const [source, amount, target] = groupsOf(line, AMOUNT_BETWEEN);
  return source && amount && target ? [source, target, amount] : undefined;
}

export function readRecord(line: Statement, report: Report): FlowRecord | undefined {
  if (HEADINGS.test(line.text)) {
    const edit = rewrite(line, `%% ${line.text}`);
    return void reportFlaw(report, 'chart-misread', 'The flows have a row of headings', 'Make it a comment.', [edit]);
  }
  const commas = commaFields(line);
  const fields = commas ?? foreignFields(line);
  if (!fields || !nameIn(fields[0]) || !nameIn(fields[1])) return void reportUnread(line, EXPECTED, report);
  const [from, to, written] = fields;
  const amount = numberIn(written);
  if (amount === undefined || amount < 0) {
    const cause = amount === undefined ? 'is not a number such as 12.5' : 'is negative. Swap the source and the target';
    return void report('mermaid-bad-value', written, `${quoted(written.text)} ${cause}.`);
  }
  const [source, target] = [nameIn(from), nameIn(to)];
  if (line.text.length <= LONGEST_GUESSED && !(commas && STRICT.test(line.text))) {
    const meant = `${asField(source)},${asField(target)},${written.text}`;
    reportRewrite(report, 'chart-punctuation', 'The flow is not written as source,target,amount', line, meant);
  }
  if (line.text.startsWith('"') && line.indent > 0) {
    const edit = between({ ...line, column: 1 }, line, '');
    reportFlaw(report, 'chart-punctuation', 'A quoted name has space before it', 'Remove the indent.', [edit]);
  }
  return { line, source, target, written };
}

/**
 * Reads a record that starts at `lines[start]` and runs over several lines, as CSV allows inside quotes. Where the lines
 * make no valid record, the quote was more likely left open, and each line is read by itself.
 */
export function readLongRecord(
  lines: readonly Statement[],
  start: number,
): { record: FlowRecord; lineCount: number } | undefined {
  const line = lines[start];
  if (!line || !hasOpenQuote(line.text)) return undefined;
  let text = line.text;
  for (const [at, last] of lines.slice(start + 1, start + MOST_LINES).entries()) {
    text += `\n${last.text}`;
    if (text.length > LONGEST_GUESSED) return undefined;
    const [, from = '', to = '', amount = ''] = LONG_RECORD.exec(text) ?? [];
    if (!amount) continue;
    const written = partOf(last, last.text.length - amount.length);
    const [source, target] = [nameIn({ text: from }), nameIn({ text: to })];
    const valid = source && target && (numberIn(written) ?? -1) >= 0;
    return valid ? { record: { line, source, target, written }, lineCount: at + 2 } : undefined;
  }
  return undefined;
}
