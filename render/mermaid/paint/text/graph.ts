import { Canvas } from '../../../text/canvas.ts';
import type { Line } from '../../../text/span.ts';
import type { TextContext, TextDrawing } from '../../diagram-type.ts';
import type { Graph } from '../../graph/model.ts';
import { layOut } from '../../layout/index.ts';
import type { Scene } from '../../layout/scene.ts';
import { paintLabels, paintLine } from './edges.ts';
import { paintFrames } from './frames.ts';
import { withKeys } from './keys.ts';
import { CellMeasures } from './measures.ts';
import { paintNode } from './nodes.ts';
import { paintOutline } from './outline.ts';

function paintScene(scene: Scene, measures: CellMeasures): Line[] {
  const canvas = new Canvas(measures.screen);
  for (const edge of scene.edges) paintLine(canvas, edge, measures.screen.ascii);
  paintFrames(canvas, scene, measures);
  const looped = new Set<string>();
  for (const { edge } of scene.edges) if (edge.source.id === edge.target.id) looped.add(edge.source.id);
  for (const node of scene.nodes) paintNode(canvas, node, measures, looped.has(node.node.id));
  for (const edge of scene.edges) paintLabels(canvas, edge, measures);
  return canvas.toLines();
}

/** Draws a graph within the width: as it is, or with keys for its labels, or else as an outline. */
export function graphToText(graph: Graph, context: TextContext): TextDrawing {
  const { width, report, header, patience } = context;
  if (graph.nodes.length + graph.groups.length === 0) return { lines: [], form: 'drawing' };
  const measures = new CellMeasures(graph, context, context);
  const plain = layOut(graph, measures, width, patience);
  const keyed = plain ? undefined : withKeys(graph, context);
  const fitted = keyed ? layOut(keyed.graph, measures, width, patience) : plain;
  if (!fitted) {
    const advice = 'Use fewer nodes with more text in each, and limit branching, or split the diagram.';
    report(
      'diagram-outlined',
      header,
      `No drawing fits ${width} columns, so the nodes and edges are listed. ${advice}`,
    );
    return { lines: paintOutline(graph, context), form: 'outline' };
  }
  if (fitted.turned) {
    const advice = 'Prefer TD: a terminal has rows to spare, but few columns.';
    report(
      'diagram-turned',
      header,
      `Sideways it is wider than ${width} columns, so it was turned downward. ${advice}`,
    );
  }
  const lines = paintScene(fitted.scene, measures);
  if (!keyed) return { lines, form: 'drawing' };
  const advice = 'Keep edge labels to a few words, and put the detail in the text around the diagram.';
  report('diagram-keyed', header, `To fit ${width} columns, long edge labels became keys to a legend. ${advice}`);
  return { lines: [...lines, [], ...keyed.legend], form: 'drawing' };
}
