// Cuts every edge into segments between neighbouring rows. The edges on a rail share their dummy vertices.
import { commonCluster, type Hierarchy, isWithin, type Member } from '../nest/hierarchy.ts';
import type { Bundle, Bundles } from '../rank/bundles.ts';
import { type Edge, type EndName, isHidden, otherEnd } from '../rank/edge.ts';
import { bottomRow, covers, type Layering, type SpareRow, spanOf, topRow, withSpareRows } from '../rank/layering.ts';
import type { Spine } from '../rank/spine.ts';
import { addVertex, type LayeredGraph, type Path, renumber, type Segment, type Vertex } from './layered-graph.ts';

/** Returns from several boxes of one row cannot all leave by a side. They leave by the bottom, and meet under the row. */
function returnsFromBelow(all: readonly Edge[], rails: Bundles, layering: Layering): Edge[][] {
  const groups: Edge[][] = [];
  // Of those that share no rail, the two shortest take the sides, and the others go round them.
  const lone = all.filter(
    (edge) => edge.isReturn && !rails.has(edge) && edge.lower.member.node && spanOf(layering, edge) > 1,
  );
  for (const [at, edge] of lone.sort((a, b) => spanOf(layering, a) - spanOf(layering, b)).entries()) {
    const inRow = lone.slice(0, at).filter((other) => bottomRow(layering, other) === bottomRow(layering, edge));
    const boxes = new Set(inRow.map(({ lower }) => lower.member));
    if (boxes.size > 1 && !boxes.has(edge.lower.member)) groups.push([edge]);
  }
  for (const { end, edges } of new Set(rails.values())) {
    const byRow = new Map<number, Edge[]>();
    for (const edge of edges) {
      if (end !== 'upper' || !edge.isReturn || edge.lower.member.children) continue;
      const row = bottomRow(layering, edge);
      if (!byRow.get(row)?.push(edge)) byRow.set(row, [edge]);
    }
    for (const group of byRow.values()) if (group.length > 1) groups.push(group);
  }
  return groups;
}

/** Adds the rows in which those returns meet, those for the loops of frames, and those that an edge needs to reach the inside of its own frame. */
function withRowsForLines(
  hierarchy: Hierarchy,
  edges: readonly Edge[],
  fromBelow: Edge[][],
  layering: Layering,
): Layering {
  const spare: SpareRow[] = [];
  for (const group of fromBelow) {
    const sources = group.map(({ lower }) => lower.member);
    spare.push([sources.reduce(commonCluster), layering.first(sources[0] ?? hierarchy.root) + 0.001]);
  }
  for (const cluster of hierarchy.clusters) {
    if (cluster.loops.length > 0) spare.push([cluster, layering.first(cluster) - 1 / (2 * cluster.depth + 2)]);
  }
  for (const { upper, lower, cluster } of edges) {
    if (upper.child && lower.child) continue;
    // One row lies just outside the frame and one just inside it. Those of an inner frame lie nearer to its boxes.
    const [row, away] = upper.child ? [layering.last(cluster), 1] : [layering.first(cluster), -1];
    spare.push([cluster.parent ?? cluster, row + away / (2 * cluster.depth + 1)]);
    spare.push([cluster, row + away / (2 * cluster.depth + 2)]);
  }
  return withSpareRows(hierarchy, layering, spare);
}

class Builder {
  readonly vertices: Vertex[] = [];
  readonly boxes = new Map<Member, Vertex>();
  readonly #layering: Layering;
  readonly #spine: Spine;
  readonly #terminals = new Map<string, Vertex>();
  /** By row and then by cluster: the vertices, and the clusters, that it holds there. */
  readonly #contents: Map<Member, (Vertex | Member)[]>[] = [];

