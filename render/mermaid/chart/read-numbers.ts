// The one reader of the numbers in diagrams. It takes what `:::bar` takes, and reports what Mermaid would not.
import { type Edit, type Position, RenderError } from '../../diagnostics/diagnostic.ts';
import { type CommonScale, commonScale } from '../../numbers/common-scale.ts';
import { continuesNumber, type Quantity, readQuantity } from '../../numbers/quantity.ts';
import type { Report } from '../source/codes.ts';
import { commentAbove } from '../source/comments.ts';
import { withoutQuotes } from '../source/quotes.ts';
import { quoted, rewrite, type Statement } from '../source/statement.ts';
import { reportFlaw } from './flaws.ts';
import { plainNumber } from './number.ts';

interface Amount {
  readonly part: Statement;
  readonly quantity: Quantity;
}

/** Small enough that no sum or difference of values overflows. */
const LARGEST = 1e100;
const PLAIN = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/;
/** All that may follow a number: no second number, and no phrase. */
const UNIT = /^ ?(?:[%$€£¥₹₩₽]|[A-Za-z°µμ][A-Za-z/]{0,11}|[\u3040-\ud7a3]{1,3})?$/;

/** A chart shows the value and not the text, so a bound such as `<5`, a range or a remark cannot be taken. */
function quantityIn(part: Statement): Quantity | undefined {
  const text = withoutQuotes(part.text);
  const quantity = PLAIN.test(text)
    ? { text, value: Number(text), unit: '', digits: text.replace(/^[+-]/, ''), currency: '', rest: '' }
    : readQuantity(text);
  if (!quantity || !UNIT.test(quantity.rest) || continuesNumber(quantity.rest) || /^[<>≤≥(]|\d \d/.test(text)) {
    return undefined;
  }
  const size = Math.abs(quantity.value);
  if (size > LARGEST) {
    throw new RenderError('limit-exceeded', `${quoted(part.text)} is past 1e100. Chart it in a larger unit.`, part);
  }
  return size < 1 / LARGEST ? { ...quantity, value: 0 } : quantity;
}

/**
 * Reads one number on its own: `12.5`, and also `12,400`, `12.4k`, `$5`, `45%`, `3 ms` and any of them in quotes. The
 * values that a chart compares are read together, by `readNumbers`.
 */
export function numberIn(part: Statement): number | undefined {
  return quantityIn(part)?.value;
}

/** Mermaid has no place for a unit, so the fix keeps it in a comment above the statement. */
function unitComment({ currency, rest, unit }: Quantity, statement: Position): Edit {
  return commentAbove(statement, `%% Unit: ${`${currency} ${rest.trim()}`.trim() || unit}`);
}

/** Reports the numbers that are written with more than digits. A fix is offered only where it keeps every value. */
function reportNotation(amounts: readonly Amount[], scale: CommonScale, statement: Position, report: Report): void {
  const { values, guesses, mismatch, unitFrom } = scale;
  const written = amounts.map((amount, at) => ({ ...amount, bare: plainNumber(values[at] ?? 0) }));
  const refused = written.filter(({ part }) => !PLAIN.test(part.text));
  const [first] = refused;
  if (!first) return;
  const [one, other] = mismatch?.map((index) => quoted(amounts[index]?.part.text ?? '')) ?? [];
  const unit = amounts[unitFrom ?? -1]?.quantity;
  const remedy = 'Write bare numbers in one unit, and name it in a title.';
  // `3:30` and `1h 30m` have no digits of their own, and as bare numbers would no longer be what the author wrote.
  const compound = refused.find(({ quantity }) => !quantity.digits);
  const converted = unit && written.find(({ quantity }, at) => quantity.value !== values[at]);
  if (one) {
    const cause = `${one} and ${other} have units that cannot be compared, and Mermaid itself would refuse them.`;
    report('chart-number', first.part, `${cause} ${remedy}`);
  } else if (compound || converted || guesses.length > 0) {
    const { part, bare } = compound ?? converted ?? first;
    const reading = compound
      ? `the length of time that it names, which counts ${bare}`
      : `${bare} ${unit?.rest.trim() ?? ''}`.trim();
    report(
      'chart-number',
      part,
      `Mermaid itself would refuse ${quoted(part.text)}. It is read as ${reading}. ${remedy}`,
    );
  } else {
    const edits = refused.map(({ part, bare }) => rewrite(part, bare));
    if (unit) edits.push(unitComment(unit, statement));
    reportFlaw(report, 'chart-number', `${quoted(first.part.text)} stands for ${first.bare}`, remedy, edits);
  }
}

/**
 * Reads the numbers that share a scale, such as the slices of a pie, and reports how they are miswritten. A part that
 * is no number gives `undefined`, and is the caller's to report. `statement` is the first that holds any of them.
 */
export function readNumbers(parts: readonly Statement[], report: Report, statement?: Position): (number | undefined)[] {
  const amounts = parts.flatMap((part) => {
    const quantity = quantityIn(part);
    return quantity ? { part, quantity } : [];
  });
  const quantities = amounts.map(({ quantity }) => quantity);
  const scale = commonScale(quantities, { pointIsDecimal: true });
  for (const { index, reason } of scale.guesses) {
    const part = amounts[index]?.part;
    if (part) report('chart-ambiguous', part, `${quoted(part.text)} is ambiguous. ${reason}`);
  }
  if (amounts[0]) reportNotation(amounts, scale, statement ?? amounts[0].part, report);
  const values = new Map(amounts.map(({ part }, at) => [part, scale.values[at]]));
  return parts.map((part) => values.get(part));
}
