// Gives every end of an edge its port, on any of the four sides, and every label its place on its edge.
import type { FlowMeasures } from '../flow-measures.ts';
import { isInside, type LayeredGraph, type Segment, type Vertex } from '../order/layered-graph.ts';
import { haveOneLabel } from '../rank/bundles.ts';
import { type Edge, type EndName, otherEnd } from '../rank/edge.ts';
import type { SideRuns } from './side-runs.ts';
import { byEdge, isSideRun, labelEnd, type Port, portKind, type Step, type Wiring } from './wiring.ts';

/** Neighbouring segments of one kind share a port, as a fork or a join. The busiest sides choose first. */
function sharePorts({ vertices, paths }: LayeredGraph, measures: FlowMeasures): Port[] {
  const shared = new Map<Edge, EndName>();
  for (const { edge, segments } of paths) if (segments[0]?.bundle) shared.set(edge, segments[0].bundle.end);
  const sides: (Port & { readonly segments: Segment[] })[] = [];
  for (const vertex of vertices) {
    if (vertex.member && vertex.lower.length > 0) sides.push({ vertex, end: 'upper', segments: vertex.lower });
    if (vertex.member && vertex.upper.length > 0) sides.push({ vertex, end: 'lower', segments: vertex.upper });
  }
  const need = ({ vertex, segments }: Port): number =>
    segments.length * (vertex.member && measures.isPointed(vertex.member) ? 2 : 1);
  const ports: Port[] = [];
  for (const { vertex, end, segments } of sides.sort((a, b) => need(b) - need(a))) {
    if (segments.length === 1) {
      ports.push({ vertex, end, segments: segments.slice() });
      continue;
    }
    const far = otherEnd(end);
    let latest: { kind: string | undefined; segments: Segment[]; reached: Set<unknown> } | undefined;
    for (const segment of segments.sort((a, b) => a[far].position - b[far].position || byEdge(a, b))) {
      const [edge] = segment.edges;
      const isFree =
        edge && segment.edges.every((one) => (shared.get(one) ?? end) === end) && edge[end].member === vertex.member;
      const kind = isFree ? portKind(segment, end) : undefined;
      // Parallel edges would merge into one.
      const reached = edge?.[far].member;
      if (kind !== undefined && kind === latest?.kind && !latest.reached.has(reached)) {
        latest.segments.push(segment);
        latest.reached.add(reached);
        for (const { edges } of latest.segments.slice(-2)) for (const one of edges) shared.set(one, end);
      } else {
        latest = { kind, segments: [segment], reached: new Set([reached]) };
        ports.push({ vertex, end, segments: latest.segments });
      }
    }
  }
  return ports;
}

/**
 * A label stands on a part of its edge that no edge with another label shares: in a side run if one has room, and else
 * as near to the source as it can. Edges on a rail that have one label have it written once, where they all run.
 */
function chooseLabels({ steps, roomy }: SideRuns): Map<Step, Edge> {
  const labels = new Map<Step, Edge>();
  for (const [edge, all] of steps) {
    if (edge.model.label.length === 0) continue;
    const rail = all.find((step): step is Segment => !isSideRun(step) && step.bundle !== undefined)?.bundle;
    const isCommon = rail && haveOneLabel(rail.edges);
    const own = (labelEnd(edge, rail) === 'upper' ? all : all.toReversed()).filter((step) =>
      isSideRun(step) ? roomy.has(step) : !isInside(step.upper) && !isInside(step.lower),
    );
    const fitting = isCommon ? own : own.filter(({ edges }) => edges.length === 1);
    const step = (edge.isReturn && !isCommon ? fitting.find(isSideRun) : undefined) ?? fitting[0];
    if (step && !labels.has(step)) labels.set(step, edge);
  }
  return labels;
}

/**
 * Moves labels into a row that their edge passes anyway, where they need no level of their own. Sideways that saves
 * width, and is done for every edge. Otherwise it is for returns, whose labels would lengthen the chain beside them.
 */
function moveIntoRows(labels: Map<Step, Edge>, sides: SideRuns, { sideways }: FlowMeasures): Map<Vertex, Edge> {
  const rowLabels = new Map<Vertex, Edge>();
  const isCrossed = ({ row, position }: Vertex): boolean =>
    sides.runs.some(({ from, to }) => from.row === row && (from.position - position) * (to.position - position) <= 0);
  const passes = (vertex: Vertex): boolean => {
    const { kind, upper, lower } = vertex;
    const isPlain = upper.length === 1 && lower.length === 1 && upper[0]?.edges.length === lower[0]?.edges.length;
    return kind === 'dummy' && isPlain && !isCrossed(vertex) && !rowLabels.has(vertex);
  };
  for (const [step, edge] of labels) {
    if (isSideRun(step) || !(sideways || edge.isReturn)) continue;
    const dummy = [step.lower, step.upper].find((one) => passes(one) && (sideways || sides.hasRoomFor(edge, one.row)));
    if (!dummy) continue;
    rowLabels.set(dummy, edge);
    labels.delete(step);
  }
  return rowLabels;
}

/** For a graph whose side ports are settled. */
export function assignPorts(graph: LayeredGraph, sides: SideRuns, measures: FlowMeasures): Wiring {
  const labels = chooseLabels(sides);
  // A spread would give each result a hidden class of its own, and slow all that reads it.
  const { layering, rows, vertices, paths, flats, attachments } = graph;
  return {
    layering,
    rows,
    vertices,
    paths,
    flats,
    attachments,
    sideRuns: sides.runs,
    abreast: sides.abreast,
    steps: sides.steps,
    ports: sharePorts(graph, measures),
    rowLabels: moveIntoRows(labels, sides, measures),
    labels,
  };
}
