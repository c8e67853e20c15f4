import { checkLimit } from '../../../diagnostics/limits.ts';
import { sum } from '../../../numbers/sum.ts';
import { nameOf, reportFlaw, reportRewrite } from '../../chart/flaws.ts';
import { formatNumber } from '../../chart/number.ts';
import { numberIn, readNumbers } from '../../chart/read-numbers.ts';
import { linesOf, readCommand } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { setting } from '../../source/config.ts';
import { type Label, labelText } from '../../source/label.ts';
import { inQuotes } from '../../source/quotes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle } from '../../source/replaced.ts';
import { between, endOf, partOf, quoted, reportUnread, type Statement } from '../../source/statement.ts';
import type { Pie, Slice } from './model.ts';

interface WrittenSlice {
  readonly line: Statement;
  readonly name: Label;
  readonly amount: Statement;
}

const STRING = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')$/;
const LONGEST_CHECKED = 2000;
/** How far from 100 a sum of rounded percentages may be. */
const ROUNDING = 1.5;

/** The name and the value of a slice, around its colon or, failing that, after its closing quote. */
function halves(line: Statement): [Statement, Statement] | undefined {
  // The colon of a time such as 3:30 is part of the value.
  const colon = line.text
    .replace(/(?<=[:"] {0,20}"?\d{1,9})(?::\d+)+(?=[^:]*$)/, ({ length }) => '0'.repeat(length))
    .lastIndexOf(':');
  const quote = line.text.startsWith('"') ? line.text.lastIndexOf('"') : -1;
  const quotedValue = /^\s*"[^"]*"$/.test(line.text.slice(colon + 1));
  if (colon > quote || (colon > 0 && quotedValue)) return [partOf(line, 0, colon), partOf(line, colon + 1)];
  if (quote <= 0) return undefined;
  const gap = /^\s*[=,]?/.exec(line.text.slice(quote + 1))?.[0] ?? '';
  return [partOf(line, 0, quote + 1), partOf(line, quote + 1 + gap.length)];
}

function readSlice(line: Statement, report: Report): WrittenSlice | undefined {
  const stop = /[,;]$/.test(line.text) ? partOf(line, line.text.length - 1) : undefined;
  const [name, amount] = halves(stop ? partOf(line, 0, -1) : line) ?? [];
  if (!name || !amount) return void reportUnread(line, 'a slice such as "Apples" : 12', report);
  const value = numberIn(amount);
  if (value === undefined || value < 0) {
    const cause = value === undefined ? 'is not a number such as 12.5' : 'is negative, and a slice cannot be';
    return void report('mermaid-bad-value', amount, `${quoted(amount.text)} ${cause}.`);
  }
  if (name.text.length < LONGEST_CHECKED && !STRING.test(name.text)) {
    reportRewrite(
      report,
      'chart-unquoted',
      `${quoted(name.text)} is not in one pair of quotes`,
      name,
      inQuotes(name.text),
    );
  }
  if (!line.text.slice(name.text.length, amount.column - line.column).includes(':')) {
    reportFlaw(report, 'chart-punctuation', 'The slice has no colon', 'Add the colon.', [
      between(endOf(name), amount, ' : '),
    ]);
  }

  if (stop)
    reportFlaw(report, 'chart-punctuation', `The slice ends in "${stop.text}"`, 'Remove it.', [
      between(stop, endOf(stop), ''),
    ]);
  return { line, name: nameOf(name), amount };
}

/** Mermaid keeps the first slice of a name and drops the others without a word. Here all are drawn. */
function reportRepeats(slices: readonly WrittenSlice[], report: Report): void {
  const seen = new Set<string>();
  for (const { line, name } of slices) {
    const text = labelText(name, '\n');
    const message = `${quoted(text)} names an earlier slice too, so Mermaid itself would drop this one. Rename it, or add them up.`;
    if (seen.has(text)) report('chart-misread', line, message);
    seen.add(text);
  }
}

function slicesOf(written: readonly WrittenSlice[], report: Report): Slice[] {
  const amounts = written.map(({ amount }) => amount);
  const values = readNumbers(amounts, report);
  const total = sum(values.map((value = 0) => value));
  if (amounts[0] && amounts.every(({ text }) => /[%％]"?$/.test(text)) && Math.abs(total - 100) > ROUNDING) {
    const advice = 'Each is shown as its share of that sum. Add a slice for the rest, or correct them.';
    report('chart-misread', amounts[0], `The percentages add up to ${formatNumber(total)}, not 100. ${advice}`);
  }
  // A length of time means little as a count of its smallest part, so it is shown as written.
  const timed = amounts.some(({ text }) => /\d(?::|[a-z ]+)\d/i.test(text.replace(/\de\d/i, '')));
  return written.map(({ name, amount }, at) => {
    const value = values[at] ?? 0;
    return { name, value, figure: timed ? labelText(nameOf(amount)) : formatNumber(value) };
  });
}

export function parsePie(source: DiagramSource, report: Report): Pie {
  let title: Label | undefined;
  let showData = false;
  const written: WrittenSlice[] = [];
  for (const whole of linesOf(source)) {
    const flag = /^showData(?:\s|$)/i.exec(whole.text)?.[0];
    const line = partOf(whole, flag?.length ?? 0);
    showData ||= flag !== undefined;
    if (!line.text) continue;
    const command = readCommand(line, ['title'], report);
    const slice = command ? undefined : readSlice(line, report);
    if (command) title = laterTitle(title, nameOf(command.rest), line, report);
    if (slice) checkLimit('edges', written.push(slice), line);
  }
  reportRepeats(written, report);
  const slices = slicesOf(written, report);
  const hole = setting(source.config, 'pie', 'donutHole');
  return { title, showData, slices, hole: typeof hole === 'number' && hole >= 0 && hole <= 0.9 ? hole : undefined };
}
