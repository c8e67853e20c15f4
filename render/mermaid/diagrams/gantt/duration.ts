import { continuesNumber, readQuantity } from '../../../numbers/quantity.ts';
import { plainNumber } from '../../chart/number.ts';
import { type Duration, SECOND, UNITS } from './calendar.ts';

export interface ReadDuration {
  readonly duration: Duration;
  /** As Mermaid spells it. */
  readonly proper: string;
}

/** Each unit, with Mermaid's letters for it and the other ways it gets written. */
const SPELLINGS: readonly (readonly [Duration['unit'], string, RegExp])[] = [
  ['millisecond', 'ms', /^millis(?:econds?)?$/i],
  ['second', 's', /^(?:sec(?:ond)?s?|秒)$/i],
  ['minute', 'm', /^(?:min(?:ute)?s?|分钟)$/i],
  ['hour', 'h', /^(?:h(?:rs?|ours?)?|小时|時間)$/i],
  ['day', 'd', /^(?:d(?:ays?)?|天|日間)$/i],
  ['week', 'w', /^(?:w(?:ks?|eeks?)?|周|週間?)$/i],
  ['month', 'M', /^(?:mo(?:s|n|nths?)?|个月|[ヶか]月)$/i],
  ['year', 'y', /^y(?:rs?|ears?)?$/i],
];

function spelt(duration: Duration): ReadDuration {
  const letters = SPELLINGS.find(([unit]) => unit === duration.unit)?.[1];
  return { duration, proper: `${plainNumber(duration.count)}${letters}` };
}

/** A length of time as a whole number of the largest unit that allows it, as `36h` for `1.5d`. */
export function inWholeUnits({ count, unit }: Duration): ReadDuration {
  if (unit === 'year' && Number.isInteger(count * 12)) return spelt({ count: count * 12, unit: 'month' });
  const length = Math.round(unit === 'month' ? Math.round(count * 30) * UNITS.day : count * UNITS[unit]);
  const whole =
    (['day', 'hour', 'minute', 'second'] as const).find((one) => length % UNITS[one] === 0) ?? 'millisecond';
  return spelt({ count: length / UNITS[whole], unit: whole });
}

/** Reads `5d`, and also `5 days`, `1,5d` and `1d 12h`. */
export function durationIn(text: string): ReadDuration | undefined {
  const [, digits = '', word = ''] = /^([\d.][\d.,]*) ?([^\s\d.,]+)$/.exec(text.replace(', ', ',')) ?? [];
  const unit = SPELLINGS.find(([, short, long]) => word === short || long.test(word))?.[0];
  const quantity = readQuantity(unit ? digits : text);
  if (!quantity || continuesNumber(quantity.rest)) return undefined;
  if (unit) return spelt({ count: quantity.value, unit });
  const compound = !quantity.digits && !/[:M]/.test(text);
  return compound ? inWholeUnits({ count: quantity.value * SECOND, unit: 'millisecond' }) : undefined;
}
