import type { Rect } from '../../text/canvas.ts';

const GRID = 24;

const overlap = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The parts of an area that marks and labels have taken, in cells or pixels. */
export class Occupancy {
  readonly #buckets = new Map<number, Rect[]>();
  readonly #area: Rect;

  constructor(area: Rect) {
    this.#area = area;
  }

  take(rect: Rect): void {
    for (const key of this.#keys(rect)) {
      const bucket = this.#buckets.get(key);
      if (bucket) bucket.push(rect);
      else this.#buckets.set(key, [rect]);
    }
  }

  /** Takes the first of the candidates that is free and lies inside the area. */
  takeFirst<Candidate extends Rect>(candidates: readonly Candidate[]): Candidate | undefined {
    const found = candidates.find((rect) => this.#holds(rect) && this.#isFree(rect));
    if (found) this.take(found);
    return found;
  }

  #holds(rect: Rect): boolean {
    const { x, y, width, height } = this.#area;
    return rect.x >= x && rect.y >= y && rect.x + rect.width <= x + width && rect.y + rect.height <= y + height;
  }

  #isFree(rect: Rect): boolean {
    // From the end, since labels are taken after marks, and a crowded spot is mostly under a label.
    return this.#keys(rect).every((key) => !this.#buckets.get(key)?.findLast((other) => overlap(rect, other)));
  }

  /** The area is cut into a grid of buckets, so that a test meets only its neighbours. */
  #keys({ x, y, width, height }: Rect): number[] {
    const area = this.#area;
    const bucket = (share: number): number => Math.max(0, Math.min(GRID - 1, Math.floor(share * GRID) || 0));
    const right = bucket((x + width - area.x) / area.width);
    const bottom = bucket((y + height - area.y) / area.height);
    const keys: number[] = [];
    for (let row = bucket((y - area.y) / area.height); row <= bottom; row++) {
      for (let column = bucket((x - area.x) / area.width); column <= right; column++) keys.push(row * GRID + column);
    }
    return keys;
  }
}
