import type { Report } from '../../source/codes.ts';
import { labelText } from '../../source/label.ts';
import { quoted } from '../../source/statement.ts';
import type { Axis, WrittenSeries } from './statements.ts';

/** Here the nth value always stands at the nth place. Reports the cases in which Mermaid would put it elsewhere. */
export function reportPlacement(x: Axis | undefined, series: readonly WrittenSeries[], report: Report): void {
  const [first] = series;
  if (!first || x?.ends) return;
  if (!x?.categories) {
    const other = series.find(({ entries }) => entries.length !== first.entries.length);
    if (!other) return;
    const cause = `This series has ${other.entries.length} values and the first has ${first.entries.length}`;
    const outcome = 'With no x-axis, Mermaid itself would stretch both to the full width. Add x-axis [a, b, …].';
    report('chart-misread', other.at, `${cause}. ${outcome}`);
    return;
  }
  if (first.at.line < x.at.line) {
    const message = 'Mermaid itself would pile up a series that comes before the categories. Put the x-axis first.';
    report('chart-misread', first.at, message);
  }
  const seen = new Set<string>();
  const repeated = x.categories.map((name) => labelText(name)).find((name) => seen.size === seen.add(name).size);
  if (repeated === undefined) return;
  const cause = `The category ${quoted(repeated)} stands twice, and Mermaid itself would draw both in one place.`;
  report('chart-misread', x.at, `${cause} Give each its own name.`);
}
