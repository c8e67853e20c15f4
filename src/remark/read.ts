// remark-directive pairs fences otherwise than we do, and MDX refuses the braces of a diagram. So our parser finds our
// directives first, and the pipeline's is given a rule in place of each. It then reads their bodies one by one.
import type { Root, RootContent } from 'mdast';
import type { VFile } from 'vfile';
import type { Excerpt } from '../../render/markdown/document.ts';
import { type Document, parseDocument } from '../../render/markdown/parse/index.ts';
import { type Group, groupsOf } from './groups.ts';
import { type BodyNode, type GroupNode, replaceNodes, visitNodes } from './nodes.ts';
import type { Pipeline } from './pipeline.ts';
import { bodyRows, placeError, placeNodes, placer } from './rows.ts';

export interface Read {
  readonly tree: Root;
  readonly document: Document;
  /** The groups that are in the tree, by their first lines. */
  readonly groups: ReadonlyMap<number, Group>;
}

interface Reading {
  readonly lines: readonly string[];
  /** The offset at which each line starts. */
  readonly starts: readonly number[];
  readonly newline: string;
  /** The line that defines each link or footnote, by its label. */
  readonly defined: ReadonlyMap<string, number>;
  readonly groups: Map<number, Group>;
  parse(source: string): Root;
}

/**
 * Ways to write the rule that stands in for a group, after the `lead` of its line. They are tried in order until the
 * pipeline reads one as a rule, and not as HTML or indented code. If it reads none so, the group is not drawn.
 */
const STAND_INS: readonly ((lead: string) => string[])[] = [
  (lead) => [`${lead}___`],
  (lead) => [lead.trimEnd(), `${lead}___`],
  (lead) => [lead.trimEnd(), `${lead.trimEnd()}___`],
];

const DEFINITION = /^[ >]*\[([^[\]]{1,999})\]:/;
const normalized = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

/** The rows with each group replaced, and the group that each rule stands for, by the number of its row. */
function withStandIns(rows: readonly Excerpt[], tries: ReadonlyMap<Group, number>): [Excerpt[], Map<number, Group>] {
  const starting = new Map([...tries].map(([group, tried]) => [group.ranges[0].line, { group, tried }]));
  const [replaced, rules] = [[] as Excerpt[], new Map<number, Group>()];
  let skipTo = 0;
  for (const row of rows) {
    if (row.line <= skipTo) continue;
    const { group, tried = 0 } = starting.get(row.line) ?? {};
    const texts = group && STAND_INS[tried]?.(row.text.slice(0, group.ranges[0].column - row.column));
    replaced.push(...(texts?.map((text) => ({ ...row, text })) ?? [row]));
    if (!texts) continue;
    rules.set(replaced.length, group);
    skipTo = group.lastLine;
  }
  return [replaced, rules];
}

/** A parser knows a reference only if it has seen its label defined, so those defined in other rows are defined again. */
function parseRows(rows: readonly Excerpt[], { defined, newline, starts, parse }: Reading): Root {
  const text = rows.map((row) => row.text).join(newline);
  const own = new Set(rows.map(({ line }) => line));
  const labels = new Set(Array.from(text.matchAll(/\[([^[\]]{1,999})\]/g), ([, label = '']) => normalized(label)));
  const borrowed = [...labels].filter((label) => defined.has(label) && !own.has(defined.get(label) ?? 0));
  try {
    const tree = parse(text + borrowed.map((label) => `${newline}${newline}[${label}]: _`).join(''));
    const children = tree.children.filter(({ position }) => (position?.start.line ?? 0) <= rows.length);
    // An unclosed code fence swallows the added definitions. The text is then parsed without them.
    return tree.children.length - children.length === borrowed.length ? { ...tree, children } : parse(text);
  } catch (error) {
    throw placeError(error, placer(rows, starts));
  }
}

function groupNode(group: Group, reading: Reading): GroupNode {
  const { lines, starts } = reading;
  const [{ line, column }] = group.ranges;
  reading.groups.set(line, group);
  const children = group.holders.map(({ range, groups }): BodyNode => {
    // A blank row comes first, so that a rule is not taken for front matter.
    const rows = [{ text: '', line: range.line, column: range.column }, ...bodyRows(range, lines)];
    return { type: 'inkpaneBody', line: range.line, children: readRows(rows, groups, reading).children };
  });
  const point = (at: number, to: number) => ({ line: at, column: to, offset: (starts[at - 1] ?? 0) + to - 1 });
  const end = point(group.lastLine, (lines[group.lastLine - 1]?.length ?? 0) + 1);
  return { type: 'inkpaneGroup', line, children, position: { start: point(line, column), end } };
}

function readRows(written: readonly Excerpt[], groups: readonly Group[], reading: Reading): Root {
  const tries = new Map(groups.map((group) => [group, 0]));
  for (;;) {
    const [rows, rules] = withStandIns(written, tries);
    const tree = parseRows(rows, reading);
    const found = new Map<RootContent, Group>();
    visitNodes(tree, (node) => {
      const group = rules.get(node.position?.start.line ?? 0);
      if (node.type === 'thematicBreak' && group) found.set(node, group);
    });
    if (found.size < rules.size) {
      const placed = new Set(found.values());
      for (const group of rules.values()) if (!placed.has(group)) tries.set(group, (tries.get(group) ?? 0) + 1);
      continue;
    }
    placeNodes(tree, placer(rows, reading.starts));
    replaceNodes(tree, (node) => {
      const group = found.get(node);
      return group && groupNode(group, reading);
    });
    return tree;
  }
}

/** Throws a `RenderError` past a limit. */
export function readTree(source: string, file: VFile, pipeline: Pipeline): Read {
  const document = parseDocument(source, true, !pipeline.isMdx());
  const { lines, ranges } = document;
  const endings = [...source.matchAll(/\r\n|\r|\n/g)];
  const labels = lines.map((text, at) => [normalized(DEFINITION.exec(text)?.[1] ?? ''), at + 1] as const);
  const reading: Reading = {
    lines,
    starts: [0, ...endings.map(({ 0: ending, index }) => index + ending.length)],
    newline: endings[0]?.[0] ?? '\n',
    defined: new Map(labels.filter(([label]) => label)),
    groups: new Map(),
    parse: (text) => pipeline.parse(text, file),
  };
  const rows = lines.map((text, at) => ({ text, line: at + 1, column: 1 }));
  return { tree: readRows(rows, groupsOf(ranges, lines), reading), document, groups: reading.groups };
}
