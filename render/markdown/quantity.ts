/** A number as people write it. */
export interface Quantity {
  readonly text: string;
  /** With a `k` or an `M` applied. */
  readonly value: number;
  /** The word or the sign that goes with it, in lower case. */
  readonly unit: string;
  /** Why it may have been misread. */
  readonly doubt?: string | undefined;
}

const QUANTITY =
  /^[~≈<>≤≥]?\s?(?<before>[-+−–]?)(?<currency>(?:[A-Z]{0,2}[$€£¥₹₩₽])?)\s?(?<after>[-+−–]?)(?<digits>\.?\d(?:[.,_'’]?\d|\s(?=\d{3}(?!\d)))*)(?<exponent>[eE][-+]?\d+)?(?<magnitude>(?:[kKM]|bn)(?![A-Za-z]))?(?<rest>.*)$/;
const MAGNITUDES: Readonly<Record<string, number>> = { k: 1e3, K: 1e3, M: 1e6, bn: 1e9 };
const LONGEST = 200;

/** The digits as JavaScript reads them, and whether another reading is as likely. */
function plainDigits(digits: string): { plain: string; doubtful: boolean } | undefined {
  const joined = digits.replace(/[\s_'’]/g, '');
  if (/^(?:\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d+)?$/.test(joined)) {
    return { plain: joined.replaceAll(',', ''), doubtful: false };
  }
  if (!/^(?:\d+|\d{1,3}(?:\.\d{3})+)(?:,\d+)?$/.test(joined)) return undefined;
  return { plain: joined.replaceAll('.', '').replace(',', '.'), doubtful: true };
}

/** Reads `12,400`, `12.4k`, `1.5e3`, `-$5`, `45%`, `120 ms` and their like. */
export function readQuantity(written: string): Quantity | undefined {
  const text = written.trim();
  const parts = QUANTITY.exec(text.slice(0, LONGEST))?.groups ?? {};
  const { before = '', currency = '', after = '', digits = '', exponent = '', magnitude = '', rest = '' } = parts;
  const read = digits ? plainDigits(digits) : undefined;
  if (!read) return undefined;
  const sign = /[-−–]/.test(before + after) ? -1 : 1;
  const value = sign * Number(read.plain + exponent) * (MAGNITUDES[magnitude] ?? 1);
  if (!Number.isFinite(value)) return undefined;
  const unit = (currency + (/^\s*([^\s(),;]*)/.exec(rest)?.[1] ?? '')).toLowerCase();
  const twoNumbers = /^\s*(?:[-–:/]|to|[a-z]{1,3}\s?)?\s*\d/.test(rest);
  const doubt = read.doubtful
    ? `It is read as ${value}. Write decimals with a point, and commas only between thousands.`
    : twoNumbers
      ? `It holds more than one number, and is read as ${value}. Write a single number.`
      : undefined;
  return { text, value, unit, doubt };
}

const SECONDS = { ns: 1e-9, us: 1e-6, µs: 1e-6, μs: 1e-6, ms: 1e-3, s: 1, sec: 1, second: 1, m: 60, min: 60 };
const LONG_SECONDS = { minute: 60, h: 3600, hr: 3600, hour: 3600, d: 86_400, day: 86_400, week: 604_800 };
const BYTES = { b: 1, byte: 1, kb: 1e3, mb: 1e6, gb: 1e9, tb: 1e12, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 };
const COUNTS = { '': 1, k: 1e3, thousand: 1e3, m: 1e6, million: 1e6, b: 1e9, g: 1e9, billion: 1e9, t: 1e12 };
/** Units that convert into one another. `m` and `b` mean what the units beside them suggest. */
const FAMILIES: readonly Readonly<Record<string, number>>[] = [COUNTS, { ...SECONDS, ...LONG_SECONDS }, BYTES];

/** The values on one scale, or nothing where their units cannot be compared. */
export function onOneScale(quantities: readonly Quantity[]): number[] | undefined {
  // Money compares only with the same money, or with bare numbers.
  const currencies = new Set(quantities.flatMap(({ unit }) => (unit ? (/[$€£¥₹₩₽]/.exec(unit)?.[0] ?? '') : [])));
  if (currencies.size > 1) return undefined;
  const units = quantities.map(({ unit }) => unit.replace(/^[a-z]{0,2}[$€£¥₹₩₽]/, '').replace(/(?<=[a-z]{2})s$/, ''));
  // A bare zero is zero in any unit.
  const telling = units.filter((unit, at) => unit || quantities[at]?.value !== 0);
  const distinct = [...new Set(telling)];
  const family = FAMILIES.find((one) => distinct.length > 1 && distinct.every((unit) => Object.hasOwn(one, unit)));
  if (!family && distinct.filter(Boolean).length > 1) return undefined;
  return quantities.map(({ value }, at) => value * (family?.[units[at] ?? ''] ?? 1));
}
