/** A horizontal stretch. In text, both ends are columns that it includes. */
export interface HorizontalExtent {
  readonly left: number;
  readonly right: number;
}

export const NOTHING: HorizontalExtent = { left: Number.POSITIVE_INFINITY, right: Number.NEGATIVE_INFINITY };

export function isEmpty({ left, right }: HorizontalExtent): boolean {
  return left > right;
}

export function union(a: HorizontalExtent, b: HorizontalExtent): HorizontalExtent {
  return { left: Math.min(a.left, b.left), right: Math.max(a.right, b.right) };
}

export function grown({ left, right }: HorizontalExtent, by: number): HorizontalExtent {
  return { left: left - by, right: right + by };
}

/** What lies within `reach` of a point. */
export function around(x: number, reach: number): HorizontalExtent {
  return { left: x - reach, right: x + reach };
}
