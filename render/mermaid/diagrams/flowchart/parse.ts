import type { Graph } from '../../graph/model.ts';
import { Blocks } from '../../graph/parse/blocks.ts';
import { GraphBuilder, type GroupDraft, type NodeDraft } from '../../graph/parse/builder.ts';
import { Scanner, type Token } from '../../graph/parse/scanner.ts';
import { namesIn } from '../../graph/parse/styles.ts';
import type { Report } from '../../source/codes.ts';
import { labelText, parseLabel, unquote } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { quoted } from '../../source/statement.ts';
import { Names } from './names.ts';
import { readHeading, reportRefusals } from './refusals.ts';
import { MARKS } from './shapes.ts';
import { type Chain, type FlowStatement, readStatements, type StyleStatement, type Subgraph } from './statements.ts';
import type { Vertex } from './vertex.ts';

interface OpenSubgraph {
  readonly group: GroupDraft;
  /** The ids of the nodes and subgraphs that its own statements mention. */
  readonly mentions: Set<string>;
}

/** The subgraphs that hold a node with their own id, which then cannot mean the subgraph. */
function withOwnIdInside(statements: readonly FlowStatement[], names: Names): Set<Subgraph> {
  const found = new Set<Subgraph>();
  const open: Subgraph[] = [];
  const byId = new Map<string, Subgraph>();
  for (const statement of statements) {
    if (statement.kind === 'subgraph') {
      open.push(statement);
      byId.set(names.ofSubgraph(statement), statement);
    }
    const closed = statement.kind === 'end' && open.pop();
    if (closed) byId.delete(names.ofSubgraph(closed));
    for (const { name, label } of statement.kind === 'chain' ? statement.vertices : []) {
      const subgraph = byId.get(name.text);
      // From a subgraph nested in it, a bare id is an edge to its frame.
      if (subgraph && (label || subgraph === open.at(-1))) found.add(subgraph);
    }
  }
  return found;
}

class Flowchart {
  readonly #graph: GraphBuilder;
  readonly #scanner: Scanner;
  readonly #report: Report;
  readonly #names: Names;
  readonly #withOwnIdInside: ReadonlySet<Subgraph>;
  readonly #blocks: Blocks<OpenSubgraph>;
  readonly #edgeIds = new Set<string>();
  readonly #owners = new Map<string, string>();
  readonly #labelled = new Map<string, Token>();
  readonly #styledLinks: Token[] = [];

  constructor(graph: GraphBuilder, scanner: Scanner, statements: readonly FlowStatement[], report: Report) {
    this.#graph = graph;
    this.#scanner = scanner;
    this.#report = report;
    this.#names = new Names(scanner, statements, report);
    this.#withOwnIdInside = withOwnIdInside(statements, this.#names);
    this.#blocks = new Blocks('end', report);
  }

  add(statement: FlowStatement): void {
    const group = this.#blocks.innermost?.group;
    if (statement.kind === 'chain') this.#addChain(statement);
    else if (statement.kind === 'subgraph') this.#open(statement, statement.token);
    else if (statement.kind === 'end') this.#claim(this.#blocks.close(this.#scanner.position(statement.token.start)));
    else if (statement.kind === 'direction' && group) group.direction = statement.direction;
    else if (statement.kind === 'title')
      this.#graph.setTitle(parseLabel(statement.text), this.#scanner.position(statement.token.start));
    else if (statement.kind === 'click')
      this.#graph.click(statement.text, this.#scanner.position(statement.token.start));
    else if ('subjects' in statement) this.#addStyle(statement, statement.token);
  }

  finish(source: DiagramSource): Graph {
    const { nodes, groups } = this.#graph;
    for (const subgraph of this.#blocks.closeAll(source)) this.#claim(subgraph);
    for (const part of [...nodes.values(), ...groups.values()]) part.parent = this.#owners.get(part.id);
    for (const node of nodes.values()) if (MARKS.includes(node.shape)) this.#dropLabel(node);
    this.#reportUnapplied();
    return this.#graph.build();
  }

  #dropLabel(node: NodeDraft): void {
    const written = this.#labelled.get(node.id);
    if (written && node.label.length > 0) {
      const message = `As in Mermaid, this shape has no label, so ${quoted(labelText(node.label))} is not shown.`;
      this.#report('mermaid-misread', this.#scanner.position(written.start), message);
    }
    node.label = [];
  }

