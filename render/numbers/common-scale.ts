// Reads numbers that are compared with one another, where each can settle or unsettle how another is meant.
import { CLOCK, DURATIONS, type Quantity, singular } from './quantity.ts';

/** A reading that had to be guessed. */
export interface Guess {
  readonly index: number;
  /** The reading that was taken, and how to write the number so that there is no doubt. */
  readonly reason: string;
}

export interface CommonScale {
  /** One for each quantity. Where units differ and convert into one another, all are in the smallest. */
  readonly values: readonly number[];
  /** The index of a quantity whose unit the values are in, unless they are plain counts. */
  readonly unitFrom: number | undefined;
  /** At most one of each kind. The `doubt` of a single quantity is not repeated here. */
  readonly guesses: readonly Guess[];
  /** Two quantities whose units cannot be compared. The values are then left unconverted. */
  readonly mismatch: readonly [number, number] | undefined;
}

type Family = Readonly<Record<string, number>>;

const COUNTS: Family = { '': 1, m: 1e6, b: 1e9, g: 1e9, t: 1e12 };
/** Units that convert into one another. `m`, `b` and `g` mean what the units beside them suggest. */
const FAMILIES: readonly Family[] = [
  COUNTS,
  { ...DURATIONS, [CLOCK]: 1 },
  {
    b: 1,
    byte: 1,
    kb: 1e3,
    mb: 1e6,
    gb: 1e9,
    tb: 1e12,
    pb: 1e15,
    kib: 2 ** 10,
    mib: 2 ** 20,
    gib: 2 ** 30,
    tib: 2 ** 40,
  },
  { mm: 1e-3, cm: 1e-2, m: 1, km: 1e3 },
  { mg: 1e-3, g: 1, kg: 1e3, t: 1e6 },
];
const OUTLIER_RATIO = 50;
const MONEY = /^[a-z]{0,2}([$€£¥₹₩₽])/;

/** `1.200` and `1,200` are each a little over one in some countries, and over a thousand in others. */
const TWO_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The decimal mark that the digits prove, if they prove one. */
function decimalMarkOf({ digits }: Quantity): '.' | ',' | undefined {
  const marks: string[] = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (!last || TWO_WAY.test(digits)) return undefined;
  // A mark that stands twice groups thousands.
  return (last === '.') === (marks.indexOf(last) === marks.length - 1) ? '.' : ',';
}

/** Whether the whole numbers beside `1.200` are nearer to 1200 than to 1.2, by ratio. */
function suggestsThousands(dotted: Quantity, quantities: readonly Quantity[]): boolean {
  const whole = quantities.filter(({ digits, unit }) => /^[1-9]\d*$/.test(digits) && unit === dotted.unit);
  const large = whole.filter(({ value }) => Math.abs(value / dotted.value) > Math.sqrt(1000));
  return large.length * 2 > whole.length;
}

/** The values with `1.200` and `1,200` read as the numbers beside them suggest. */
function withSeparatorsSettled(quantities: readonly Quantity[], pointIsDecimal: boolean, guesses: Guess[]): number[] {
  const values = quantities.map(({ value }) => value);
  const isTwoWay = ({ digits }: Quantity): boolean => TWO_WAY.test(digits);
  const first = quantities.find(isTwoWay);
  if (!first) return values;
  const proven = new Set(quantities.map(decimalMarkOf));
  const grouped = quantities.some((one) => isTwoWay(one) && one.digits.includes(','));
  const surelyComma = proven.has(',') && !proven.has('.');
  const likelyComma = !proven.has('.') && !grouped && suggestsThousands(first, quantities);
  if (!surelyComma && !likelyComma) return values;
  const index = quantities.indexOf(first);
  const other = ({ value, digits }: Quantity): number =>
    Number((digits.includes('.') ? value * 1000 : value / 1000).toPrecision(15));
  const taken = surelyComma || !pointIsDecimal;
  const [read, rejected] = taken ? [other(first), first.value] : [first.value, other(first)];
  const advice = 'Write thousands with no separator, and decimals with a point and more or fewer than three digits.';
  guesses.push({ index, reason: `It is read as ${read}, not ${rejected}. ${advice}` });
  return taken ? quantities.map((one) => (isTwoWay(one) ? other(one) : one.value)) : values;
}

