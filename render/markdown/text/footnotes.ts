import { type Line, span } from '../../text/span.ts';
import type { Footnote } from '../document.ts';
import type { Context } from './context.ts';
import { hang } from './frame.ts';

/** Numbers footnotes in the order of their first marks, and draws them at the end. */
export class Footnotes {
  private readonly numbers = new Map<string, number>();
  private readonly notes = new Map<string, Footnote['blocks'][]>();

  constructor(footnotes: readonly Footnote[]) {
    for (const { label, blocks } of footnotes) {
      const definitions = this.notes.get(label) ?? [];
      definitions.push(blocks);
      this.notes.set(label, definitions);
    }
  }

  numberOf(label: string): number {
    const number = this.numbers.get(label) ?? this.numbers.size + 1;
    this.numbers.set(label, number);
    return number;
  }

  /** A note that nothing refers to is drawn too, after the others. */
  draw(context: Context): Line[] {
    if (this.notes.size === 0) return [];
    for (const label of this.notes.keys()) this.numberOf(label);
    const digits = String(this.notes.size).length;
    const notes = [...this.numbers].flatMap(([label, number]) => {
      const mark = span(`${`[${number}]`.padStart(digits + 2)} `, { color: 'accent' });
      return hang([mark], context, (inner) => inner.blocks(this.notes.get(label)?.flat() ?? [], inner));
    });
    return [[span(context.glyphs.rule.repeat(Math.min(context.width, 12)), { color: 'border' })], ...notes];
  }
}
