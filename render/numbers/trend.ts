import { halfWidth } from './quantity.ts';

export type Trend = 'up' | 'down' | 'flat';

const RISE_MARK = /[▲△▴↑⬆↗⇧]|🔺|📈|🔼/;
const FALL_MARK = /[▼▽▾↓⬇↘⇩]|🔻|📉|🔽/;
const RISE_WORD =
  /\b(?:up(?! to\b)|plus|more|higher|r[io]sen?|rising|gr[eo]w(?:th|n|ing)?|gain(?:ed)?|increas\w+)\b|上[升昇涨]|[增増][长加]|증가/i;
const FALL_WORD =
  /\b(?:down|minus|less|fewer|lower|f[ae]ll(?:en|ing)?|drop(?:ped)?|lo(?:ss|st)|shr[au]nk|(?:decreas|declin|reduc)\w+)\b|下[降跌落]|[减減]少|低下|감소/i;
/** A sign that belongs to the first number, and is not a hyphen in a word or a range. */
const SIGN =
  /^(?:[^\d(]*[\s:~≈=])?\(?(?:[A-Z]{0,2}[$€£¥₹₩₽])?(?:([-+−–‐‑])(?=[$€£¥₹₩₽]?[.\d]))|^[$€£¥₹₩₽]?([-+−–‐‑—])(?![-/]|$)/;
/** A number with no more than a short unit. `x` does not count as a unit, since `0.5x` is a fall. */
const BARE = /^[~≈]?[A-Z]{0,2}[$€£¥₹₩₽]?\.?\d[\d.,]* ?(?:[%€]|(?!x|off)[a-z]{1,3})?$/i;

function only(rises: boolean, falls: boolean): Trend | undefined {
  return rises === falls ? undefined : rises ? 'up' : 'down';
}

/** The direction of a change such as `+6%`, `3 ms ↓` or `down 3%`. Gives nothing where the text does not make it sure. */
export function trendOf(change: string): Trend | undefined {
  const text = halfWidth(change.slice(0, 200)).trim();
  const [head = ''] = text.split(/ \(|[,;] | (?:vs|since|from|over) /);
  if (/\d/.test(head) ? !/[1-9]/.test(head) : /^(?:[-–—=]|flat|steady|stable|same|unchanged|no change)$/i.test(head)) {
    return 'flat';
  }
  const marked = only(RISE_MARK.test(text), FALL_MARK.test(text));
  const [, inner, leading] = SIGN.exec(text) ?? [];
  const sign = inner ?? leading;
  if (marked || sign) return marked ?? (sign === '+' ? 'up' : 'down');
  if (BARE.test(text)) return 'up';
  return /\b(?:not?|than)\b.*\d/i.test(head) ? undefined : only(RISE_WORD.test(head), FALL_WORD.test(head));
}
