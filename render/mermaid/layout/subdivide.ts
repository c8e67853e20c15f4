// Cuts every edge into links between neighbouring layers. The edges of a bundle share the vertices that they pass.
import { type Bundles, laneAt, type Side } from './bundle.ts';
import type { Route } from './cycles.ts';
import type { Extents, LabelExtent } from './extents.ts';
import type { Plan } from './fold.ts';
import { isHidden } from './lanes.ts';
import type { Layer, Layered, LayeredGraph, Link, Path, Pin, Vertex } from './layers.ts';
import type { Member } from './nest.ts';
import type { Leg } from './rank.ts';

type Shape = Partial<Pick<Vertex, 'across' | 'along' | 'offset' | 'pointed' | 'member' | 'inner'>>;

class Builder {
  readonly scopes: Layered[] = [];
  readonly vertices: Vertex[] = [];
  readonly pins: Pin[] = [];
  readonly links: Link[] = [];
  readonly #extents: Extents;
  readonly #bundles: Bundles;
  readonly #layered = new Map<Member, Layered>();
  readonly #places = new Map<Member | undefined, { vertex: Vertex; layer: number }>();
  readonly #labelLayers = new Map<Route, Layer>();
  /** What the edges of a bundle share, by its lane. */
  readonly #ports = new Map<number, Pin>();
  readonly #lines = new Map<number, Map<Layer, Vertex>>();

  constructor(bundles: Bundles, extents: Extents) {
    this.#bundles = bundles;
    this.#extents = extents;
  }

  addScope(scope: Member, plan: Plan): Layered {
    const { laneGap } = this.#extents.spacing;
    const newLayer = (kind: Layer['kind'], wrap: number, gap = laneGap): Layer => ({ kind, wrap, gap, vertices: [] });
    const border = { upper: newLayer('border', plan.titleWrap), lower: newLayer('border', plan.titleWrap) };
    const layers = [border.upper];
    const layered = { scope, plan, layers, border };
    this.scopes.push(layered);
    this.#layered.set(scope, layered);
    for (const [at, labelRows] of plan.labels.entries()) {
      for (const { routes, wrap } of labelRows) {
        const layer = newLayer('labels', wrap);
        layers.push(layer);
        for (const route of routes) this.#labelLayers.set(route, layer);
      }
      const row = plan.rows[at];
      if (!row) continue;
      const layer = newLayer('members', row.wrap, row.gap);
      for (const member of row.members.toSorted((a, b) => a.index - b.index)) {
        const vertex = this.#addMember(member, layer, plan.inner.get(member));
        this.#places.set(member, { vertex, layer: layers.length });
      }
      layers.push(layer);
    }
    layers.push(border.lower);
    return layered;
  }

