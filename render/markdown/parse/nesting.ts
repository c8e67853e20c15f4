// Checks that fences pair up and nest as the dialect asks, now that it is known what holds what.
import { type Edit, editAt, type Fix, type Position } from '../../diagnostics/diagnostic.ts';
import { expandTabs } from '../../text/sanitize.ts';
import { type Fence, type Fenced, sourceOf } from './fenced.ts';
import { fencedOf, type Node } from './outline.ts';
import { marginAt, type Reading } from './reading.ts';

function recount(fence: Fence, count: number): Edit[] {
  return fence.colons === count ? [] : [editAt(fence, fence.colons, ':'.repeat(count))];
}

/** The end of the last line before `line` that holds anything. */
function endBefore(line: number, lines: readonly string[]): Position {
  let last = line - 1;
  while (last > 1 && /^[\s>]*$/.test(lines[last - 1] ?? '')) last--;
  return { line: last, column: (lines[last - 1]?.length ?? 0) + 1 };
}

function fenceAfter(end: Position, { opener, outdent = 0 }: Fenced, count: number, lines: readonly string[]): Edit {
  const margin = marginAt(opener, lines);
  const kept = outdent > 0 ? expandTabs(margin, (part) => part.length).slice(0, -outdent) : margin;
  return { start: end, end, text: `\n${kept}${':'.repeat(count)}` };
}

/** The edits that give a directive an opener and a closer of `count` colons. */
function refence(fenced: Fenced, count: number, lines: readonly string[]): Fix {
  const { opener, closer, end = 0 } = fenced;
  const colons = ':'.repeat(count);
  const opening = recount(opener, count);
  if (closer) {
    const closing = closer === opener ? [] : recount(closer, count);
    return { description: `Open and close it with ${colons}.`, edits: [...opening, ...closing] };
  }
  const last = endBefore(end, lines);
  const description = `${opening.length > 0 ? `Open it with ${colons} and add` : 'Add'} ${colons} after line ${last.line}.`;
  return { description, edits: [...opening, fenceAfter(last, fenced, count, lines)] };
}

function checkFences(fenced: Fenced, count: number, nested: boolean, { report, lines }: Reading): void {
  const { opener, closer, directive, name } = fenced;
  const fix = (): Fix | undefined => (fenced.endsMidLine ? undefined : refence(fenced, count, lines));
  const title = `${':'.repeat(opener.colons)}${name}`;
  const wide = [...new Set([opener, closer])].filter((fence): fence is Fence => fence?.fullWidth === true);
  if (wide[0]) {
    const edits = wide.map((fence) => editAt(fence, sourceOf(fence).text.length, sourceOf(fence).text));
    const message = `${title} is fenced with full-width punctuation, which other tools read as text.`;
    report('full-width-fence', wide[0], message, { description: 'Write its fences in ASCII.', edits });
  }
  if (count > opener.colons) {
    report('nesting-colons', opener, `${title} needs ${count} colons, to have more than each level inside it.`, fix());
  }
  if (closer) {
    const message = `This fence has ${closer.colons} colons, but closes ${title} of line ${opener.line}.`;
    if (closer.colons !== opener.colons) report('mismatched-closer', closer, message, fix());
  } else if (directive?.body !== 'none') {
    report('unclosed-directive', opener, `${title} is never closed.`, fix());
  } else if (nested) {
    report('nested-self-closer', opener, `Inside another directive, ${title} needs a closing fence.`, fix());
  }
}

/** Reports each run of directives that stand outside the one they belong in. */
function checkParents(nodes: readonly Node[], parent: Fenced | undefined, { report, lines }: Reading): void {
  for (let at = 0; at < nodes.length; at++) {
    const first = fencedOf(nodes[at]);
    const wanted = first?.directive?.parent;
    if (!first || !wanted || wanted === parent?.name) continue;
    const run = [first];
    for (let next = fencedOf(nodes[at + 1]); next?.name === first.name; next = fencedOf(nodes[++at + 1]))
      run.push(next);
    const { opener } = first;
    const count = run.reduce((most, one) => Math.max(most, one.opener.colons), 0) + 1;
    const start = { line: opener.line, column: opener.column };
    const edits = [
      { start, end: start, text: `${':'.repeat(count)}${wanted}\n${marginAt(opener, lines)}` },
      fenceAfter(endBefore((run.at(-1)?.closer?.line ?? 0) + 1, lines), first, count, lines),
    ];
    const fix = run.every(({ closer }) => closer) ? { description: `Wrap it in ${wanted}.`, edits } : undefined;
    report('misplaced-col', opener, `A ${first.name} belongs directly inside :::${wanted}.`, fix);
  }
}

/** Gives the most colons that a fence among `nodes` has once it is mended. */
export function checkNesting(nodes: readonly Node[], reading: Reading, parent?: Fenced, nested = false): number {
  checkParents(nodes, parent, reading);
  let most = 0;
  for (const node of nodes) {
    const fenced = fencedOf(node);
    if (!fenced && node.children.length === 0) continue;
    const inner = checkNesting(node.children, reading, fenced, nested || fenced !== undefined);
    const count = Math.max(fenced?.opener.colons ?? 0, fenced?.directive ? inner + 1 : inner);
    // The fences of a directive that does not exist are not worth mending.
    if (fenced?.directive) checkFences(fenced, count, nested, reading);
    most = Math.max(most, count);
  }
  return most;
}
