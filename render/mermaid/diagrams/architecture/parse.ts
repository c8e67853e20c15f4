import { sum } from '../../../numbers/sum.ts';
import { linesOf } from '../../chart/statements.ts';
import type { Direction, EdgeEnd, Graph, Icon, Side } from '../../graph/model.ts';
import { GraphBuilder } from '../../graph/parse/builder.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel } from '../../source/label.ts';
import { withoutQuotes } from '../../source/quotes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle } from '../../source/replaced.ts';
import { partOf, quoted, reportUnread, rewrite, type Statement } from '../../source/statement.ts';
import { BUILT_IN, iconFor } from './icon.ts';
import { type Alignment, reportRefusals, type Statements } from './mend.ts';
import { type Connection, type Declaration, type End, readConnection, readDeclaration } from './statements.ts';

const EXPECTED =
  'service db(database)[Orders] in api, group api(cloud)[API], junction j, or an edge such as a:R --> L:b';
/** Which way each side faces, across and down. */
const FACING = { left: [-1, 0], right: [1, 0], top: [0, -1], bottom: [0, 1] } as const;

function labelOf(text: string): Label {
  return parseLabel(withoutQuotes(text).replaceAll('\\"', '"'));
}

function readStatements(source: DiagramSource, graph: GraphBuilder, report: Report): Statements {
  const declarations: Declaration[] = [];
  const connections: Connection[] = [];
  const alignments: Alignment[] = [];
  /** The groups that are written as blocks, and are still open. */
  const open: string[] = [];
  for (const line of linesOf(source)) {
    const [, axis, ids = ''] = /^align\s+(row|column)\s+(\S+\s.*)$/.exec(line.text) ?? [];
    const declaration = readDeclaration(line);
    const connection = declaration ? undefined : readConnection(line);
    if (/^title\s/.test(line.text))
      graph.title = laterTitle(graph.title, labelOf(partOf(line, 'title'.length).text), line, report);
    else if (axis === 'row' || axis === 'column') alignments.push({ line, axis, ids: ids.split(/\s+/) });
    else if (declaration) {
      const parent = declaration.parent ?? open.at(-1);
      declarations.push({ ...declaration, parent, valid: declaration.valid && parent === declaration.parent });
      if (declaration.opens) open.push(declaration.id);
    } else if (connection) connections.push(connection);
    else if (line.text === '}' || line.text === 'end') {
      open.pop();
      report('mermaid-stray-end', line, 'A group is no block. Each of its members says "in" and its id.', {
        description: 'Remove it.',
        edits: [rewrite(line, '')],
      });
    } else if (/^(?:direction \w\w$|(?:style|classDef|class|linkStyle) \S+ \S)/.test(line.text)) {
      const fix = { description: 'Make it a comment.', edits: [rewrite(line, `%% ${line.text}`)] };
      report(
        'mermaid-ignored',
        line,
        'Mermaid itself would refuse this: an architecture diagram has no styles and no direction.',
        fix,
      );
    } else reportUnread(line, EXPECTED, report);
  }
  return { declarations, connections, alignments };
}

function declare(
  { line, kind, id, icon: name, iconText, label, parent }: Declaration,
  graph: GraphBuilder,
  icons: Map<string, Icon | undefined>,
  report: Report,
): void {
  const taken = graph.nodes.has(id) || graph.groups.has(id);
  if (taken)
    report(
      'graph-id-reused',
      line,
      `Mermaid itself would refuse a second ${quoted(id)}. Give each group and service its own id.`,
    );
  if (name && !name.includes(':') && !BUILT_IN.some((one) => one === name))
    report(
      'mermaid-misread',
      line,
      `Mermaid itself would draw a question mark for ${quoted(name)}. Its own icons are: ${BUILT_IN.join(', ')}.`,
    );
  const own = taken ? graph.freshId(`${id} `) : id;
  const icon = name ? iconFor(name) : undefined;
  icons.set(own, icon);
  if (kind === 'group') Object.assign(graph.group(own, 'subgraph', line), { label: labelOf(label ?? id), parent });
  else if (kind === 'junction' && !label && !iconText)
    Object.assign(graph.node(own, line), { label: [], shape: 'junction', parent });
  else {
    const shape = icon === 'database' ? 'cylinder' : 'rounded';
    Object.assign(graph.node(own, line), {
      label: labelOf(label ?? id),
      detail: iconText && labelOf(iconText),
      shape,
      parent,
    });
  }
}

function reportUndeclared(id: string, line: Statement, what: string, report: Report): void {
  report('graph-undeclared', line, `Mermaid itself would refuse ${quoted(id)}, which no ${what} declares.`);
}