  #reportUnapplied(): void {
    const { nodes, groups, edges } = this.#graph;
    for (const [id, { start }] of this.#labelled) {
      if (!groups.has(id)) continue;
      const [label = '', title] = [nodes, groups].map((parts) => parts.get(id)?.label).map((of) => of && labelText(of));
      if (title === undefined || title.includes(label)) continue;
      const message = `${quoted(id)} is a subgraph, which shows its title and not ${quoted(label)}. Use another id.`;
      this.#report('graph-label-hidden', this.#scanner.position(start), message);
    }
    for (const { text, start } of this.#styledLinks) {
      if (text === 'default' || Number(text) < edges.length) continue;
      const message = `There is no link ${quoted(text)} to style. The ${edges.length} links are counted from 0.`;
      this.#report('mermaid-ignored', this.#scanner.position(start), message);
    }
  }

  #addVertex(vertex: Vertex): string {
    const { id, phrase } = this.#names.ofVertex(vertex);
    const at = this.#scanner.position(vertex.name.start);
    const node = this.#graph.node(id, at);
    node.shape = vertex.shape ?? node.shape;
    if (vertex.label) this.#graph.label(node, vertex.label, at);
    else if (phrase) node.label = parseLabel(phrase);
    if (vertex.label) this.#labelled.set(id, vertex.name);
    this.#assign(id, vertex.classes);
    this.#blocks.innermost?.mentions.add(id);
    return id;
  }

  #assign(id: string, classes: readonly Token[]): void {
    for (const { text } of classes) this.#graph.styles.assign([id], namesIn(text));
  }

  #addChain({ nodeLists, links }: Chain): void {
    // `e1@{ animate: true }` is about an edge.
    if (links.length === 0 && this.#edgeIds.has(nodeLists[0]?.[0]?.name.text ?? '')) return;
    const ids = nodeLists.map((nodeList) => nodeList.map((vertex) => this.#addVertex(vertex)));
    for (const [at, { id, tail, head, label, style, length, start }] of links.entries()) {
      if (id) this.#edgeIds.add(id);
      for (const from of ids[at] ?? []) {
        for (const to of ids[at + 1] ?? []) {
          const edge = { id, source: { id: from, head: tail }, target: { id: to, head }, label, style, length };
          this.#graph.edge(edge, this.#scanner.position(start));
        }
      }
    }
  }

  #open(subgraph: Subgraph, token: Token): void {
    const opener = this.#scanner.statement(token);
    const id = this.#withOwnIdInside.has(subgraph) ? this.#rename(subgraph) : this.#names.ofSubgraph(subgraph);
    const reopened = this.#graph.groups.has(id);
    const group = this.#graph.group(id, 'subgraph', opener);
    if (subgraph.title) this.#graph.label(group, subgraph.label, opener, 'first');
    else if (!reopened) group.label = subgraph.label;
    this.#assign(id, subgraph.classes);
    this.#blocks.innermost?.mentions.add(id);
    this.#blocks.open({ group, mentions: new Set() }, opener);
  }

  #rename({ name, title }: Subgraph): string {
    const written = unquote(name.text);
    const id = this.#names.unused(`${written}Group`);
    const fix = this.#scanner.fix(`Give the subgraph the id ${id}.`, name, title ? id : `${id}["${written}"]`);
    const message = `${quoted(written)} names both this subgraph and a node in it, so Mermaid itself would not draw the node.`;
    this.#report('graph-id-reused', this.#scanner.position(name.start), message, fix);
    return id;
  }

  /** Mermaid's rule: of the subgraphs that mention a node or another subgraph, the first to close owns it. */
  #claim(subgraph: OpenSubgraph | undefined): void {
    if (!subgraph) return;
    for (const id of subgraph.mentions) {
      if (!this.#owners.has(id) && !this.#holds(id, subgraph.group.id)) this.#owners.set(id, subgraph.group.id);
    }
  }

  /** Whether `outer` is `inner` or lies around it, by what has been claimed or is still open. */
  #holds(outer: string, inner: string): boolean {
    if (!this.#graph.groups.has(outer)) return false;
    for (let id: string | undefined = inner; id !== undefined; id = this.#owners.get(id)) if (id === outer) return true;
    return this.#blocks.some(({ group }) => group.id === outer);
  }

  #addStyle({ kind, subjects, value: { text: value } }: StyleStatement, token: Token): void {
    const { styles } = this.#graph;
    const at = this.#scanner.position(token.start);
    const names = subjects.map(({ text }) => unquote(text));
    if (kind === 'class') styles.assign(names, namesIn(value));
    if (kind === 'classDef') styles.declare(styles.classDefs, names, value, at);
    if (kind === 'style') {
      // As in Mermaid, styling an unknown id declares it.
      for (const id of names) if (id && !this.#edgeIds.has(id)) this.#graph.node(id, at);
      styles.declare(styles.nodeStyles, names, value, at);
    }
    if (kind === 'linkStyle') {
      const indexes = names.map((name) => (name === 'default' ? name : Number(name)));
      styles.declare(styles.linkStyles, indexes, value, at);
      for (const subject of subjects) this.#styledLinks.push(subject);
    }
  }
}

export function parseFlowchart(source: DiagramSource, report: Report): Graph {
  const scanner = new Scanner([source.header, ...source.statements]);
  const graph = new GraphBuilder('rectangle', report);
  graph.direction = readHeading(scanner, report) ?? 'TD';
  const statements = readStatements(scanner, report);
  reportRefusals(scanner, statements, source.top, report);
  const flowchart = new Flowchart(graph, scanner, statements, report);
  for (const statement of statements) flowchart.add(statement);
  return flowchart.finish(source);
}
