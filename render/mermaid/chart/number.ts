// Numbers as charts write them. read-numbers.ts reads them.

/** A number as Mermaid reads it: never with an exponent. */
export function plainNumber(value: number): string {
  const [, sign, lead, fraction = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e([+-]\d+)$/.exec(String(value)) ?? [];
  if (!exponent) return String(value);
  const power = Number(exponent);
  const digits = lead + fraction;
  return sign + (power > 0 ? digits.padEnd(power + 1, '0') : `0.${'0'.repeat(-power - 1)}${digits}`);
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
