import type { Edit } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import { reportFlaw } from '../../chart/flaws.ts';
import { offsetsOf, splitOn } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { hasOpenQuote } from '../../source/quotes.ts';
import { between, endOf, partOf, rewrite, type Statement } from '../../source/statement.ts';

/** A statement's `name [item, item]`. */
export interface NamedList {
  readonly name: Statement;
  readonly items: readonly Statement[];
}

const opensList = ({ text }: Statement): boolean => offsetsOf(text, '[').length > offsetsOf(text, ']').length;

/** Each statement with the lines over which its list runs on. */
export function withContinuations(statements: readonly Statement[]): { head: Statement; continuations: Statement[] }[] {
  const groups: { head: Statement; continuations: Statement[] }[] = [];
  let open = false;
  for (const statement of statements) {
    if (open && !/^(?:title|[xy]-axis|bar|line)[\s"[]/.test(statement.text)) {
      groups.at(-1)?.continuations.push(statement);
      open = offsetsOf(statement.text, ']').length === 0;
    } else {
      groups.push({ head: statement, continuations: [] });
      open = !/^title/i.test(statement.text) && opensList(statement);
    }
  }
  return groups;
}

/** Moves a name that follows the values, which end with `closer`, to where it belongs. */
export function mendOrder(rest: Statement, closer: Statement, name: Statement, report: Report): void {
  const edits = [between(rest, rest, `${name.text} `), between(endOf(closer), endOf(name), '')];
  reportFlaw(report, 'chart-order', 'The name follows the values', 'Put the name first.', edits);
}

function mendPunctuation(
  lines: readonly Statement[],
  body: readonly Statement[],
  closed: boolean,
  report: Report,
): void {
  const flaw = (cause: string, remedy: string, edits: readonly Edit[]): void =>
    reportFlaw(report, 'chart-punctuation', cause, remedy, edits);
  const joins = lines.slice(1).map((line, at) => {
    const before = lines[at] ?? line;
    const parted = /[,[]$/.test(before.text) || /^[,\]]/.test(line.text);
    return between(endOf(before), line, parted ? ' ' : ', ');
  });
  const last = body.findLast(({ text }) => text);
  const end = lines.at(-1);
  if (last?.text.endsWith(',')) {
    flaw('The list ends in a comma', 'Remove the comma.', [rewrite(partOf(last, last.text.length - 1), '')]);
  }
  flaw('The list runs over several lines', 'Put the list on one line.', joins);
  if (!closed && end) flaw('The list is never closed', 'Add "]".', [between(endOf(end), endOf(end), ']')]);
}

/** Reads the list in what follows a keyword. Returns `undefined` where there is none, or more than a name beside it. */
export function readList(rest: Statement, continuations: readonly Statement[], report: Report): NamedList | undefined {
  const [open] = offsetsOf(rest.text, '[');
  if (open === undefined) return undefined;
  // A line break parts two items, so a quoted name that runs over one would be drawn, and mended, as two.
  if ([rest, ...continuations].filter(({ text }) => hasOpenQuote(text)).length > 1) return undefined;
  const body = [partOf(rest, open + 1), ...continuations];
  const last = body.pop() ?? rest;
  const close = offsetsOf(last.text, ']').at(-1);
  body.push(partOf(last, 0, close));
  const before = partOf(rest, 0, open);
  const after = partOf(last, close === undefined ? last.text.length : close + 1);
  if (after.text && (before.text || !/^"[^"]*"$/.test(after.text))) return undefined;
  if (after.text) mendOrder(rest, partOf(last, 0, (close ?? 0) + 1), after, report);
  mendPunctuation([rest, ...continuations], body, close !== undefined, report);
  const colon = before.text.endsWith(':') ? partOf(before, before.text.length - 1) : undefined;
  if (colon) reportFlaw(report, 'chart-punctuation', 'A colon follows the name', 'Remove it.', [rewrite(colon, '')]);
  const items = body.flatMap((line) => splitOn(line, ',').filter(({ text }, at, all) => text || at < all.length - 1));
  checkLimit('edges', items.length, rest);
  return { name: after.text ? after : partOf(before, 0, colon && -1), items };
}

/** Reads `a, b, c` as a list that lacks its brackets. One comma is more likely part of a title. */
export function readBareList(rest: Statement, report: Report): NamedList | undefined {
  const items = splitOn(rest, ',');
  if (items.length < 3 || offsetsOf(rest.text, '[').length + offsetsOf(rest.text, ']').length > 0) return undefined;
  checkLimit('edges', items.length, rest);
  const edits = [between(rest, rest, '['), between(endOf(rest), endOf(rest), ']')];
  reportFlaw(report, 'chart-punctuation', 'The list has no brackets', 'Put it in square brackets.', edits);
  return { name: partOf(rest, 0, 0), items };
}