  addPath(legs: readonly Leg[], route: Route): Path {
    const links: Link[] = [];
    const labelLayer = this.#labelLayers.get(route);
    const shared = this.#bundles.get(route);
    let label: Vertex | undefined;
    let last = this.#port(route, 'upper');
    const reach = (pin: Pin): void => {
      links.push(this.#link(last, pin, route));
    };
    for (const [at, { scope, from, to }] of legs.entries()) {
      const layers = this.#layered.get(scope)?.layers ?? [];
      // A border between two legs belongs to the inner one; a border where the edge ends is its port.
      const start = from ? (this.#places.get(from)?.layer ?? 0) + 1 : Number(at === 0);
      const end = to ? this.#places.get(to)?.layer : layers.length - Number(at === legs.length - 1);
      for (const layer of layers.slice(start, end)) {
        const together =
          shared?.speaker || !labelLayer || (layer !== labelLayer && (shared?.side === 'upper') === !label);
        const shape = layer === labelLayer ? this.#extents.label(route.edge, layer.wrap) : undefined;
        const vertex = this.#pass(layer, together ? shared?.lane : undefined, shape);
        if (shape) label = vertex;
        reach(vertex.upper[0] ?? this.#addPin(vertex, 'upper'));
        last = vertex.lower[0] ?? this.#addPin(vertex, 'lower');
      }
    }
    reach(this.#port(route, 'lower'));
    const [only] = links;
    if (only && links.length === 1) {
      const { stub, shaft } = this.#extents.port(route, 'upper');
      only.upper.stub = Math.max(only.upper.stub, stub + shaft);
    }
    return { route, links, label };
  }

  #addMember(member: Member, layer: Layer, plan: Plan | undefined): Vertex {
    if (plan) return this.#addVertex('scope', layer, { member, inner: this.addScope(member, plan) });
    const { across, along, inset, pointed } = this.#extents.box(member, layer.wrap);
    return this.#addVertex('box', layer, { member, across, along, offset: inset, pointed });
  }

  /** The vertex by which an edge passes a layer: its label's, or a bare line. */
  #pass(layer: Layer, lane?: number, label?: LabelExtent): Vertex {
    const known = lane === undefined ? undefined : (this.#lines.get(lane) ?? new Map<Layer, Vertex>());
    const shape = label
      ? { across: label.across, along: label.along, offset: label.line }
      : { across: this.#extents.spacing.stroke };
    const vertex = known?.get(layer) ?? this.#addVertex(label ? 'label' : 'line', layer, shape);
    if (known && lane !== undefined) this.#lines.set(lane, known.set(layer, vertex));
    return vertex;
  }

  #port(route: Route, end: Side): Pin {
    const lane = laneAt(route, end, this.#bundles);
    const known = this.#ports.get(lane);
    if (known) return known;
    const { member, path } = route[end];
    const facing = end === 'upper' ? 'lower' : 'upper';
    // An edge between a group and its own member meets the frame from inside.
    const border = this.#layered.get(member)?.border[path.length > 0 ? facing : end];
    const vertex = border ? this.#pass(border) : this.#places.get(member)?.vertex;
    if (!vertex) throw new Error(`The layout lost the node ${route[end].end.id}.`);
    const { stub, room } = this.#extents.port(route, end);
    const pin = this.#addPin(vertex, facing, stub, room);
    if (lane < 0) this.#ports.set(lane, pin);
    return pin;
  }

  #addVertex(kind: Vertex['kind'], layer: Layer, shape: Shape): Vertex {
    const { across = 0, along = 0, offset = 0, pointed = false, member, inner } = shape;
    const vertex = {
      id: this.vertices.length,
      kind,
      layer,
      across,
      along,
      offset,
      pointed,
      member,
      inner,
      upper: [],
      lower: [],
    };
    this.vertices.push(vertex);
    layer.vertices.push(vertex);
    return vertex;
  }

  #addPin(vertex: Vertex, side: Side, stub = 0, room = 0): Pin {
    const pin = { id: this.pins.length, vertex, links: [], stub, room };
    this.pins.push(pin);
    vertex[side].push(pin);
    return pin;
  }

  #link(upper: Pin, lower: Pin, route: Route): Link {
    const fewer = upper.links.length < lower.links.length ? upper : lower;
    let link = fewer.links.find((one) => one.upper === upper && one.lower === lower);
    if (!link) {
      link = { id: this.links.length, upper, lower, routes: [] };
      this.links.push(link);
      upper.links.push(link);
      lower.links.push(link);
    }
    link.routes.push(route);
    return link;
  }
}

export function subdivide(
  scope: Member,
  plan: Plan,
  legs: readonly (readonly Leg[])[],
  bundles: Bundles,
  extents: Extents,
): LayeredGraph {
  const builder = new Builder(bundles, extents);
  const root = builder.addScope(scope, plan);
  const paths: Path[] = [];
  for (const all of legs) if (all[0] && !isHidden(all[0].route)) paths.push(builder.addPath(all, all[0].route));
  const { scopes, vertices, pins, links } = builder;
  return { root, scopes, paths, vertices, pins, links };
}