/** How far the sides of an edge put its second end after its first: across, and down. */
function offsetOf([from, to]: readonly { readonly side?: Side | undefined }[], axis: 0 | 1): number {
  return (from?.side ? FACING[from.side][axis] : 0) - (to?.side ? FACING[to.side][axis] : 0);
}

/** The flow runs the way that most edges do. Those between groups decide it, since groups follow each other along it. */
function directionOf(connections: readonly Connection[], { nodes }: GraphBuilder): Direction {
  const between = connections.filter(({ ends }) => {
    const [from, to] = ends.map(({ id }) => nodes.get(id)?.parent);
    return ends.some(({ onGroup }) => onGroup) || (from && to && from !== to);
  });
  const deciding = between.length > 0 ? between : connections;
  const along = (axis: 0 | 1): number => sum(deciding.map(({ ends }) => Math.abs(offsetOf(ends, axis))));
  return along(1) > along(0) ? 'TB' : 'LR';
}

function connect({ line, ends, label }: Connection, graph: GraphBuilder, report: Report): void {
  for (const { id } of ends) {
    if (graph.nodes.has(id) || graph.groups.has(id)) continue;
    reportUndeclared(id, line, 'service', report);
    graph.node(id, line);
  }
  const parents = ends.map(({ id }) => graph.nodes.get(id)?.parent);
  const endOf = ({ id, onGroup, side, head }: End, at: number): EdgeEnd => {
    const group = onGroup && parents[0] !== parents[1] ? parents[at] : undefined;
    if (onGroup && !group)
      report(
        'mermaid-ignored',
        line,
        `Mermaid itself would refuse {group} after ${quoted(id)}, since the edge does not leave its group.`,
      );
    return { id: group ?? id, head: head ? 'arrow' : 'none', side };
  };
  const [first, second] = [endOf(ends[0], 0), endOf(ends[1], 1)];
  const main = graph.direction === 'LR' ? 0 : 1;
  // The model wants the end that comes first in the flow, whichever way the arrow points.
  const reversed = (offsetOf(ends, main) || offsetOf(ends, main === 0 ? 1 : 0)) < 0;
  const [source, target] = reversed ? [second, first] : [first, second];
  graph.edge({ source, target, label: labelOf(label ?? ''), style: 'solid', length: 1 }, line);
}

/** Ties neighbours in a row or a column with lines that are not drawn. */
function align({ line, axis, ids }: Alignment, graph: GraphBuilder, report: Report): void {
  const [leaving, entering] = axis === 'row' ? (['right', 'left'] as const) : (['bottom', 'top'] as const);
  for (const id of ids) if (!graph.nodes.has(id)) reportUndeclared(id, line, 'service', report);
  const known = ids.filter((id) => graph.nodes.has(id));
  for (const [at, id] of known.slice(1).entries()) {
    const source = { id: known[at] ?? id, head: 'none', side: leaving } as const;
    graph.edge(
      { source, target: { id, head: 'none', side: entering }, label: [], style: 'invisible', length: 1 },
      line,
    );
  }
}

export function parseArchitecture(source: DiagramSource, report: Report): Graph {
  const graph = new GraphBuilder('rounded', report);
  const statements = readStatements(source, graph, report);
  const { declarations, connections, alignments } = statements;
  const icons = new Map<string, Icon | undefined>();
  for (const declaration of declarations) declare(declaration, graph, icons, report);
  const groupLines = new Map(
    declarations.flatMap(({ kind, id, line }) => (kind === 'group' ? [[id, line.line] as const] : [])).reverse(),
  );
  for (const { kind, parent, line } of declarations) {
    if (parent === undefined) continue;
    if (kind === 'group' && (groupLines.get(parent) ?? 0) >= line.line)
      report(
        'graph-undeclared',
        line,
        `Mermaid itself would refuse a group that is not declared after ${quoted(parent)}, which holds it.`,
      );
    if (graph.groups.has(parent)) continue;
    reportUndeclared(parent, line, 'group', report);
    if (!graph.nodes.has(parent)) graph.group(parent, 'subgraph', line);
  }
  graph.direction = directionOf(connections, graph);
  for (const connection of connections) connect(connection, graph, report);
  for (const alignment of alignments) align(alignment, graph, report);
  reportRefusals(statements, report);
  const { nodes, groups, ...rest } = graph.build();
  const withIcon = <Part extends { readonly id: string }>(part: Part): Part => ({ ...part, icon: icons.get(part.id) });
  return { ...rest, nodes: nodes.map(withIcon), groups: groups.map(withIcon) };
}
