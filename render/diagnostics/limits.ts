import { type Position, RenderError } from './diagnostic.ts';

/** Far above real use; they exist so that no input can take unbounded time, stack or memory. */
export const LIMITS = {
  characters: { most: 2_000_000, of: 'characters of source' },
  blocks: { most: 120_000, of: 'blocks in a document, or entries in one directive' },
  nodes: { most: 2000, of: 'nodes in a diagram' },
  edges: { most: 5000, of: 'edges, messages or data points in a diagram' },
  tangle: { most: 60_000, of: 'places where an edge passes a rank' },
  depth: { most: 50, of: 'levels of nesting' },
  cells: { most: 20_000_000, of: 'cells in a text diagram' },
  area: { most: 100_000_000, of: 'cells in a document, counted at each level of nesting' },
  addresses: { most: 20_000_000, of: 'characters in the addresses and titles of links on a page' },
} as const;

/** Runs a synchronous step of a render. A caller that has a clock gives one that holds the steps to a deadline. */
export type Guard = <Result>(work: () => Result) => Result;

export const UNGUARDED: Guard = (work) => work();

export const MAX_WIDTH = 1000;
export const DEFAULT_WIDTH = 80;
/** What `maxWidth` may be, in pixels. */
export const PICTURE_WIDTHS = { least: 100, most: 100_000 };

export function limitMessage(limit: keyof typeof LIMITS): string {
  return `More than ${LIMITS[limit].most} ${LIMITS[limit].of}. Split it into smaller parts.`;
}

export function checkLimit(limit: keyof typeof LIMITS, count: number, at?: Position): void {
  if (count > LIMITS[limit].most) throw new RenderError('limit-exceeded', limitMessage(limit), at);
}

/** Returns a numeric option, or refuses it by name. */
export function checkRange(name: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new RenderError('bad-option', `${name} must be a number from ${least} to ${most}, not ${String(value)}.`);
}

export function checkWidth(width: number): number {
  return Math.floor(checkRange('width', width, 1, MAX_WIDTH));
}