/** The first two indexes whose keys differ. A quantity with no key goes with any other. */
function firstDifference(keys: readonly (string | undefined)[]): [number, number] | undefined {
  const first = keys.findIndex((key) => key !== undefined);
  const other = keys.findIndex((key) => key !== undefined && key !== keys[first]);
  return other < 0 ? undefined : [first, other];
}

/** What the units leave open, where they differ. */
function unitGuess(quantities: readonly Quantity[], units: readonly string[], family?: Family): Guess | undefined {
  const guess = (index: number, reason: string): Guess | undefined => (index < 0 ? undefined : { index, reason });
  if (family === COUNTS) {
    // Beside `900k`, `5m` is millions. Beside `900` it may be metres.
    const scaled = quantities.some(({ text, unit }) => unit === '' && /\d ?[A-Za-z]+$/.test(text));
    const index = scaled ? -1 : quantities.findIndex(({ rest }) => /^ ?[mbgt]\b/.test(rest));
    const factor = (COUNTS[units[index] ?? ''] ?? 1).toLocaleString('en');
    return guess(index, `Its letter is read as times ${factor}. If it is a unit, give it to every value.`);
  }
  if (family) return guess(units.indexOf(CLOCK), 'It is read as minutes and seconds. Write it as in 3m 30s or 3h 30m.');
  const compound = quantities.find(({ digits }) => !digits);
  if (compound) return guess(units.indexOf(''), 'Beside a length of time it is read as seconds. Give it a unit.');
  if (units.includes('%')) {
    const fraction = quantities.findIndex(({ value, unit }) => unit === '' && value > 0 && value < 1);
    return guess(fraction, 'Beside percentages it is read as less than 1%. Write every value as a percentage.');
  }
  // Authors name a unit once and leave it off the rest, so a bare number is doubted only where it dwarfs the others.
  const largest = quantities.reduce((most, { value }, at) => (units[at] ? Math.max(most, Math.abs(value)) : most), 0);
  const outlier = quantities.findIndex(({ value }, at) => !units[at] && largest > 0 && value > OUTLIER_RATIO * largest);
  return guess(outlier, 'It has no unit, and is read as being in that of the others. Give it one.');
}

/** With `pointIsDecimal`, as in Mermaid, `1.200` beside `950` stays 1.2. It is reported as a guess either way. */
export function commonScale(quantities: readonly Quantity[], { pointIsDecimal = false } = {}): CommonScale {
  const guesses: Guess[] = [];
  const values = withSeparatorsSettled(quantities, pointIsDecimal, guesses);
  const units = quantities.map(({ unit }) => singular(unit.replace(MONEY, '')));
  // A bare zero is zero in any unit.
  const distinct = [...new Set(units.filter((unit, at) => unit || values[at] !== 0))];
  const family = FAMILIES.find((one) => distinct.length > 1 && distinct.every((unit) => Object.hasOwn(one, unit)));
  // Money compares only with the same money, or with bare numbers.
  const mismatch =
    firstDifference(quantities.map(({ unit }) => /^[a-z]{1,2}\$/.exec(unit)?.[0])) ??
    firstDifference(quantities.map(({ unit }) => (unit ? (MONEY.exec(unit)?.[1] ?? '') : undefined))) ??
    (family ? undefined : firstDifference(units.map((unit) => unit || undefined)));
  if (mismatch) return { values, unitFrom: undefined, guesses, mismatch };
  const guess = distinct.length > 1 ? unitGuess(quantities, units, family) : undefined;
  if (guess) guesses.push(guess);
  const sizeOf = (unit = ''): number => family?.[unit] ?? 1;
  const least = Math.min(...distinct.map(sizeOf));
  const unitFrom = quantities.findIndex(({ unit }, at) => unit !== '' && sizeOf(units[at]) === least);
  return {
    values: family ? values.map((value, at) => Number(((value * sizeOf(units[at])) / least).toPrecision(15))) : values,
    unitFrom: unitFrom < 0 ? undefined : unitFrom,
    guesses,
    mismatch,
  };
}