  constructor({ members }: Hierarchy, layering: Layering, spine: Spine) {
    this.#layering = layering;
    this.#spine = spine;
    for (let row = 0; row < layering.count; row++) this.#contents.push(new Map());
    for (const member of members) {
      const { parent, children } = member;
      if (!parent) continue;
      if (!children) this.boxes.set(member, this.#add('box', layering.first(member), parent, member));
      else for (let row = layering.first(member); row <= layering.last(member); row++) this.#put(member, row, parent);
    }
  }

  path(edge: Edge, bundle: Bundle | undefined, fromBelow: boolean): Path {
    const [upper, lower] = [this.#end(edge, 'upper'), this.#end(edge, 'lower')];
    const segments: Segment[] = [];
    if (upper.row === lower.row) return { edge, upper, lower, segments };
    // A rail grows from the end that its edges share, and branches where they enter different clusters.
    const start = bundle?.end ?? 'upper';
    const far = otherEnd(start);
    const step = start === 'upper' ? 1 : -1;
    const last = start === 'upper' ? lower : upper;
    const holderAt = this.#holders(edge);
    let at = start === 'upper' ? upper : lower;
    for (let row = at.row + step; row !== last.row + (fromBelow ? 2 : 0); row += step) {
      const isOwn = bundle?.end === 'lower' && row === upper.row + 1 && this.#hasLabelInFrame(edge, upper);
      const holder = isOwn ? this.#around(upper.cluster, row) : holderAt(row);
      const leadsOn = (segment: Segment): boolean =>
        segment.bundle === bundle && segment[far].kind === 'dummy' && segment[far].cluster === holder;
      const segment = (bundle && !isOwn && at[far].find(leadsOn)) || join(at, this.#add('dummy', row, holder), bundle);
      segments.push(segment);
      at = segment[far];
    }
    segments.push(join(at, last, bundle));
    for (const segment of segments) segment.edges.push(edge);
    return { edge, upper, lower, segments: start === 'upper' ? segments : segments.reverse() };
  }

  rows(root: Member): Vertex[][] {
    const latestWalls = new Map<Member, Vertex[]>();
    return this.#contents.map((contents, index) => {
      const row: Vertex[] = [];
      const list = (cluster: Member): void => {
        for (const one of contents.get(cluster) ?? []) {
          if ('kind' in one) {
            row.push(one);
            continue;
          }
          const [left, right] = [
            addVertex(this.vertices, 'left', index, one),
            addVertex(this.vertices, 'right', index, one),
          ];
          for (const wall of latestWalls.get(one) ?? []) join(wall, wall.kind === 'left' ? left : right, undefined);
          latestWalls.set(one, [left, right]);
          row.push(left);
          list(one);
          row.push(right);
        }
      };
      list(root);
      renumber(row);
      return row;
    });
  }

  /** Whether an edge leaves a row of several boxes for a margin, with a label to show before it gets there. */
  #hasLabelInFrame(edge: Edge, { row }: Vertex): boolean {
    const { margins } = this.#layering;
    const { child, member } = edge.upper;
    const isLabelled = margins.has(edge) && !edge.isReturn && edge.model.label.length > 0;
    return isLabelled && child !== member && this.#countBoxes(child as Member, row) > 1;
  }

  #countBoxes(cluster: Member, row: number): number {
    const inRow = [...(this.#contents[row]?.values() ?? [])].flat();
    return inRow.filter((one) => 'kind' in one && one.kind === 'box' && isWithin(one.cluster, cluster)).length;
  }

  /** An edge stays in the frame of each end for as long as that lasts, unless it leaves by the side. */
  #holders(edge: Edge): (row: number) => Member {
    const { upper, lower, cluster } = edge;
    if (upper.member.parent === cluster && lower.member.parent === cluster) return (row) => this.#around(cluster, row);
    const [from, to] = (['upper', 'lower'] as const).map((end) =>
      this.#leavesBySide(edge, end) || !edge[end].child ? cluster : (edge[end].member.parent ?? cluster),
    );
    return (row) => {
      const own = this.#around(from ?? cluster, row);
      return own.depth > cluster.depth ? own : this.#around(to ?? cluster, row);
    };
  }

