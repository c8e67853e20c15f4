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

/** Best first. A label may hold colons of its own, so the last that a number follows is taken. */
const SEPARATORS = [/[|｜]/g, /:\s|：/g, /(?<![:=]\d{1,4}):|[\t=＝]/g];

function amountOf(entry: Excerpt, reader: Reader): Amount | undefined {
  const text = entry.text.replace(/^[|｜]|[|｜]$/g, '');
  for (const separator of SEPARATORS) {
    for (const { index } of [...text.matchAll(separator)].slice(-4).reverse()) {
      const quantity = readQuantity(
        text
          .slice(index + 1)
          .replace(/\*\*|`/g, '')
          .replace(/ *[|｜] */, ' '),
      );
      if (!quantity || /^\d\d?:\d\d\s/.test(text.slice(Math.max(0, index - 2)).trimStart())) continue;
      const at = { ...entry, column: entry.column + Math.max(0, entry.text.lastIndexOf(quantity.text)) };
      if (quantity.doubt) {
        reader.report('ambiguous-number', at, `${quoted(quantity.text)} is ambiguous. ${quantity.doubt}`);
      }
      const label = reader.label(text.slice(0, index).trim(), entry.line);
      return { label, quantity, at };
    }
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
