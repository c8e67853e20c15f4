import type { Block, Footnote } from '../document.ts';

/** Numbers footnotes in the order of their first marks. */
export class FootnoteNumbers {
  private readonly numbers = new Map<string, number>();
  private readonly definitions = new Map<string, Footnote['blocks'][]>();

  constructor(footnotes: readonly Footnote[]) {
    for (const { label, blocks } of footnotes) {
      const definitions = this.definitions.get(label) ?? [];
      definitions.push(blocks);
      this.definitions.set(label, definitions);
    }
  }

  numberOf(label: string): number {
    const number = this.numbers.get(label) ?? this.numbers.size + 1;
    this.numbers.set(label, number);
    return number;
  }

  /** In the order of their numbers. A note that nothing refers to comes after the others. */
  notes(): { number: number; blocks: Block[] }[] {
    for (const label of this.definitions.keys()) this.numberOf(label);
    return Array.from(this.numbers, ([label, number]) => ({
      number,
      blocks: this.definitions.get(label)?.flat() ?? [],
    }));
  }
}
