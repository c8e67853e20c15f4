import type { Position } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import type { Line } from '../../../text/span.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, plainLabel } from '../../source/label.ts';
import { readClick } from '../../source/link.ts';
import { laterTitle, reportReplaced } from '../../source/replaced.ts';
import { quoted } from '../../source/statement.ts';
import type { Direction, Graph, GraphEdge, GraphGroup, GraphNode, NodeShape, Row } from '../model.ts';
import { Styles } from './styles.ts';

type Draft<Part> = { -readonly [Key in keyof Part]: Part[Key] };

/** Compartments may be left empty while they are being filled. */
export type NodeDraft = Omit<Draft<GraphNode>, 'compartments' | 'stereotype' | 'look'> & {
  compartments?: Row[][];
  stereotype?: Line[];
};
export type GroupDraft = Omit<Draft<GraphGroup>, 'look'>;
/** `id` is the name by which style statements know the edge. */
type EdgeDraft = Omit<GraphEdge, 'look'> & { readonly id?: string | undefined };

/**
 * Takes nodes, groups and edges in any order and gives a graph that holds the model's invariants. An id that names
 * both a node and a group means the group.
 */
export class GraphBuilder {
  direction: Direction = 'TB';
  title: Label | undefined;
  readonly styles: Styles;
  readonly nodes = new Map<string, NodeDraft>();
  readonly groups = new Map<string, GroupDraft>();
  readonly edges: EdgeDraft[] = [];
  readonly #shape: NodeShape;
  readonly #report: Report;
  /** The nodes and groups whose labels were written, and are not just their ids. */
  readonly #labelled = new Set<NodeDraft | GroupDraft>();
  readonly #links = new Map<string, string>();
  readonly #counts = new Map<string, number>();

  /** `shape` is that of a node which is only mentioned. */
  constructor(shape: NodeShape, report: Report) {
    this.#shape = shape;
    this.#report = report;
    this.styles = new Styles(report);
  }

  /** Finds a node, or adds it with its id as its label. */
  node(id: string, at: Position): NodeDraft {
    const known = this.nodes.get(id);
    if (known) return known;
    const node = { id, shape: this.#shape, label: plainLabel(id) };
    checkLimit('nodes', this.nodes.set(id, node).size, at);
    return node;
  }

  /** Finds a group, or adds it with its id as its label. */
  group(id: string, kind: GraphGroup['kind'], at: Position): GroupDraft {
    const group = this.groups.get(id) ?? { id, kind, label: plainLabel(id) };
    checkLimit('nodes', this.groups.set(id, group).size, at);
    return group;
  }

  /** Gives a node or a group a label. Of two, Mermaid keeps the one that `keep` names, and the other is reported. */
  label(part: NodeDraft | GroupDraft, label: Label, at: Position, keep: 'first' | 'last' = 'last'): void {
    const earlier = this.#labelled.has(part) ? part.label : undefined;
    const [lost, shown] = earlier && keep === 'first' ? [label, earlier] : [earlier, label];
    if (lost) reportReplaced(`The label of ${quoted(part.id)}`, lost, shown, at, this.#report);
    part.label = shown;
    this.#labelled.add(part);
  }

  setTitle(title: Label, at: Position): void {
    this.title = laterTitle(this.title, title, at, this.#report);
  }

  /** Takes what follows `click`, which may name a node that is declared further down. */
  click(text: string, at: Position): void {
    const click = readClick(text, at, this.#report);
    if (click) for (const id of click.ids) this.#links.set(id, click.href);
  }

  edge(edge: EdgeDraft, at: Position): void {
    for (const { id } of [edge.source, edge.target]) if (!this.groups.has(id)) this.node(id, at);
    checkLimit('edges', this.edges.push(edge), at);
  }

  /** Adds a note, tied to `about` if that is given. A note that comes `before` is laid out ahead of its subject. */
  note(label: Label, about: string | undefined, at: Position, before = false): NodeDraft {
    const note = Object.assign(this.node(this.freshId('note '), at), { shape: 'note' as const, label });
    if (about === undefined) return note;
    const [source, target] = before ? [note.id, about] : [about, note.id];
    const ends = { source: { id: source, head: 'none' }, target: { id: target, head: 'none' } } as const;
    this.edge({ ...ends, label: [], style: 'dotted', length: 1 }, at);
    return note;
  }

  /** `stem` and a number, not yet in use. */
  freshId(stem: string): string {
    for (let count = (this.#counts.get(stem) ?? 0) + 1; ; count++) {
      const id = `${stem}${count}`;
      if (this.nodes.has(id) || this.groups.has(id)) continue;
      this.#counts.set(stem, count);
      return id;
    }
  }

  build(): Graph {
    const { direction, title, styles } = this;
    const nodes = [...this.nodes.values()].filter(({ id }) => !this.groups.has(id)).map((node) => this.#finish(node));
    // Spreading would give each object a shape of its own, and slow every later step that reads one.
    const edges = this.edges.map(({ id, source, target, label, style, length }, index) => ({
      source,
      target,
      label,
      style,
      length,
      look: styles.edgeLook(index, id),
    }));
    return { direction, title, nodes, edges, groups: this.#forest(), styling: styles };
  }

  #finish(node: NodeDraft): GraphNode {
    const { id, shape, label, stereotype, detail } = node;
    const filled = node.compartments?.filter((rows) => rows.length > 0);
    const look = shape === 'note' ? undefined : this.styles.nodeLook(id);
    return {
      id,
      shape,
      label,
      stereotype,
      detail,
      role: node.role,
      link: this.#links.get(id),
      compartments: filled?.length ? filled : undefined,
      parent: this.#parentOf(node)?.id,
      look,
    };
  }

  #parentOf({ parent }: NodeDraft | GroupDraft): GroupDraft | undefined {
    return parent === undefined ? undefined : this.groups.get(parent);
  }

  /** Lists parents before their children. A group that would hold itself goes to the top level. */
  #forest(): GraphGroup[] {
    const listed: GraphGroup[] = [];
    const depths = new Map<GroupDraft, number>();
    for (const group of this.groups.values()) {
      const chain = new Set<GroupDraft>();
      let above: GroupDraft | undefined = group;
      for (; above && !depths.has(above) && !chain.has(above); above = this.#parentOf(above)) chain.add(above);
      let parent = above && depths.has(above) ? above : undefined;
      for (const link of [...chain].reverse()) {
        const depth = ((parent && depths.get(parent)) ?? 0) + 1;
        checkLimit('depth', depth);
        depths.set(link, depth);
        const { id, label, kind, direction } = link;
        listed.push({ id, label, kind, direction, parent: parent?.id, look: this.styles.groupLook(id) });
        parent = link;
      }
    }
    return listed;
  }
}
