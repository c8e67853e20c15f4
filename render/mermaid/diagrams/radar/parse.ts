import type { Edit } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import { reportFlaw } from '../../chart/flaws.ts';
import { formatNumber } from '../../chart/number.ts';
import { readNumbers } from '../../chart/read-numbers.ts';
import { clamp, extentOf, hasSpan, type Range } from '../../chart/scale.ts';
import type { Report } from '../../source/codes.ts';
import { commentOnDropped } from '../../source/comments.ts';
import { inQuotes, withoutQuotes } from '../../source/quotes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { quoted, rewrite, type Statement } from '../../source/statement.ts';
import type { Curve, Radar } from './model.ts';
import { labelOf, type Named, readStatements, type Statements, type WrittenCurve } from './statements.ts';

/** What Mermaid takes for an id. It refuses keywords, and whatever starts with a digit or with "title". */
const ID =
  /^(?!title|(?:axis|curve|max|min|ticks|graticule|showLegend|circle|polygon|true|false)$)[A-Za-z_](?:[-\w]*\w)?$/;
const DEFAULT_RINGS = 5;
const MOST_RINGS = 20;

type Values = ReadonlyMap<Statement, number | undefined>;

/** The id that each name has, or is given by the fix for those that Mermaid would refuse. */
function mendNames(names: readonly Named[], stem: string): { ids: string[]; edits: Edit[] } {
  const taken = new Set(names.map(({ id }) => id));
  const edits: Edit[] = [];
  const comments: Edit[] = [];
  const ids = names.map(({ written, id, label }, at) => {
    if (ID.test(id) && (label === undefined || /\[\s*["'].*["']\s*\]$/.test(written.text))) return id;
    let fresh = ID.test(id) ? id : `${stem}${at + 1}`;
    while (fresh !== id && taken.has(fresh)) fresh += '_';
    const mended = `${fresh}[${inQuotes(label ?? id)}]`;
    edits.push(rewrite(written, mended));
    comments.push(...commentOnDropped(written, [id], mended));
    return fresh;
  });
  return { ids, edits: [...comments, ...edits] };
}

/** Finds an axis by its id or, failing that, by its label in any letter case. */
function axisFinder(axes: readonly Named[]): (name: Statement) => number | undefined {
  const byId = new Map(axes.map(({ id }, at) => [id, at] as const).reverse());
  const byLabel = new Map(
    axes.map(({ id, label = id }, at) => [withoutQuotes(label).toLowerCase(), at] as const).reverse(),
  );
  return ({ text }) => byId.get(withoutQuotes(text)) ?? byLabel.get(withoutQuotes(text).toLowerCase());
}

/** One fix names the axes and the curves and renames the references, since neither half would stand alone. */
function reportNames({ axes, curves }: Statements, report: Report): void {
  const find = axisFinder(axes);
  const { ids, edits } = mendNames(axes, 'a');
  const references = curves.flatMap(({ entries }) =>
    entries.flatMap(({ axis }) => {
      const id = axis && ids[find(axis) ?? -1];
      return axis && id && id !== axis.text ? rewrite(axis, id) : [];
    }),
  );
  const all = [...edits, ...mendNames(curves, 'c').edits, ...references];
  reportFlaw(
    report,
    'chart-unquoted',
    'A name is not a plain id or id["Label"]',
    'Give it an id, and its label in brackets and quotes.',
    all,
  );
}

/** Reads the numbers together, since they share a scale. */
function valuesOf(amounts: readonly Statement[], report: Report): Values {
  const values = readNumbers(amounts, report);
  for (const [at, amount] of amounts.entries())
    if (values[at] === undefined)
      report('mermaid-bad-value', amount, `${quoted(amount.text)} is not a number such as 12.5.`);
  const negative = amounts.find((_, at) => (values[at] ?? 0) < 0);
  if (negative) report('chart-number', negative, 'Mermaid itself would refuse a negative number in a radar chart.');
  return new Map(amounts.map((amount, at) => [amount, values[at]]));
}

function curveOf(
  curve: WrittenCurve,
  axes: readonly Named[],
  find: ReturnType<typeof axisFinder>,
  numbers: Values,
  report: Report,
): Curve {
  const values: (number | undefined)[] = axes.map(() => undefined);
  const given = new Set<number>();
  for (const [place, { axis, amount }] of curve.entries.entries()) {
    const at = axis ? find(axis) : place;
    if (at === undefined || at >= axes.length || given.has(at)) {
      const cause =
        at === undefined
          ? `No axis is called ${quoted(axis?.text ?? '')}`
          : at < axes.length
            ? 'This axis already has a value'
            : `The curve has ${curve.entries.length} values for ${axes.length} axes`;
      report('mermaid-bad-value', axis ?? amount, `${cause}, so ${quoted(amount.text)} is not drawn.`);
      continue;
    }
    given.add(at);
    values[at] = numbers.get(amount);
  }
  const missing = axes.find((_, at) => !given.has(at));
  if (missing) {
    const cause = `The curve has no value for ${quoted(withoutQuotes(missing.label ?? missing.id))}`;
    report('chart-order', curve.written, `${cause}, so Mermaid itself would not draw it. Give one for each axis.`);
  }
  return { name: labelOf(curve), values };
}

/** The range asked for, widened to hold every value. Mermaid would draw such a value at the limit. */
function rangeOf({ options }: Statements, curves: readonly Curve[], numbers: Values, report: Report): Range {
  const values = curves.flatMap((curve) => curve.values.filter((value) => value !== undefined));
  const extent = extentOf(values);
  const limit = (name: string, fallback: number, beyond: (asked: number) => number): number => {
    const written = options.get(name);
    const asked = written && numbers.get(written);
    if (!written || asked === undefined) return fallback;
    const held = values.length > 0 ? beyond(asked) : asked;
    if (held !== asked) {
      const cause = `The value ${formatNumber(held)} is beyond this ${name}, where Mermaid itself would draw it.`;
      report('chart-misread', written, `${cause} The scale is widened to hold it.`);
    }
    return held;
  };
  const from = limit('min', Math.min(0, extent.from), (asked) => Math.min(asked, extent.from));
  const to = limit('max', extent.to, (asked) => Math.max(asked, extent.to));
  return to > from && hasSpan({ from, to }) ? { from, to } : { from, to: from + Math.max(1, Math.abs(from)) };
}

function choiceOf<Choice extends string>(
  written: Statement | undefined,
  choices: readonly Choice[],
  report: Report,
): Choice | undefined {
  const choice = choices.find((one) => one === written?.text);
  if (written && !choice)
    report(
      'mermaid-ignored',
      written,
      `Mermaid itself would refuse ${quoted(written.text)}. Write ${choices.join(' or ')}.`,
    );
  return choice;
}

export function parseRadar(source: DiagramSource, report: Report): Radar {
  const read = readStatements(source, report);
  const { title, axes, options } = read;
  checkLimit('edges', axes.length * read.curves.length, source.header);
  reportNames(read, report);
  const find = axisFinder(axes);
  const limits = ['min', 'max'].flatMap((name) => options.get(name) ?? []);
  const numbers = valuesOf(
    [...read.curves.flatMap(({ entries }) => entries.map(({ amount }) => amount)), ...limits],
    report,
  );
  const curves = read.curves.map((curve) => curveOf(curve, axes, find, numbers, report));
  const ticks = options.get('ticks');
  return {
    title,
    axes: axes.map(labelOf),
    curves,
    range: rangeOf(read, curves, numbers, report),
    rings: clamp(Math.round((ticks && valuesOf([ticks], report).get(ticks)) ?? DEFAULT_RINGS), 1, MOST_RINGS),
    graticule: choiceOf(options.get('graticule'), ['circle', 'polygon'], report) ?? 'circle',
    showLegend: choiceOf(options.get('showLegend'), ['true', 'false'], report) !== 'false',
  };
}
