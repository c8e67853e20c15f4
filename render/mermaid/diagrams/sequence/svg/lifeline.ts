import { path } from '../../../paint/svg/markup.ts';
import { tint, visible } from '../../../paint/svg/paint.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import { BAR } from './metrics.ts';

interface VerticalRange {
  readonly top: number;
  readonly bottom: number;
}

interface Activation extends VerticalRange {
  readonly level: number;
}

/** As faint as a line may be, to stand back from the messages. */
const STROKE = visible('faint');
export const BAR_FILL = tint('arrow', 13);
const BAR_STROKE = tint('arrow', 55);
const LEAST_BAR = 12;
/** Deeper bars lie on top of each other, so that they stay clear of the labels. */
const DEEPEST = 2;

/** A lifeline and its activation bars. They break off where text crosses them, so no text needs a plate under it. */
export class Lifeline {
  readonly x: number;
  top: number;
  /** Where it is destroyed, if it is. */
  end: number | undefined;
  readonly #open: number[] = [];
  readonly #bars: Activation[] = [];
  /** From the top down. */
  readonly #cuts: VerticalRange[] = [];

  constructor(x: number, top: number) {
    this.x = x;
    this.top = top;
  }

  /** Where a message on one side of it (1 for the right) meets it, or its innermost bar. */
  edge(side: number): number {
    const open = this.#open.length;
    return open === 0 ? this.x : this.x + (side > 0 ? Math.min(open - 1, DEEPEST) * BAR : 0) + side * BAR;
  }

  activate(y: number): void {
    this.#open.push(y);
  }

  deactivate(y: number): void {
    const top = this.#open.pop();
    if (top === undefined) return;
    this.#bars.push({ top, bottom: Math.max(y, top + LEAST_BAR), level: Math.min(this.#open.length, DEEPEST) });
  }

  cut(top: number, bottom: number): void {
    this.#cuts.push({ top, bottom });
  }

  paint(foot: number, sheet: Sheet): string {
    const bottom = this.end ?? foot;
    while (this.#open.length > 0) this.deactivate(bottom - BAR);
    this.#cuts.sort((a, b) => a.top - b.top);
    const d = this.#uncut({ top: this.top, bottom }).map((part) => path`M${this.x} ${part.top}V${part.bottom}`);
    const bars = this.#bars.toSorted((a, b) => a.level - b.level).map((bar) => this.#bar(bar, sheet));
    return (
      sheet.shape('path', { d: d.join(''), class: 'connector' }, { stroke: STROKE, strokeWidth: 1.25 }) + bars.join('')
    );
  }

  /** Only its outline breaks off for a text: in pieces, it would read as several activations. */
  #bar({ top, bottom, level }: Activation, sheet: Sheet): string {
    const x = this.x + (level - 1) * BAR;
    const rect = { x, y: top, width: 2 * BAR, height: bottom - top, rx: 2.5 };
    const parts = this.#uncut({ top, bottom });
    if (parts[0]?.top === top && parts[0].bottom === bottom)
      return sheet.shape('rect', rect, { fill: BAR_FILL, stroke: BAR_STROKE });
    const sides = parts.map((part) => {
      const [lid, sill] = [part.top === top ? 'l' : 'm', part.bottom === bottom ? 'l' : 'm'];
      return path`M${x} ${part.bottom}V${part.top}${lid}${2 * BAR} 0V${part.bottom}${sill}${-2 * BAR} 0`;
    });
    return (
      sheet.shape('rect', rect, { fill: BAR_FILL }) + sheet.shape('path', { d: sides.join('') }, { stroke: BAR_STROKE })
    );
  }

  #uncut({ top, bottom }: VerticalRange): VerticalRange[] {
    const parts: VerticalRange[] = [];
    let from = top;
    for (let at = this.#firstCutBelow(top), cut = this.#cuts[at]; cut && cut.top < bottom; cut = this.#cuts[++at]) {
      if (cut.top > from) parts.push({ top: from, bottom: cut.top });
      from = Math.max(from, cut.bottom);
    }
    return from < bottom ? [...parts, { top: from, bottom }] : parts;
  }

  #firstCutBelow(y: number): number {
    let [low, high] = [0, this.#cuts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#cuts[middle]?.bottom ?? y) <= y) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