  /** One that has to run outside the frames anyway goes there at once, if its box can be outermost in its frame. */
  #leavesBySide(edge: Edge, end: EndName): boolean {
    const layering = this.#layering;
    const { upper, lower } = edge;
    const { member, child } = edge[end];
    if (layering.margins.has(edge)) return true;
    if (!upper.child || !lower.child || !child || child === member || this.#spine(edge, end) !== 'minor') return false;
    if (!edge.isReturn && layering.first(lower.child) - layering.last(upper.child) < 2) return false;
    const row = end === 'upper' ? topRow(layering, edge) : bottomRow(layering, edge);
    return this.#countBoxes(child, row) <= 2;
  }

  /** The cluster itself if it spans the row, or else the nearest around it that does. */
  #around(cluster: Member, row: number): Member {
    return cluster.parent && !covers(this.#layering, cluster, row) ? this.#around(cluster.parent, row) : cluster;
  }

  #end(edge: Edge, end: EndName): Vertex {
    const { member } = edge[end];
    const box = this.boxes.get(member);
    if (box) return box;
    const row = end === 'upper' ? topRow(this.#layering, edge) : bottomRow(this.#layering, edge);
    const key = `${member.id} ${end} ${row}`;
    const terminal = this.#terminals.get(key) ?? this.#add('terminal', row, this.#around(member, row), member);
    this.#terminals.set(key, terminal);
    return terminal;
  }

  #add(kind: Vertex['kind'], row: number, cluster: Member, member?: Member): Vertex {
    const vertex = addVertex(this.vertices, kind, row, cluster, member);
    this.#put(vertex, row, cluster);
    return vertex;
  }

  #put(one: Vertex | Member, row: number, cluster: Member): void {
    const contents = this.#contents[row];
    if (!contents?.get(cluster)?.push(one)) contents?.set(cluster, [one]);
  }
}

function join(a: Vertex, b: Vertex, bundle: Bundle | undefined): Segment {
  const [upper, lower] = a.row < b.row ? [a, b] : [b, a];
  const segment = { upper, lower, edges: [], bundle };
  upper.lower.push(segment);
  lower.upper.push(segment);
  return segment;
}

/** How many dummy vertices the graph will have, near enough. The work of laying it out grows with them. */
export function countDummies(edges: readonly Edge[], rails: Bundles, layering: Layering): number {
  const longest = new Map<object, number>();
  for (const edge of edges) {
    const lane = rails.get(edge) ?? edge;
    if (!isHidden(edge)) longest.set(lane, Math.max(longest.get(lane) ?? 0, spanOf(layering, edge) - 1));
  }
  return [...longest.values()].reduce((total, count) => total + count, 0);
}

export function subdivide(
  hierarchy: Hierarchy,
  edges: readonly Edge[],
  ranked: Layering,
  rails: Bundles,
  spine: Spine,
): LayeredGraph {
  const shown = edges.filter((edge) => !isHidden(edge));
  const groups = returnsFromBelow(edges, rails, ranked);
  const layering = withRowsForLines(hierarchy, shown, groups, ranked);
  const fromBelow = new Set(groups.flat());
  const builder = new Builder(hierarchy, layering, spine);
  const paths = shown.map((edge) => builder.path(edge, rails.get(edge), fromBelow.has(edge)));
  const attachments = [...layering.neighbours].flatMap(([box, { host, hand, isFixed }]) => {
    const [vertex, hostVertex] = [builder.boxes.get(box), builder.boxes.get(host)];
    return vertex && hostVertex ? { vertex, host: hostVertex, hand, isFixed } : [];
  });
  const flats = paths.filter(({ segments }) => segments.length === 0);
  return { layering, rows: builder.rows(hierarchy.root), vertices: builder.vertices, paths, flats, attachments };
}
