import type { Screen } from '../../../text/screen.ts';
import { type Line, prefix, type Span, spaces, widthOf } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import type { Label } from '../../source/label.ts';
import { roomOf } from './rows.ts';

export interface LegendEntry {
  readonly sample: Span;
  readonly name: Label;
}

const GAP = 3;

/** An entry by itself, its name hanging after its sample. */
export function legendEntry({ sample, name }: LegendEntry, screen: Screen): Line[] {
  const indent = screen.measure(sample.text) + 1;
  const lines = wrapAll(name, Math.max(1, roomOf(screen) - indent), screen.measure);
  return prefix(lines, [sample, spaces(1)], [spaces(indent)]);
}

/** Entries side by side, on as many lines as they need. */
export function textLegend(entries: readonly LegendEntry[], screen: Screen): Line[] {
  const lines: Line[] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const entry of entries) {
    const own = legendEntry(entry, screen);
    const [first = []] = own;
    const width = own.length === 1 ? widthOf(first, screen.measure) : Number.POSITIVE_INFINITY;
    if (used + GAP + width <= roomOf(screen)) {
      lines.push([...(lines.pop() ?? []), spaces(GAP), ...first]);
      used += GAP + width;
    } else {
      for (const line of own) lines.push(line);
      used = width;
    }
  }
  return lines;
}
