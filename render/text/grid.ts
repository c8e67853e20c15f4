import { checkLimit } from '../diagnostics/limits.ts';

/** Two whole numbers for each cell of a plane that grows to the right and downward, kept off the collected heap. */
export class Grid {
  /** A cell's pair starts at the index that `reach` or `find` gives. Growing replaces this array. */
  values = new Int32Array(0);
  /** For each row, the column after the last one reached. */
  readonly rowEnds: number[] = [];
  #stride = 0;
  #columns = 0;

  /** The index of a cell, or -1 if it has not been reached. */
  find(x: number, y: number): number {
    return x >= 0 && x < (this.rowEnds[y] ?? 0) ? 2 * (y * this.#stride + x) : -1;
  }

  /** The index of a cell, for which room is made. Left of the plane or above it there is none, and it is negative. */
  reach(x: number, y: number): number {
    if (x < 0 || y < 0) return -2;
    if (x >= this.#columns || y >= this.rowEnds.length) this.#grow(x, y);
    if (x >= (this.rowEnds[y] ?? 0)) this.rowEnds[y] = x + 1;
    return 2 * (y * this.#stride + x);
  }

  #grow(x: number, y: number): void {
    const rows = Math.max(this.rowEnds.length, y + 1);
    this.#columns = Math.max(this.#columns, x + 1);
    checkLimit('cells', this.#columns * rows);
    const stride = x < this.#stride ? this.#stride : Math.max(80, Math.ceil(1.5 * this.#columns));
    if (2 * stride * rows > this.values.length || stride > this.#stride) {
      const values = new Int32Array(2 * stride * Math.max(32, Math.ceil(1.5 * rows)));
      this.rowEnds.forEach((end, row) => {
        const start = 2 * row * this.#stride;
        values.set(this.values.subarray(start, start + 2 * end), 2 * row * stride);
      });
      this.values = values;
      this.#stride = stride;
    }
    while (this.rowEnds.length < rows) this.rowEnds.push(0);
  }
}
