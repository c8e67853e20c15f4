/** A number as people write it. */
export interface Quantity {
  readonly text: string;
  /** With a `k`, an `M` or a `million` applied. */
  readonly value: number;
  /** The word or the sign that goes with it, in lower case. */
  readonly unit: string;
  /** Its digits and separators, as they were written. */
  readonly digits: string;
  /** The sign or the code of a currency that stands before it. */
  readonly currency: string;
  /** What follows the number, or the first of them. */
  readonly rest: string;
  /** Why it may have been misread. */
  readonly doubt?: string | undefined;
}

type Factors = Readonly<Record<string, number>>;

const CURRENCY = '[A-Z]{0,2}[$€£¥₹₩₽]|USD|EUR|GBP|JPY|CNY|INR|CHF';
const QUANTITY = new RegExp(
  `^[~≈<>≤≥]?\\s?(?<before>[-+−–]?)(?<currency>${CURRENCY})?\\s?(?<after>[-+−–]?)` +
    /(?<digits>\.?\d(?:[.,_'’]?\d|(?<!\d{4})\s(?=\d{3}(?!\d)))*)(?:\.(?!\d))?(?:[eE](?<exponent>[-+]?\d+))?(?<tail>.*)$/
      .source,
);
const TRAILING_CURRENCY = new RegExp(`^ ?(?:${CURRENCY})`);
/** Powers of ten, so that `1.1k` is exactly 1100. A word may have any letter case; a single letter may not. */
const POWERS: Factors = {
  ...{ k: 3, K: 3, thousand: 3, lakh: 5, M: 6, mn: 6, mio: 6, mln: 6, million: 6, crore: 7 },
  ...{ bn: 9, bln: 9, mrd: 9, billion: 9, tn: 12, trillion: 12 },
  ...{ 千: 3, 천: 3, 万: 4, 萬: 4, 만: 4, 百万: 6, 千万: 7, 億: 8, 亿: 8, 억: 8, 兆: 12, 万亿: 12 },
};
/** After money these are multipliers. Elsewhere they may be minutes, bytes or tonnes. */
const MONEY_POWERS: Factors = { m: 6, mm: 6, mil: 6, b: 9, t: 12 };
const MULTIPLIER = /^ ?(?:[A-Za-z]+|[百千]万|万亿|[千万萬億亿兆천만억](?![克米瓦卡字]))/;
const LONGEST = 200;

/** In seconds. */
export const DURATIONS: Factors = {
  ...{ ns: 1e-9, us: 1e-6, µs: 1e-6, μs: 1e-6, ms: 1e-3, s: 1, sec: 1, second: 1, m: 60, min: 60, minute: 60 },
  ...{ h: 3600, hr: 3600, hour: 3600, d: 86_400, day: 86_400, w: 604_800, wk: 604_800, week: 604_800 },
};
/** The unit of `3:30`, which is in minutes or in hours. Its value counts the smaller part. */
export const CLOCK = ':';

export function singular(unit: string): string {
  return unit.replace(/(?<=[a-zA-Z]{2})s$/, '');
}

/** The digits as JavaScript reads them, and whether their decimal mark is a comma. */
function plainDigits(digits: string): { plain: string; decimalComma: boolean } | undefined {
  const joined = digits.replace(/[\s_'’]/g, '');
  if (/^(?:\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d+)?$/.test(joined)) {
    return { plain: joined.replaceAll(',', ''), decimalComma: false };
  }
  if (!/^(?:\d+|\d{1,3}(?:\.\d{3})+)(?:,\d+)?$/.test(joined)) return undefined;
  return { plain: joined.replaceAll('.', '').replace(',', '.'), decimalComma: true };
}

/** Full-width digits and signs as their ASCII twins. */
export function halfWidth(text: string): string {
  return text.replace(/[！-～￥]/g, (character) => character.normalize('NFKC'));
}

/** Whether what follows a number makes it a part of a range, a fraction, a product or a power. */
export function continuesNumber(rest: string): boolean {
  return /^\s*[^\s\d([±]{0,3}\s*\d|^ ?[⁰¹²³⁴-⁹¼-¾⅐-⅞]|^ ?[a-z]+,? and \d/.test(rest);
}

function doubtAbout(value: number, decimalComma: boolean, rest: string): string | undefined {
  if (continuesNumber(rest)) return `It holds more than one number, and is read as ${value}. Write a single number.`;
  if (/^[-−]$/.test(rest)) return `It is read as ${value}. If it is negative, put the minus sign first.`;
  if (decimalComma) return `It is read as ${value}. Write decimals with a point, and commas only between thousands.`;
  return undefined;
}

/** A duration in several parts: `1h 30m` and `1:30:00` in seconds, and `3:30` in sixtieths. */
function durationIn(text: string): Pick<Quantity, 'value' | 'unit'> | undefined {
  if (/^\d{1,4}(?::[0-5]\d){1,2}(?:\.\d+)?$/.test(text)) {
    const parts = text.split(':').map(Number);
    return { value: parts.reduce((total, part) => total * 60 + part), unit: parts.length === 2 ? CLOCK : 's' };
  }
  if (!/^\d+ ?[a-z]+(?: ?\d+(?:\.\d+)? ?[a-z]+){1,3}$/.test(text)) return undefined;
  let value = 0;
  for (const [, amount, written = ''] of text.matchAll(/([\d.]+) ?([a-z]+)/g)) {
    const unit = singular(written);
    if (!Object.hasOwn(DURATIONS, unit)) return undefined;
    value += Number(amount) * (DURATIONS[unit] ?? 0);
  }
  return { value, unit: 's' };
}

/** Takes a multiplier off the start of what follows the digits. */
function multiplierIn(tail: string, currency: string): { power: number; rest: string } {
  const written = MULTIPLIER.exec(tail)?.[0] ?? '';
  const word = written.trim();
  const rest = tail.slice(written.length);
  const name = word.length > 1 ? singular(word.toLowerCase()) : word;
  if (Object.hasOwn(POWERS, name)) return { power: POWERS[name] ?? 0, rest };
  // In `2B users` the B counts things, not bytes.
  const counts = currency !== '' || TRAILING_CURRENCY.test(rest) || /^B [a-z]/.test(tail);
  const letters = word.toLowerCase();
  if (counts && Object.hasOwn(MONEY_POWERS, letters)) return { power: MONEY_POWERS[letters] ?? 0, rest };
  return { power: 0, rest: tail };
}

/** Accounts show a loss as `(500)`. */
function readBracketed(text: string, inner: string): Quantity | undefined {
  const quantity = readQuantity(inner);
  if (!quantity || quantity.value <= 0) return quantity && { ...quantity, text };
  const value = -quantity.value;
  return { ...quantity, text, value, doubt: `It is read as ${value}. Write a minus sign, or drop the brackets.` };
}

/**
 * Reads `12,400`, `12.4k`, `1.5e3`, `-$5`, `45%`, `120 ms`, `1h 30m` and their like. Numbers that are compared with one
 * another then go through `commonScale`, since each can change how another is read.
 */
export function readQuantity(written: string): Quantity | undefined {
  const text = written.trim();
  const start = halfWidth(text.slice(0, LONGEST));
  const bracketed = /^\(([^()]+)\)$/.exec(start)?.[1];
  if (bracketed) return readBracketed(text, bracketed);
  const duration = durationIn(start.toLowerCase());
  if (duration) return { text, ...duration, digits: '', currency: '', rest: '', doubt: undefined };
  const parts = QUANTITY.exec(start)?.groups ?? {};
  const { before = '', currency = '', after = '', digits = '', exponent = 0, tail = '' } = parts;
  const read = digits ? plainDigits(digits) : undefined;
  if (!read) return undefined;
  const { power, rest } = multiplierIn(tail, currency);
  const size = Number(`${read.plain}e${Number(exponent) + power}`);
  if (!Number.isFinite(size)) return undefined;
  const value = /[-−–]/.test(before + after) ? -size : size;
  const unit = (currency + (/^\s*([^\s(),;]*)/.exec(rest)?.[1] ?? '')).toLowerCase();
  return { text, value, unit, digits, currency, rest, doubt: doubtAbout(value, read.decimalComma, rest) };
}
