// Sorts a document's directives into what we draw, and the bodies that the pipeline reads.
import type { Extent } from '../../render/markdown/document.ts';

/** Directives with only blank lines between them. They are drawn together, since meters line up and margins differ. */
export interface Group {
  readonly extents: readonly [Extent, ...Extent[]];
  readonly lastLine: number;
  /** Those of them, and of the directives in them, whose bodies the pipeline reads. */
  readonly holders: readonly Holder[];
}

export interface Holder {
  readonly extent: Extent;
  readonly groups: readonly Group[];
}

interface Branch {
  readonly extent: Extent;
  readonly inside: Branch[];
}

/** These take their bodies apart, into columns and into tasks. */
const REARRANGING = ['columns', 'tasklist'];

function nested(extents: readonly Extent[]): Branch[] {
  const roots: Branch[] = [];
  const path: Branch[] = [];
  for (const extent of extents) {
    while ((path.at(-1)?.extent.lastLine ?? extent.line) < extent.line) path.pop();
    const branch = { extent, inside: [] };
    (path.at(-1)?.inside ?? roots).push(branch);
    path.push(branch);
  }
  return roots;
}

function holdersIn({ extent, inside }: Branch, lines: readonly string[]): Holder[] {
  const holds = extent.body && !REARRANGING.includes(extent.name) && extent.blocks[0]?.kind === 'directive';
  return holds ? [{ extent, groups: grouped(inside, lines) }] : inside.flatMap((branch) => holdersIn(branch, lines));
}

function follows(extent: Extent, before: Extent, lines: readonly string[]): boolean {
  const lead = lines[extent.line - 1]?.slice(0, extent.column - 1) ?? '';
  if (extent.column !== before.column || /[^\s>]/.test(lead)) return false;
  return lines.slice(before.lastLine, extent.line - 1).every((line) => line.trim() === lead.trim());
}

function grouped(branches: readonly Branch[], lines: readonly string[]): Group[] {
  const runs: [Branch, ...Branch[]][] = [];
  for (const branch of branches) {
    const run = runs.at(-1);
    const before = run?.at(-1);
    if (run && before && follows(branch.extent, before.extent, lines)) run.push(branch);
    else runs.push([branch]);
  }
  return runs.map(([first, ...others]) => ({
    extents: [first.extent, ...others.map(({ extent }) => extent)],
    lastLine: (others.at(-1) ?? first).extent.lastLine,
    holders: [first, ...others].flatMap((branch) => holdersIn(branch, lines)),
  }));
}

export function groupsOf(extents: readonly Extent[], lines: readonly string[]): Group[] {
  return grouped(nested(extents), lines);
}
