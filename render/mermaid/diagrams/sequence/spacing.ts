/** The least distance between two lifelines. Lane -1 is the left edge, and the lane after the last is the right edge. */
export interface Demand {
  readonly from: number;
  readonly to: number;
  readonly distance: number;
}

export interface Spacing {
  /** Where each lifeline stands. */
  readonly xs: readonly number[];
  /** Where the right edge stands. */
  readonly edge: number;
}

/** Meets every demand. Short spans go first, so that a long one adds only what they have not, and adds it evenly. */
export function spaceLanes(lanes: number, demands: readonly Demand[]): Spacing {
  const gaps = new Float64Array(lanes + 1);
  for (const { from, to, distance } of demands.toSorted((a, b) => a.to - a.from - (b.to - b.from))) {
    let lack = Math.ceil(distance);
    for (let gap = from + 1; gap <= to && lack > 0; gap++) lack -= gaps[gap] ?? 0;
    for (let gap = from + 1; gap <= to && lack > 0; gap++) {
      const share = Math.ceil(lack / (to - gap + 1));
      gaps[gap] = (gaps[gap] ?? 0) + share;
      lack -= share;
    }
  }
  const xs: number[] = [];
  for (const gap of gaps) xs.push((xs.at(-1) ?? 0) + gap);
  return { edge: xs.pop() ?? 0, xs };
}
