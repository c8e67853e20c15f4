import type { Point, Rect } from '../../../text/canvas.ts';

/** By heading: up, right, down, left. */
export const STEPS = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
] as const;

export function ahead({ x, y }: Point, heading: number, distance: number): Point {
  const step = STEPS[heading] ?? STEPS[0];
  return { x: x + step.x * distance, y: y + step.y * distance };
}

/** The ways that are taken at a point. A line may cross one of them, but not run along it. */
const UPRIGHT = 1;
const LEVEL = 2;
const SOLID = UPRIGHT | LEVEL;

const wayOf = (heading: number): number => (heading % 2 === 0 ? UPRIGHT : LEVEL);

/** What stands at each point of an area. */
export class Lattice {
  readonly #area: Rect;
  readonly #clearance: number;
  readonly #taken: Uint8Array;

  /** A line is close to what lies within `clearance` steps beside it. */
  constructor(area: Rect, clearance: number) {
    this.#area = area;
    this.#clearance = clearance;
    this.#taken = new Uint8Array(area.width * area.height);
  }

  /** -1 outside the area. */
  indexOf(point: Point): number {
    const { width, height } = this.#area;
    const [x, y] = [point.x - this.#area.x, point.y - this.#area.y];
    return x >= 0 && x < width && y >= 0 && y < height ? y * width + x : -1;
  }

  pointOf(index: number): Point {
    const { x, y, width } = this.#area;
    return { x: x + (index % width), y: y + Math.floor(index / width) };
  }

  isFree(point: Point): boolean {
    return this.#taken[this.indexOf(point)] === 0;
  }

  isClear({ x, y, width, height }: Rect): boolean {
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) if (!this.isFree({ x: column, y: row })) return false;
    return true;
  }

  admits(point: Point, heading: number): boolean {
    return ((this.#taken[this.indexOf(point)] ?? SOLID) & wayOf(heading)) === 0;
  }

  /** Whether a line through this point would run close beside a border or another line. */
  isClose(point: Point, heading: number): boolean {
    for (let offset = -this.#clearance; offset <= this.#clearance; offset++)
      if ((this.#taken[this.indexOf(ahead(point, (heading + 1) % 4, offset))] ?? 0) & wayOf(heading)) return true;
    return false;
  }

  addSolid(rect: Rect): void {
    this.#take(rect, SOLID);
  }

  addFrame({ x, y, width, height }: Rect): void {
    const [right, bottom] = [x + width - 1, y + height - 1];
    this.#addRuns([
      { x, y },
      { x: right, y },
      { x: right, y: bottom },
      { x, y: bottom },
      { x, y },
    ]);
  }

  /** Nothing may cross it next to either end, where a head may be. */
  addLine(points: readonly Point[]): void {
    this.#addRuns(points);
    for (const [end, next] of [points, points.slice(-2).reverse()]) {
      if (!end || !next) continue;
      this.addSolid({
        x: end.x + Math.sign(next.x - end.x),
        y: end.y + Math.sign(next.y - end.y),
        width: 1,
        height: 1,
      });
    }
  }

  #addRuns(points: readonly Point[]): void {
    for (const [at, to] of points.slice(1).entries()) {
      const from = points[at] ?? to;
      const corner = { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y) };
      this.#take(
        { ...corner, width: Math.abs(to.x - from.x) + 1, height: Math.abs(to.y - from.y) + 1 },
        from.y === to.y ? LEVEL : UPRIGHT,
      );
    }
  }

  #take({ x, y, width, height }: Rect, ways: number): void {
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) {
        const index = this.indexOf({ x: column, y: row });
        if (index >= 0) this.#taken[index] = (this.#taken[index] ?? 0) | ways;
      }
    }
  }
}
