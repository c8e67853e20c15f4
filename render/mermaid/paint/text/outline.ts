import type { Screen } from '../../../text/screen.ts';
import { type Line, spaces, span, styled } from '../../../text/span.ts';
import { drawTree, type TreeNode } from '../../../text/tree.ts';
import type { Graph, GraphEdge, GraphGroup, GraphNode } from '../../graph/model.ts';
import { joinLines, type Label, labelText, plainLabel } from '../../source/label.ts';
import { endText, headCells } from './heads.ts';
import { roleStyle } from './look.ts';

const SHAFTS = { solid: '──--', dotted: '╌╌..', thick: '━━==' };
const MARK_NAMES: Readonly<Record<string, string>> = { 'state-start': '(start)', 'state-end': '(end)' };

/** What each node and group is called. Ids are added where labels alone would not tell two apart. */
export function namesOf({ nodes, groups }: Graph): Map<string, Line> {
  const all: (GraphNode | GraphGroup)[] = [...nodes, ...groups];
  const uses = new Map<string, number>();
  for (const { label } of all) uses.set(labelText(label), (uses.get(labelText(label)) ?? 0) + 1);
  const nameOf = (one: GraphNode | GraphGroup): Line => {
    const id = joinLines(plainLabel(`(${one.id})`, roleStyle('muted')));
    const mark = 'shape' in one ? MARK_NAMES[one.shape] : undefined;
    if (one.label.length === 0) return mark ? [span(mark)] : id;
    return uses.get(labelText(one.label)) === 1 ? joinLines(one.label) : joinLines([...one.label, id]);
  };
  return new Map(all.map((one) => [one.id, nameOf(one)]));
}

/** An edge in words, from its arrow on. */
export function edgeLine({ source, target, style, label }: GraphEdge, names: Map<string, Line>, ascii: boolean): Line {
  const shaft = style === 'invisible' ? '~~' : SHAFTS[style].slice(ascii ? 2 : 0, ascii ? 4 : 2);
  const arrow = [
    ...headCells(source.head, 'left', ascii),
    shaft,
    ...headCells(target.head, 'right', ascii).reverse(),
  ].join('');
  const parts = [endText(source), [span(arrow, roleStyle('arrow'))], endText(target), names.get(target.id) ?? []];
  const line = joinLines(parts.filter((part) => part.length > 0));
  return label.length > 0 ? [...line, span(':'), spaces(1), ...joinLines(label)] : line;
}

function detailsOf({ stereotype = [], detail = [], compartments = [] }: GraphNode): Label {
  const rows = compartments.flat().map((row) => joinLines(row.flat()));
  return [...stereotype, ...detail, ...rows].map((line) => [spaces(2), ...styled(line, roleStyle('muted'))]);
}

/** The last resort: every group and node as a tree, each with the edges that leave it. */
export function paintOutline(graph: Graph, screen: Screen): Line[] {
  const names = namesOf(graph);
  const entries = new Map<string | undefined, TreeNode & { children: TreeNode[] }>();
  const roots: TreeNode[] = [];
  const add = ({ id, parent }: GraphNode | GraphGroup, label: Label): void => {
    const entry = { label, children: [] };
    entries.set(id, entry);
    (entries.get(parent)?.children ?? roots).push(entry);
  };
  for (const group of graph.groups) add(group, [styled(names.get(group.id) ?? [], { bold: true })]);
  for (const node of graph.nodes) add(node, [names.get(node.id) ?? [], ...detailsOf(node)]);
  for (const edge of graph.edges) {
    if (edge.style === 'invisible' && edge.label.length === 0) continue;
    entries.get(edge.source.id)?.children.push({ label: [edgeLine(edge, names, screen.ascii)], children: [] });
  }
  return drawTree(roots, screen, roleStyle('border'));
}
