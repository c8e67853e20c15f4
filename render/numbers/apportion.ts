import { sum } from './sum.ts';

export interface Claim {
  readonly weight: number;
  /** A whole number. */
  readonly least: number;
}

/**
 * Divides a whole number in proportion to the weights, but gives no claim less than its least. Where those alone come
 * to more than `total`, so does the result.
 */
export function apportion(total: number, claims: readonly Claim[]): number[] {
  let room = total;
  let weight = sum(claims.map((claim) => claim.weight));
  const neediest = claims.toSorted((a, b) => b.least * a.weight - a.least * b.weight);
  for (const claim of neediest) {
    if (claim.least * weight <= room * claim.weight) break;
    room -= claim.least;
    weight -= claim.weight;
  }
  const rate = weight > 0 ? room / weight : 0;
  // Rounding the running total keeps the parts of two rows in line wherever their exact ends agree.
  let end = 0;
  return claims.map(({ weight, least }) => {
    const start = Math.round(end + 1e-9);
    end += Math.max(least, weight * rate);
    return Math.round(end + 1e-9) - start;
  });
}
