/** Gives whole numbers below a bound, by chance but alike for one seed, so that a graph always gives the same picture. */
export function seeded(seed: number): (bound: number) => number {
  let state = 1 + 7919 * seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}
