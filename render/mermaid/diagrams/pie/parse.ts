import { checkLimit } from '../../../diagnostics/limits.ts';
import { inQuotes, nameOf, reportFlaw, reportRewrite } from '../../chart/flaws.ts';
import { mendNumbers, numberIn } from '../../chart/number.ts';
import { linesOf, readCommand } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { setting } from '../../source/config.ts';
import type { Label } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { between, endOf, partOf, quoted, reportUnread, type Statement } from '../../source/statement.ts';
import type { Pie, Slice } from './model.ts';

const STRING = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')$/;
const LONGEST_CHECKED = 2000;

/** The name and the value of a slice, around its colon or, failing that, after its closing quote. */
function halves(line: Statement): [Statement, Statement] | undefined {
  const colon = line.text.lastIndexOf(':');
  const quote = line.text.startsWith('"') ? line.text.lastIndexOf('"') : -1;
  const quotedValue = /^\s*"[^"]*"$/.test(line.text.slice(colon + 1));
  if (colon > quote || (colon > 0 && quotedValue)) return [partOf(line, 0, colon), partOf(line, colon + 1)];
  if (quote <= 0) return undefined;
  const gap = /^\s*[=,]?/.exec(line.text.slice(quote + 1))?.[0] ?? '';
  return [partOf(line, 0, quote + 1), partOf(line, quote + 1 + gap.length)];
}

function readSlice(line: Statement, report: Report): (Slice & { amount: Statement }) | undefined {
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
  if (!line.text.slice(name.text.length).includes(':')) {
    reportFlaw(report, 'chart-punctuation', 'The slice has no colon', 'Add the colon.', [
      between(endOf(name), amount, ' : '),
    ]);
  }

  if (stop)
    reportFlaw(report, 'chart-punctuation', `The slice ends in "${stop.text}"`, 'Remove it.', [
      between(stop, endOf(stop), ''),
    ]);
  return { name: nameOf(name), value, amount };
}

export function parsePie(source: DiagramSource, report: Report): Pie {
  let title: Label | undefined;
  let showData = false;
  const slices: (Slice & { amount: Statement })[] = [];
  for (const whole of linesOf(source)) {
    const flag = /^showData(?:\s|$)/i.exec(whole.text)?.[0];
    const line = partOf(whole, flag?.length ?? 0);
    showData ||= flag !== undefined;
    if (!line.text) continue;
    const command = readCommand(line, ['title'], report);
    const slice = command ? undefined : readSlice(line, report);
    if (command) title = nameOf(command.rest);
    if (slice) checkLimit('edges', slices.push(slice), line);
  }
  mendNumbers(
    slices.map(({ amount }) => amount),
    report,
  );
  const hole = setting(source.config, 'pie', 'donutHole');
  return { title, showData, slices, hole: typeof hole === 'number' && hole >= 0 && hole <= 0.9 ? hole : undefined };
}
