import { sum } from '../../../numbers/sum.ts';
import { nameOf, reportRewrite } from '../../chart/flaws.ts';
import { formatNumber, rounded } from '../../chart/number.ts';
import { numberIn, readNumbers } from '../../chart/read-numbers.ts';
import { linesOf, offsetsOf, readCommand } from '../../chart/statements.ts';
import { namesIn, Styles } from '../../graph/parse/styles.ts';
import type { Report } from '../../source/codes.ts';
import { setting } from '../../source/config.ts';
import { type Nested, nestByIndent } from '../../source/indentation.ts';
import type { Label } from '../../source/label.ts';
import { inQuotes } from '../../source/quotes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle } from '../../source/replaced.ts';
import { partOf, quoted, type Statement } from '../../source/statement.ts';
import { valueFormat } from './format.ts';
import type { Part, Treemap } from './model.ts';

const STRING = /^(?:"[^"]*"|'[^']*')/;
const CLASS = /\s?:::\s?([\w-]+)/;
/** What Mermaid reads rightly as a number. */
const PLAIN = /^(?:\d+|\d{1,3}(?:,\d{3})+)?(?:\.\d+)?$/;

interface Written {
  readonly line: Statement;
  readonly name: Label;
  readonly amount: Statement | undefined;
  readonly className: string | undefined;
}

/** Where the name ends and where the value starts: after a quoted name, or else around the last colon. */
function seam(text: string): [end: number, start: number] {
  const string = STRING.exec(text)?.[0] ?? '';
  const gap = string && /^\s*(?:[:,：=]|$|(?<=\s)(?=[\d$]))/.exec(text.slice(string.length));
  if (gap) return [string.length, string.length + gap[0].length];
  const colon = Math.max(offsetsOf(text, ':').at(-1) ?? -1, text.lastIndexOf('：'));
  return colon < 0 ? [text.length, text.length] : [colon, colon + 1];
}

function readRow(line: Statement, report: Report): Written {
  const start = STRING.exec(line.text)?.[0].length ?? 0;
  const [selector = '', className] = CLASS.exec(line.text.slice(start)) ?? [];
  // The class is blanked, not cut, so that the value keeps its column.
  const text = line.text.slice(0, start) + line.text.slice(start).replace(CLASS, ' '.repeat(selector.length));
  const row = { ...line, text: text.trimEnd().replace(/(?<=[\d"%])[,;]$/, '') };
  const [end, from] = seam(row.text);
  const name = partOf(row, 0, end);
  // As in a flowchart, but a row has no use for an id.
  const words = { ...name, text: /^\w*\[(".*")\]$/.exec(name.text)?.[1] ?? name.text };
  const amount = partOf(row, from);
  const value = amount.text ? numberIn(amount) : undefined;
  if (amount.text && (value === undefined || value < 0)) {
    const cause = value === undefined ? 'is not a number such as 12.5' : 'is negative, and an area cannot be';
    report('mermaid-bad-value', amount, `${quoted(amount.text)} ${cause}.`);
    return { line, name: nameOf(words), amount: undefined, className };
  }
  const isString = STRING.exec(name.text)?.[0] === name.text;
  const tail = amount.text + (className ? `:::${className}` : '');
  const separator = line.text.slice(name.text.length, line.text.length - tail.length);
  if (!isString || !line.text.endsWith(tail) || !(amount.text ? /^\s*[:,]\s*$/ : /^$/).test(separator)) {
    const meant = (isString ? name.text : inQuotes(words.text)) + (amount.text && ': ') + tail;
    const cause = isString ? 'The row is not written as "Name": 12:::class' : `${quoted(name.text)} is not in quotes`;
    reportRewrite(report, isString ? 'chart-punctuation' : 'chart-unquoted', cause, line, meant);
  }
  return { line, name: nameOf(words), amount: amount.text ? amount : undefined, className };
}

/** Mermaid takes a row with a value for a leaf, and sets the rows under it beside it, which counts them twice. */
function reportValuedSection(
  { line, amount }: Written,
  value: number | undefined,
  total: number,
  report: Report,
): void {
  if (!amount || value === undefined) return;
  const cause = 'A row with a value cannot hold others';
  if (value === total) {
    const name = partOf(line, 0, amount.column - line.column).text.replace(/\s*[:,：=]$/, '');
    reportRewrite(
      report,
      'chart-misread',
      cause,
      line,
      name + partOf(line, amount.column - line.column + amount.text.length).text,
    );
    return;
  }
  const drawn = value > total ? 'The rest is left empty; give it a row of its own.' : 'It is drawn at their sum.';
  const sums = `This one states ${formatNumber(value)}, and its rows come to ${formatNumber(total)}.`;
  report('mermaid-miswritten', amount, `${cause} in Mermaid itself. ${sums} ${drawn}`);
}

/** Reads `classDef`, and turns away the style statements of other types. */
function readStyle(line: Statement, styles: Styles, report: Report): boolean {
  const [, names, css = ''] = /^classDef\s+(\S+)(.*)$/.exec(line.text) ?? [];
  if (names) styles.declare(styles.classDefs, namesIn(names), css.trim(), line);
  const foreign = /^(?:style\s.*\s(?:fill|stroke|color):|class\s+(?:"[^"]*"|[^\s:]+)\s+\w+;?$)/.test(line.text);
  if (foreign)
    report('mermaid-ignored', line, 'Mermaid itself would refuse this. In a treemap, write :::name after a row.');
  return foreign || names !== undefined;
}

/** Here Mermaid reads commas between thousands, so a source that has nothing else amiss is not reported. */
function valuesOf(amounts: readonly Statement[], report: Report): Map<Statement | undefined, number | undefined> {
  const valid = amounts.every(({ text }) => PLAIN.test(text));
  const values = readNumbers(
    valid ? amounts.map((part) => ({ ...part, text: part.text.replaceAll(',', '') })) : amounts,
    report,
  );
  return new Map(amounts.map((amount, at) => [amount, values[at]]));
}

export function parseTreemap(source: DiagramSource, report: Report): Treemap {
  let title: Label | undefined;
  const styles = new Styles(report);
  const rows: Written[] = [];
  for (const line of linesOf(source)) {
    const command = readCommand(line, ['title'], report);
    if (command) title = laterTitle(title, nameOf(command.rest), line, report);
    else if (!readStyle(line, styles, report)) rows.push(readRow(line, report));
  }
  const values = valuesOf(
    rows.flatMap(({ amount }) => amount ?? []),
    report,
  );
  const specifier = String(setting(source.config, 'treemap', 'valueFormat') ?? ',');
  const format = valueFormat(specifier);
  if (!format)
    report(
      'mermaid-ignored',
      source.header,
      `The valueFormat ${quoted(specifier)} is not applied. Try "$,.2f" or ".1%".`,
    );
  const showValues = setting(source.config, 'treemap', 'showValues') !== false;
  const partOfTree = ({ item, children: nested }: Nested<Written>): Part => {
    const children = nested.map(partOfTree);
    const total = rounded(sum(children.map(({ value }) => value)));
    const stated = values.get(item.amount);
    if (children.length > 0) reportValuedSection(item, stated, total, report);
    const value = Math.max(total, stated ?? 0);
    const known = showValues && (stated !== undefined || children.some(({ figure }) => figure));
    const id = String(item.line.line);
    if (item.className) styles.assign([id], [item.className]);
    return {
      name: item.name,
      value,
      figure: known ? (format ?? formatNumber)(value) : '',
      look: styles.groupLook(id),
      children,
    };
  };
  return { title, parts: nestByIndent(rows).map(partOfTree) };
}
