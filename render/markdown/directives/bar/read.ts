import { quoted } from '../../../mermaid/source/statement.ts';
import { commonScale } from '../../../numbers/common-scale.ts';
import { type Quantity, readQuantity } from '../../../numbers/quantity.ts';
import { sanitizeInline } from '../../../text/sanitize.ts';
import type { Hue } from '../../../theme/palette.ts';
import type { DirectiveSource, Reader } from '../../declaration/directive.ts';
import type { Excerpt, Prose } from '../../document.ts';
import { entriesOf, reportUnreadable } from '../../models/entries.ts';

export interface Datum {
  readonly label: Prose;
  /** The amount as it was written. */
  readonly figure: string;
  /** The amount on the scale of the whole chart. */
  readonly value: number;
}

export interface Bar {
  readonly title: Prose;
  readonly color: Hue;
  /** A line that cannot be read has no datum. */
  readonly rows: readonly { readonly entry: Excerpt; readonly datum: Datum | undefined }[];
}

interface Amount {
  readonly label: Prose;
  readonly quantity: Quantity;
  readonly at: Excerpt;
}

/** What may part a label from its value, best first. The colon in a length of time such as `3:30` does not. */
const SEPARATORS = [/[|｜]/g, /:\s/g, /(?!(?<=[:：=] ?\d{1,3})[:：][0-5]\d(?!\d))[:：]|[\t=＝]/g];

function quantityAfter(text: string, index: number): Quantity | undefined {
  const written = text.slice(index + 1).replace(/\*\*|`/g, '');
  // In `at 09:30 sharp` the colon is part of a time of day.
  if (/^\d\d?:\d\d\s/.test(text.slice(Math.max(0, index - 2)).trimStart())) return undefined;
  return readQuantity(written.replace(/ *[|｜] */, ' '));
}

/** A label may hold separators of its own, so the last that a number follows is taken. One in brackets is not. */
function amountOf(entry: Excerpt, reader: Reader): Amount | undefined {
  const text = entry.text.replace(/^[|｜]|[|｜]$/g, '');
  const outside = text.replace(/[(（][^()（）]{0,200}[)）]/g, ({ length }) => '_'.repeat(length));
  for (const separator of SEPARATORS) {
    const found = [...outside.matchAll(separator)].slice(-4).flatMap(({ index }) => {
      const quantity = quantityAfter(text, index);
      return quantity ? { index, quantity } : [];
    });
    const last = found.pop();
    if (!last) continue;
    const { index, quantity } = last;
    const at = { ...entry, column: entry.column + Math.max(0, entry.text.lastIndexOf(quantity.text)) };
    const crowded = found.some((earlier) => !/\d[:：]\d/.test(text.slice(earlier.index - 1, earlier.index + 2)));
    const doubt =
      quantity.doubt ?? (crowded && 'The line holds more than one value, and the last is drawn. Give it one.');
    if (doubt) reader.report('ambiguous-number', at, `${quoted(quantity.text)} is ambiguous. ${doubt}`);
    return { label: reader.label(text.slice(0, index).trim(), entry.line), quantity, at };
  }
  return undefined;
}

function valuesOf(data: readonly Amount[], { report }: Reader): readonly number[] {
  const { values, guesses, mismatch } = commonScale(data.map(({ quantity }) => quantity));
  for (const { index, reason } of guesses) {
    const amount = data[index];
    if (amount) report('ambiguous-number', amount.at, `${quoted(amount.quantity.text)} is ambiguous. ${reason}`);
  }
  const [first, other] = mismatch?.map((index) => data[index]) ?? [];
  if (first && other) {
    const pair = `${quoted(first.quantity.text)} and ${quoted(other.quantity.text)}`;
    report('mixed-units', other.at, `${pair} have different units, but share one scale. Use one unit in a chart.`);
  }
  return values;
}

export function readBar(source: DirectiveSource<{ title: string | undefined; color: Hue }>, reader: Reader): Bar {
  const read = entriesOf(source, reader).map((entry) => ({ entry, amount: amountOf(entry, reader) }));
  const values = valuesOf(
    read.flatMap(({ amount }) => amount ?? []),
    reader,
  );
  const advice = 'Write "label: value" with a number as the value, such as "cache: 5,100".';
  let next = 0;
  const rows = read.map(({ entry, amount }) => {
    if (!amount) reportUnreadable(entry, advice, reader);
    const datum = amount && {
      label: amount.label,
      figure: sanitizeInline(amount.quantity.text),
      value: values[next++] ?? 0,
    };
    return { entry, datum };
  });
  return { title: reader.label(source.values.title, source.line), color: source.values.color, rows };
}
