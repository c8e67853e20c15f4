import type { Position } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import type { GraphBuilder, NodeDraft } from '../../graph/parse/builder.ts';
import { type Label, plainLabel } from '../../source/label.ts';

export interface Namespace {
  /** With the names of those around it: `Shop.Billing`. */
  readonly path: string;
  readonly parent: Namespace | undefined;
  readonly at: Position;
  label: Label;
}

/** Namespaces become groups only at the end, because a class may have the same name. */
export class Namespaces {
  readonly #byPath = new Map<string, Namespace>();
  readonly #homes = new Map<NodeDraft, Namespace>();
  readonly #nestsByDots: boolean;

  constructor(nestsByDots: boolean) {
    this.#nestsByDots = nestsByDots;
  }

  declare(name: string, around: Namespace | undefined, at: Position): Namespace {
    const dot = this.#nestsByDots ? name.lastIndexOf('.') : -1;
    const parent = dot > 0 ? this.declare(name.slice(0, dot), around, at) : around;
    const own = dot > 0 ? name.slice(dot + 1) : name;
    const path = parent ? `${parent.path}.${own}` : own;
    const namespace = this.#byPath.get(path) ?? { path, parent, at, label: plainLabel(own) };
    checkLimit('nodes', this.#byPath.set(path, namespace).size, at);
    return namespace;
  }

  place(node: NodeDraft, namespace: Namespace | undefined): void {
    if (namespace) this.#homes.set(node, namespace);
  }

  addTo(graph: GraphBuilder): void {
    const ids = new Map<Namespace | undefined, string>();
    for (const namespace of this.#byPath.values()) {
      const { path, parent, label, at } = namespace;
      const id = graph.nodes.has(path) ? graph.freshId(`${path} `) : path;
      Object.assign(graph.group(id, 'subgraph', at), { label, parent: ids.get(parent) });
      ids.set(namespace, id);
    }
    for (const [node, namespace] of this.#homes) node.parent = ids.get(namespace);
  }
}
