import { RenderError } from '../../diagnostics/diagnostic.ts';
import { type Quantity, readQuantity, singular } from '../../numbers/quantity.ts';
import type { Report } from '../source/codes.ts';
import { quoted, rewrite, type Statement } from '../source/statement.ts';
import { reportFlaw, withoutQuotes } from './flaws.ts';

/** Leaves room for sums and spans to stay finite. */
const LARGEST = 1e100;
const PLAIN = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/;
/** All that may follow a number: no second number, and no phrase. */
const UNIT = /^ ?(?:[%$€£¥]|[A-Za-z°µ][A-Za-z/]{0,11})?$/;

/** A statement has no room for doubt, since a fix writes the number back. A bare B is billions here. */
function quantityIn({ text }: Statement): Pick<Quantity, 'value' | 'rest'> | undefined {
  const written = withoutQuotes(text);
  if (PLAIN.test(written)) return { value: Number(written), rest: '' };
  const quantity = readQuantity(written.replace(/(?<=\d ?)B\b/, 'bn'));
  const sure = quantity && !quantity.doubt && UNIT.test(quantity.rest) && !/^[<>≤≥]|\d\s\d/.test(written);
  return sure ? quantity : undefined;
}

/** Reads `12.5`, and also `12,400`, `12.4k`, `1.5e3`, `$5`, `45%`, `3 ms` and any of them in quotes. */
export function numberIn(part: Statement): number | undefined {
  const value = quantityIn(part)?.value;
  if (value === undefined) return undefined;
  const size = Math.abs(value);
  if (size > LARGEST) {
    throw new RenderError('limit-exceeded', `${quoted(part.text)} is past 1e100. Chart it in a larger unit.`, part);
  }
  return size < 1 / LARGEST ? 0 : value;
}

/** A number as Mermaid reads it: never with an exponent. */
export function plainNumber(value: number): string {
  const [, sign, lead, fraction = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e([+-]\d+)$/.exec(String(value)) ?? [];
  if (!exponent) return String(value);
  const power = Number(exponent);
  const digits = lead + fraction;
  return sign + (power > 0 ? digits.padEnd(power + 1, '0') : `0.${'0'.repeat(-power - 1)}${digits}`);
}

/** Reports, once, the numbers among `parts` that are written with more than digits. */
export function mendNumbers(parts: readonly Statement[], report: Report): void {
  const dressed = parts.flatMap((part) => {
    const value = PLAIN.test(part.text) ? undefined : numberIn(part);
    return value === undefined ? [] : [{ part, text: plainNumber(value) }];
  });
  const [first] = dressed;
  if (!first) return;
  const units = new Set(dressed.flatMap(({ part }) => singular(quantityIn(part)?.rest.trim() ?? '') || []));
  if (units.size > 1) {
    const [one, other] = units;
    const advice = 'Units are not converted, so write every value as a bare number in one unit.';
    report(
      'chart-number',
      first.part,
      `The values mix ${one} and ${other}, which Mermaid itself would refuse. ${advice}`,
    );
    return;
  }
  const cause = `${quoted(first.part.text)} stands for ${first.text}`;
  const edits = dressed.map(({ part, text }) => rewrite(part, text));
  reportFlaw(report, 'chart-number', cause, 'Write bare numbers, and name any unit in a title.', edits);
}

/** Drops the noise that arithmetic leaves in the last digits. */
export function rounded(value: number, digits = 15): number {
  return Number(value.toPrecision(digits));
}

/** As the author would have written it, but for sizes that only an exponent keeps short. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-6)) return rounded(value, 12).toExponential().replace('+', '');
  return String(rounded(value));
}

const UNITS = [
  [1e12, 'T'],
  [1e9, 'B'],
  [1e6, 'M'],
  [1e3, 'k'],
] as const;

/** One format for all the ticks of an axis: `250k` where that loses nothing. */
export function tickFormat(largest: number, step: number): (value: number) => string {
  const unit = UNITS.find(([size]) => largest >= size && step >= size / 10);
  if (!unit || largest < 10_000 || largest >= 1e15) return formatNumber;
  return (value) => (value === 0 ? '0' : formatNumber(value / unit[0]) + unit[1]);
}
