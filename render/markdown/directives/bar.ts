import { quoted } from '../../mermaid/source/statement.ts';
import { onOneScale, type Quantity, readQuantity } from '../../numbers/quantity.ts';
import { bar as blocks } from '../../text/bar.ts';
import { sanitizeInline } from '../../text/sanitize.ts';
import { type Line, pad, spaces, span, widest } from '../../text/span.ts';
import { narrowest, wrapAll } from '../../text/wrap.ts';
import type { Hue } from '../../theme/palette.ts';
import { color, text } from '../attribute.ts';
import type { Context } from '../context.ts';
import { directive } from '../directive.ts';
import type { Excerpt } from '../document.ts';
import { entriesOf, unreadable } from '../entries.ts';
import { fitted } from '../frame.ts';

interface Datum {
  readonly label: readonly Line[];
  readonly quantity: Quantity;
  readonly figure: Line;
  readonly at: Excerpt;
}

const LEAST_BAR = 8;
/** Best first. A label may hold colons of its own, so the last that a number follows is taken. */
const SEPARATORS = [/\|/g, /:\s/g, /[:：\t=]/g];

function datumOf(entry: Excerpt, context: Context): Datum | undefined {
  const text = entry.text.replace(/^\||\|$/g, '');
  for (const separator of SEPARATORS) {
    for (const { index } of [...text.matchAll(separator)].slice(-4).reverse()) {
      const quantity = readQuantity(
        text
          .slice(index + 1)
          .replace(/\*\*|`/g, '')
          .replace(/ *\| */, ' '),
      );
      if (!quantity || /^\d\d?:\d\d\s/.test(text.slice(Math.max(0, index - 2)).trimStart())) continue;
      const at = { ...entry, column: entry.column + Math.max(0, entry.text.lastIndexOf(quantity.text)) };
      if (quantity.doubt) {
        context.report('ambiguous-number', at, `${quoted(quantity.text)} is ambiguous. ${quantity.doubt}`);
      }
      const label = context.label(text.slice(0, index).trim(), entry.line);
      return { label, quantity, figure: [span(sanitizeInline(quantity.text), { bold: true })], at };
    }
  }
  return undefined;
}

function valuesOf(data: readonly Datum[], { report }: Context): number[] {
  const quantities = data.map(({ quantity }) => quantity);
  const scaled = onOneScale(quantities);
  const first = data.find(({ quantity }) => quantity.unit);
  const other = data.find(({ quantity }) => quantity.unit && quantity.unit !== first?.quantity.unit);
  if (!scaled && first && other) {
    const pair = `${quoted(first.quantity.text)} and ${quoted(other.quantity.text)}`;
    report('mixed-units', other.at, `${pair} have different units, but share one scale. Use one unit in a chart.`);
  }
  return scaled ?? quantities.map(({ value }) => value);
}

/** Returns what draws a value in `room` cells. Negative values run left from an axis. */
function scale(values: readonly number[], room: number, hue: Hue, context: Context): (value: number) => Line {
  const high = values.reduce((most, value) => Math.max(most, value), 0);
  const low = values.reduce((least, value) => Math.min(least, value), 0);
  const { ascii, glyphs } = context;
  if (low === 0 || room < 3) return (value) => [span(blocks((value / high) * room, ascii), { color: hue })];
  const left = Math.max(1, Math.min(room - 2, Math.round((room - 1) / (1 + high / -low))));
  const perCell = Math.max(-low / left, high / (room - 1 - left));
  return (value) => {
    const cells = value < 0 ? Math.max(1, Math.round(-value / perCell)) : 0;
    return [
      spaces(left - cells),
      span(blocks(cells, ascii), { color: hue === 'red' ? 'yellow' : 'red' }),
      span(glyphs.side, { color: 'border' }),
      span(blocks(value / perCell, ascii), { color: hue }),
    ];
  };
}

/** Labels stand beside their bars where there is room, and above them where there is not. */
function drawData(data: readonly Datum[], hue: Hue, context: Context): Map<Datum, Line[]> {
  const { width, measure } = context;
  const labels = data.flatMap(({ label }) => label);
  const figures = data.map(({ figure }) => figure);
  const figureWidth = widest(figures, measure);
  const wanted = widest(labels, measure);
  const labelWidth = wanted * 2.5 <= width ? wanted : Math.max(narrowest(labels, measure), Math.floor(width / 2.5));
  const beside = width - labelWidth - figureWidth - 3 >= LEAST_BAR;
  const ownLine = width - figureWidth - 1 < LEAST_BAR;
  const room = ownLine ? width : width - figureWidth - 1 - (beside ? labelWidth + 2 : 0);
  const values = valuesOf(data, context);
  const barOf = scale(values, room, hue, context);
  const draw = ({ label, figure }: Datum, value: number): Line[] => {
    if (ownLine) return [...wrapAll([...label, figure], width, measure), barOf(value)];
    const row = [...pad(barOf(value), room + 1, measure), ...pad(figure, figureWidth, measure, 'right')];
    if (!beside) return [...wrapAll(label, width, measure), row];
    const [first = [], ...rest] = wrapAll(label, labelWidth, measure);
    return [[...pad(first, labelWidth + 2, measure), ...row], ...rest];
  };
  return new Map(data.map((datum, at) => [datum, draw(datum, values[at] ?? 0)]));
}

export const bar = directive({
  name: 'bar',
  purpose: 'Compares amounts. Values may be written as 12,400, 12.4k, $5, 45% or 120 ms.',
  attributes: { title: text('Shown above the bars.'), color: { ...color('The bars.'), default: 'cyan' } },
  body: 'lines',
  holds: 'label: value',
  leastWidth: 26,
  example: `:::bar{title="Build time" color="blue"}
compile: 48 s
test: 31 s
package | 7.5 s
:::`,
  draw(block, context) {
    const read = entriesOf(block, context).map((entry) => ({ entry, datum: datumOf(entry, context) }));
    const data = read.flatMap(({ datum }) => datum ?? []);
    const drawn = drawData(data, block.values.color, context);
    const advice = 'Write "label: value" with a number as the value, such as "cache: 5,100".';
    return [
      ...fitted(context.label(block.values.title, block.line), { bold: true }, context),
      ...read.flatMap(({ entry, datum }) => (datum && drawn.get(datum)) ?? unreadable(entry, advice, context)),
    ];
  },
});
