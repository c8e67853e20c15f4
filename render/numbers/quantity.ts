/** A number as people write it. */
export interface Quantity {
  readonly text: string;
  /** With a `k`, an `M` or a `million` applied. */
  readonly value: number;
  /** The word or the sign that goes with it, in lower case. */
  readonly unit: string;
  /** What follows the number, or the first of them. */
  readonly rest: string;
  /** Why it may have been misread. */
  readonly doubt?: string | undefined;
}

type Scale = Readonly<Record<string, number>>;

const QUANTITY =
  /^[~≈<>≤≥]?\s?(?<before>[-+−–]?)(?<currency>[A-Z]{0,2}[$€£¥₹₩₽]|USD|EUR|GBP|JPY|CNY|INR|CHF)?\s?(?<after>[-+−–]?)(?<digits>\.?\d(?:[.,_'’]?\d|\s(?=\d{3}(?!\d)))*)(?:\.(?!\d))?(?:[eE](?<exponent>[-+]?\d+))?(?: ?(?<magnitude>(?:[kKM]|bn|thousand|[mb]illion)(?![A-Za-z])|[万萬億亿]))?(?<rest>.*)$/;
/** Powers of ten, so that `1.1k` is exactly 1100. */
const POWERS: Scale = {
  ...{ k: 3, K: 3, thousand: 3, M: 6, million: 6, B: 9, bn: 9, billion: 9 },
  ...{ 万: 4, 萬: 4, 億: 8, 亿: 8 },
};
const LONGEST = 200;

const DURATIONS: Scale = {
  ...{ ns: 1e-9, us: 1e-6, µs: 1e-6, μs: 1e-6, ms: 1e-3, s: 1, sec: 1, second: 1, m: 60, min: 60, minute: 60 },
  ...{ h: 3600, hr: 3600, hour: 3600, d: 86_400, day: 86_400, week: 604_800 },
};
const BYTES = { b: 1, byte: 1, kb: 1e3, mb: 1e6, gb: 1e9, tb: 1e12, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 };
const COUNTS = { '': 1, m: 1e6, b: 1e9, g: 1e9, t: 1e12 };
/** Units that convert into one another. `m` and `b` mean what the units beside them suggest. */
const FAMILIES: readonly Scale[] = [COUNTS, DURATIONS, BYTES];

export function singular(unit: string): string {
  return unit.replace(/(?<=[a-zA-Z]{2})s$/, '');
}

/** The digits as JavaScript reads them, and whether another reading is as likely. */
function plainDigits(digits: string): { plain: string; doubtful: boolean } | undefined {
  const joined = digits.replace(/[\s_'’]/g, '');
  if (/^(?:\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d+)?$/.test(joined)) {
    return { plain: joined.replaceAll(',', ''), doubtful: false };
  }
  if (!/^(?:\d+|\d{1,3}(?:\.\d{3})+)(?:,\d+)?$/.test(joined)) return undefined;
  return { plain: joined.replaceAll('.', '').replace(',', '.'), doubtful: true };
}

/** Full-width digits and signs as their ASCII twins. */
function halfWidth(text: string): string {
  return text.replace(/[！-～￥]/g, (character) => character.normalize('NFKC'));
}

function doubtAbout(value: number, doubtful: boolean, rest: string): string | undefined {
  if (doubtful) return `It is read as ${value}. Write decimals with a point, and commas only between thousands.`;
  if (!/^\s*(?:[-–:/]|to|[a-z]{1,3}\s?)?\s*\d/.test(rest)) return undefined;
  return `It holds more than one number, and is read as ${value}. Write a single number.`;
}

/** A duration in several units, such as `1h 30m`, in seconds. */
function secondsIn(text: string): number | undefined {
  if (!/^\d+ ?[a-z]+(?: ?\d+(?:\.\d+)? ?[a-z]+){1,3}$/.test(text)) return undefined;
  let seconds = 0;
  for (const [, amount, written = ''] of text.matchAll(/([\d.]+) ?([a-z]+)/g)) {
    const unit = singular(written);
    if (!Object.hasOwn(DURATIONS, unit)) return undefined;
    seconds += Number(amount) * (DURATIONS[unit] ?? 0);
  }
  return seconds;
}

/** Reads `12,400`, `12.4k`, `1.5e3`, `-$5`, `45%`, `120 ms`, `1h 30m` and their like. */
export function readQuantity(written: string): Quantity | undefined {
  const text = written.trim();
  const start = halfWidth(text.slice(0, LONGEST));
  const seconds = secondsIn(start);
  if (seconds !== undefined)
    return { text, value: seconds, unit: 's', rest: start.replace(/^\d+/, ''), doubt: undefined };
  const parts = QUANTITY.exec(start)?.groups ?? {};
  const { before = '', currency = '', after = '', digits = '', exponent = 0, magnitude, rest: tail = '' } = parts;
  const read = digits ? plainDigits(digits) : undefined;
  if (!read) return undefined;
  // A B is bytes, unless it counts money or things.
  const billions = magnitude ? '' : ((currency ? /^ ?B\b/ : /^B(?= [a-z])/).exec(tail)?.[0] ?? '');
  const rest = tail.slice(billions.length);
  const size = Number(`${read.plain}e${Number(exponent) + (POWERS[magnitude ?? billions.trim()] ?? 0)}`);
  if (!Number.isFinite(size)) return undefined;
  const value = /[-−–]/.test(before + after) ? -size : size;
  const unit = (currency + (/^\s*([^\s(),;]*)/.exec(rest)?.[1] ?? '')).toLowerCase();
  return { text, value, unit, rest, doubt: doubtAbout(value, read.doubtful, rest) };
}

/** The values on one scale, or nothing where their units cannot be compared. */
export function onOneScale(quantities: readonly Quantity[]): number[] | undefined {
  // Money compares only with the same money, or with bare numbers.
  const currencies = new Set(quantities.flatMap(({ unit }) => (unit ? (/[$€£¥₹₩₽]/.exec(unit)?.[0] ?? '') : [])));
  if (currencies.size > 1) return undefined;
  const units = quantities.map(({ unit }) => singular(unit.replace(/^[a-z]{0,2}[$€£¥₹₩₽]/, '')));
  // A bare zero is zero in any unit.
  const telling = units.filter((unit, at) => unit || quantities[at]?.value !== 0);
  const distinct = [...new Set(telling)];
  const family = FAMILIES.find((one) => distinct.length > 1 && distinct.every((unit) => Object.hasOwn(one, unit)));
  if (!family && distinct.filter(Boolean).length > 1) return undefined;
  return quantities.map(({ value }, at) => value * (family?.[units[at] ?? ''] ?? 1));
}
