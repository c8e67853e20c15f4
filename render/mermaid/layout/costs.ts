/** What placement pays for one unit of each fault. Only the order of these, and of their sums, matters. */
export const COST = {
  picture: 1,
  bentLink: 4,
  sidePort: 5,
  frame: 7,
  stretchedBox: 16,
  drift: 18,
  backLink: 20,
  mainPort: 21,
  unevenFrames: 24,
  link: 40,
  straightLink: 1000,
  overflow: 1e6,
} as const;
