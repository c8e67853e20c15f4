import { Canvas } from '../../../text/canvas.ts';
import { type Line, spaced } from '../../../text/span.ts';
import type { Graph } from '../../graph/model.ts';
import { arrivalsOf, isUpright } from '../../layout/arrivals.ts';
import { isSideways } from '../../layout/flow-measures.ts';
import { layOut } from '../../layout/index.ts';
import { divideIfDense, divideToFit } from '../../layout/parts/index.ts';
import type { Scene } from '../../layout/scene.ts';
import type { TextContext, TextDrawing } from '../drawing.ts';
import { breakCrossings, paintLabels, paintLine } from './edges.ts';
import { paintFrames } from './frames.ts';
import { withLabelsListed } from './invisible-labels.ts';
import { numberKeys, withKeys } from './keys.ts';
import { CellMeasures } from './measures.ts';
import { paintNode } from './nodes.ts';
import { paintOutline } from './outline.ts';
import { stackParts } from './parts.ts';

export function paintScene(scene: Scene, measures: CellMeasures, hasDots: boolean): Line[] {
  const canvas = new Canvas(measures.screen);
  for (const edge of scene.edges) paintLine(canvas, edge, measures.screen.ascii);
  breakCrossings(canvas, scene.edges, measures.screen.ascii);
  paintFrames(canvas, scene, measures, hasDots);
  const metAtSide = new Set<string>();
  for (const edge of scene.edges)
    for (const arrival of arrivalsOf(edge)) if (!isUpright(arrival)) metAtSide.add(arrival.end.id);
  for (const node of scene.nodes) paintNode(canvas, node, measures, metAtSide.has(node.node.id));
  for (const edge of scene.edges) paintLabels(canvas, edge, measures);
  return canvas.toLines();
}

interface Fit {
  /** Whether the graph does not flow the way that its source says. */
  readonly turned: boolean;
  /** Several where it is drawn in parts. */
  readonly scenes: readonly Scene[];
  readonly legend: readonly Line[];
}

function fitWithKeys(graph: Graph, measures: CellMeasures, context: TextContext): Fit | undefined {
  const keyed = withKeys(graph, context);
  const fitted = keyed && layOut(keyed.graph, measures, context.width);
  if (!fitted) return undefined;
  const { scene, legend } = numberKeys(fitted.scene, keyed, context);
  return { turned: fitted.turned, scenes: [scene], legend };
}

function fitGraph(graph: Graph, measures: CellMeasures, context: TextContext): Fit | undefined {
  const first = layOut(graph, measures, context.width);
  if (!first) {
    const scenes = divideToFit(graph, measures, context);
    return scenes ? { turned: isSideways(graph.direction), scenes, legend: [] } : fitWithKeys(graph, measures, context);
  }
  const { scene, turned } = first;
  const isConfined = Number.isFinite(context.width) && (turned || !isSideways(graph.direction));
  const parts = isConfined && divideIfDense(graph, scene, measures, context);
  return { turned, scenes: parts || [scene], legend: [] };
}

/** Draws a graph within the width: as it is, in parts, with keys for its labels, or else as an outline. */
export function graphToText(whole: Graph, context: TextContext): TextDrawing {
  const { width, report, header } = context;
  const { graph, list } = withLabelsListed(whole, context);
  if (graph.nodes.length + graph.groups.length === 0) return { lines: [], form: 'drawing' };
  const measures = new CellMeasures(graph, context, context);
  const fitted = fitGraph(graph, measures, context);
  if (!fitted) {
    const advice = 'Use fewer nodes with more text in each, and limit branching, or split the diagram.';
    report(
      'diagram-outlined',
      header,
      `No drawing fits ${width} columns, so the nodes and edges are listed. ${advice}`,
    );
    return { lines: paintOutline(whole, context), form: 'outline' };
  }
  if (fitted.turned) {
    const advice = 'Prefer TD: a terminal has rows to spare, but few columns.';
    report(
      'diagram-turned',
      header,
      `Sideways it is wider than ${width} columns, so it was turned downward. ${advice}`,
    );
  }
  const { scenes, legend } = fitted;
  if (scenes.length > 1) {
    const cause = `It has too many lines for one picture of ${width} columns, so it was drawn in ${scenes.length} parts.`;
    const advice = 'To choose the parts yourself, write a diagram for each idea; for one picture, show it as SVG.';
    report('diagram-divided', header, `${cause} ${advice}`);
  }
  if (legend.length > 0) {
    const advice = 'Keep edge labels to a few words, and put the detail in the text around the diagram.';
    report('diagram-keyed', header, `To fit ${width} columns, long edge labels became keys to a legend. ${advice}`);
  }
  const hasDots = graph.edges.some(({ style }) => style === 'dotted');
  const pictures = scenes.map((scene) => ({ scene, lines: paintScene(scene, measures, hasDots) }));
  const lines = pictures.length > 1 ? stackParts(pictures, graph, context) : (pictures[0]?.lines ?? []);
  return { lines: spaced([lines, list, legend]), form: 'drawing' };
}
