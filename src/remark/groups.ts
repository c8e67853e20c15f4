// Sorts a document's directives into what we draw, and the bodies that the pipeline reads.
import type { DirectiveRange } from '../../render/markdown/document.ts';

/** Directives with only blank lines between them. They are drawn together, since meters line up and margins differ. */
export interface Group {
  readonly ranges: readonly [DirectiveRange, ...DirectiveRange[]];
  readonly lastLine: number;
  /** Those of them, and of the directives in them, whose bodies the pipeline reads. */
  readonly holders: readonly Holder[];
}

export interface Holder {
  readonly range: DirectiveRange;
  readonly groups: readonly Group[];
}

interface Branch {
  readonly range: DirectiveRange;
  readonly inside: Branch[];
}

/** These take their bodies apart, into columns and into tasks. */
const REARRANGING = ['columns', 'tasklist'];

function nested(ranges: readonly DirectiveRange[]): Branch[] {
  const roots: Branch[] = [];
  const path: Branch[] = [];
  for (const range of ranges) {
    while ((path.at(-1)?.range.lastLine ?? range.line) < range.line) path.pop();
    const branch = { range, inside: [] };
    (path.at(-1)?.inside ?? roots).push(branch);
    path.push(branch);
  }
  return roots;
}

function holdersIn({ range, inside }: Branch, lines: readonly string[]): Holder[] {
  const holds = range.body && !REARRANGING.includes(range.name) && range.blocks[0]?.kind === 'directive';
  return holds ? [{ range, groups: grouped(inside, lines) }] : inside.flatMap((branch) => holdersIn(branch, lines));
}

function follows(range: DirectiveRange, before: DirectiveRange, lines: readonly string[]): boolean {
  const lead = lines[range.line - 1]?.slice(0, range.column - 1) ?? '';
  if (range.column !== before.column || /[^\s>]/.test(lead)) return false;
  return lines.slice(before.lastLine, range.line - 1).every((line) => line.trim() === lead.trim());
}

function grouped(branches: readonly Branch[], lines: readonly string[]): Group[] {
  const runs: [Branch, ...Branch[]][] = [];
  for (const branch of branches) {
    const run = runs.at(-1);
    const before = run?.at(-1);
    if (run && before && follows(branch.range, before.range, lines)) run.push(branch);
    else runs.push([branch]);
  }
  return runs.map(([first, ...others]) => ({
    ranges: [first.range, ...others.map(({ range }) => range)],
    lastLine: (others.at(-1) ?? first).range.lastLine,
    holders: [first, ...others].flatMap((branch) => holdersIn(branch, lines)),
  }));
}

export function groupsOf(ranges: readonly DirectiveRange[], lines: readonly string[]): Group[] {
  return grouped(nested(ranges), lines);
}
