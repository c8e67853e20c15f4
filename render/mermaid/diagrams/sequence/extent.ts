/** A horizontal stretch. In text, both ends are columns that it includes. */
export interface Extent {
  readonly left: number;
  readonly right: number;
}

export const NOTHING: Extent = { left: Number.POSITIVE_INFINITY, right: Number.NEGATIVE_INFINITY };

export function isEmpty({ left, right }: Extent): boolean {
  return left > right;
}

export function union(a: Extent, b: Extent): Extent {
  return { left: Math.min(a.left, b.left), right: Math.max(a.right, b.right) };
}

export function grown({ left, right }: Extent, by: number): Extent {
  return { left: left - by, right: right + by };
}

/** What lies within `reach` of a point. */
export function around(x: number, reach: number): Extent {
  return { left: x - reach, right: x + reach };
}
