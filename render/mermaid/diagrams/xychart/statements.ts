import { nameOf, readNames, reportRewrite } from '../../chart/flaws.ts';
import { numberIn } from '../../chart/read-numbers.ts';
import { type Command, splitOn } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import type { Label } from '../../source/label.ts';
import { withoutQuotes } from '../../source/quotes.ts';
import { endOf, partOf, quoted, reportUnread, type Statement } from '../../source/statement.ts';
import { mendOrder, readBareList, readList } from './list.ts';

export interface Axis {
  readonly at: Statement;
  readonly title: Label;
  readonly categories?: readonly Label[];
  /** The two ends of its range. */
  readonly ends?: readonly Statement[];
}

export interface WrittenSeries {
  readonly at: Statement;
  readonly kind: 'bar' | 'line';
  readonly name: Label;
  /** An amount that is no number is a gap. */
  readonly entries: readonly { readonly amount: Statement; readonly note: Label }[];
}

interface Ranged {
  readonly title: Statement;
  readonly ends: readonly Statement[];
}

const NEEDS_QUOTES = /[!$%'(),/:<>?@[\\\]^{|}~\u0080-\uffff]/;
const END = /[+\-−]?[$€£¥]?[\d.][\d.,]{0,120}(?:e[+-]?\d{1,4})?[%A-Za-z]{0,3}/.source;
const ARROW = /-{1,3}>|=>|→|–|\.{2,3}|to|-{1,2}/.source;
/** A range ends its statement, so only that much of a long one is searched. */
const RANGE_REACH = 300;
const MISSING = /^(?:null|nan|none|n\/a|undefined|-|)$/i;

export function readName(part: Statement, report: Report): Label {
  return readNames([part], NEEDS_QUOTES, report)[0] ?? [];
}

function readRange(rest: Statement, report: Report): Ranged | undefined {
  const tail = partOf(rest, Math.max(0, rest.text.length - RANGE_REACH));
  const found = new RegExp(`(?<=^|[\\s"])(${END}) {0,20}(${ARROW}) {0,20}(${END})$`, 'd').exec(tail.text);
  const [low, arrow, high] = (found?.indices ?? []).slice(1).map((ends) => partOf(tail, ends?.[0] ?? 0, ends?.[1]));
  if (!low || !arrow || !high) return undefined;
  // "Ages 18 to 65" is a valid title, so words and dashes make a range only after a quoted one, or alone.
  const before = partOf(rest, 0, low.column - rest.column);
  if (!arrow.text.endsWith('>') && before.text && !before.text.endsWith('"')) return undefined;
  if (numberIn(low) === undefined || numberIn(high) === undefined) return undefined;
  if (arrow.text !== '-->') {
    const flaw = before.text || /[^\w.-]/.test(arrow.text) ? 'chart-punctuation' : 'chart-misread';
    reportRewrite(report, flaw, `The range is written with ${quoted(arrow.text)}`, arrow, '-->');
  }
  return { ends: [low, high], title: before };
}

/** Reads `[0, 100]` as the range that it is on a y-axis. */
function readPair(rest: Statement, report: Report): Ranged | undefined {
  const open = rest.text.lastIndexOf('[');
  if (open < 0 || !rest.text.endsWith(']')) return undefined;
  const ends = splitOn(partOf(rest, open + 1, -1), ',');
  if (ends.length !== 2 || ends.some((end) => numberIn(end) === undefined)) return undefined;
  const range = ends.map(({ text }) => withoutQuotes(text).replaceAll(' ', '')).join(' --> ');
  reportRewrite(report, 'chart-punctuation', 'The range is written as a list', partOf(rest, open), range);
  return { ends, title: partOf(rest, 0, open) };
}

/** Reads `0 --> 100 "Title"`. */
function readRangeFirst(rest: Statement, report: Report): Ranged | undefined {
  const quote = rest.text.indexOf('"');
  const values = partOf(rest, 0, quote);
  const found = quote > 0 && /^[-\d]/.test(values.text) ? readRange(values, report) : undefined;
  if (!found || found.title.text) return undefined;
  mendOrder(rest, values, partOf(rest, quote), report);
  return { ...found, title: partOf(rest, quote) };
}

const isTitle = ({ text }: Statement): boolean => /^".*"$/.test(text) || !/-->|["[\]]/.test(text);

export function readAxis(
  at: Statement,
  { keyword, rest }: Command<'x-axis' | 'y-axis'>,
  continuations: readonly Statement[],
  report: Report,
): Axis | undefined {
  const pair = keyword === 'y-axis' ? readPair(rest, report) : undefined;
  const ranged =
    pair ?? (continuations.length > 0 ? undefined : (readRange(rest, report) ?? readRangeFirst(rest, report)));
  const list = ranged ? undefined : (readList(rest, continuations, report) ?? readBareList(rest, report));
  if (list) reportSplitNumber(list.items, report);
  if (list) return { at, title: readName(list.name, report), categories: readNames(list.items, NEEDS_QUOTES, report) };
  const title = ranged?.title ?? rest;
  if (isTitle(title)) return { at, title: readName(title, report), ...(ranged && { ends: ranged.ends }) };
  const example = 'an axis such as x-axis "Month" [Jan, Feb] or y-axis "Sales" 0 --> 100';
  for (const line of [at, ...continuations]) reportUnread(line, example, report);
  return undefined;
}

/** In `[1,200, 950]` one comma parts values and the other was meant to part digits. Mermaid takes both alike. */
function reportSplitNumber(items: readonly Statement[], report: Report): void {
  const pairs = items.slice(1).map((item, at) => [items[at] ?? item, item] as const);
  const isTight = ([a, b]: (typeof pairs)[number]): boolean => a.line === b.line && b.column === endOf(a).column + 1;
  const tight = pairs.filter(isTight);
  const [before, after] = tight.find(([a, b]) => /^\W?\d+$/.test(a.text) && /^\d/.test(b.text)) ?? [];
  if (!before || !after || (tight.length === pairs.length && !tight.some(([, b]) => /^0\d/.test(b.text)))) return;
  const advice = 'Write thousands with no separator, decimals with a point, and a space after each comma.';
  report('chart-misread', before, `"${before.text},${after.text}" is read as two values, as in Mermaid. ${advice}`);
}

export function readSeries(
  at: Statement,
  { keyword, rest }: Command<WrittenSeries['kind']>,
  continuations: readonly Statement[],
  report: Report,
): WrittenSeries | undefined {
  const list = readList(rest, continuations, report) ?? readBareList(rest, report);
  if (!list) return void reportUnread(at, `a series such as ${keyword} "Sales" [3, 5, 4]`, report);
  const entries = list.items.map((item) => {
    const quote = item.text.indexOf('"');
    const amount = quote > 0 ? partOf(item, 0, quote) : item;
    return { amount, note: quote > 0 ? nameOf(partOf(item, quote)) : [] };
  });
  const gaps = entries.map(({ amount }) => amount).filter((amount) => numberIn(amount) === undefined);
  const bad = gaps.find(({ text }) => !MISSING.test(text));
  if (bad) return void report('mermaid-bad-value', bad, `${quoted(bad.text)} is not a number such as 12.5.`);
  if (gaps[0]) {
    const advice = 'It is drawn as a gap. For Mermaid, give a number or drop the category.';
    report('chart-number', gaps[0], `A value is missing, which Mermaid itself would refuse. ${advice}`);
  }
  reportSplitNumber(list.items, report);
  return { at, kind: keyword, name: readName(list.name, report), entries };
}
