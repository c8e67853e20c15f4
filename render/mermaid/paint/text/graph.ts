import { Canvas } from '../../../text/canvas.ts';
import type { Line } from '../../../text/span.ts';
import type { TextContext, TextDrawing } from '../../diagram-type.ts';
import type { Graph } from '../../graph/model.ts';
import type { Clutter } from '../../layout/clutter.ts';
import { type Fitted, layOut } from '../../layout/index.ts';
import type { Scene } from '../../layout/scene.ts';
import { Patience } from '../../layout/untangle.ts';
import { paintLabels, paintLine } from './edges.ts';
import { paintFrames } from './frames.ts';
import { type Keyed, numberKeys, withKeys } from './keys.ts';
import { CellMeasures } from './measures.ts';
import { paintNode } from './nodes.ts';
import { paintOutline } from './outline.ts';

/** With this many turns and crossings as first drawn, a picture is a thicket. */
const THICKET = 70;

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

const isThicket = ({ turns, crossings }: Clutter): boolean => turns + crossings >= THICKET;

/** Takes keys where sentences would stand in a thicket, or where nothing else fits. */
function fitWithKeys(
  graph: Graph,
  measures: CellMeasures,
  context: TextContext,
): { fitted: Fitted | undefined; keyed?: Keyed } {
  const { width, patience } = context;
  const terse = withKeys(graph, 'sentences', context);
  const first = terse && layOut(graph, measures, width, new Patience(0));
  if (terse && first) {
    // Patience would change nothing in a picture that is not tangled.
    if (!first.clutter) return { fitted: first };
    const cleared = isThicket(first.clutter) && layOut(terse.graph, measures, width, patience);
    if (cleared) return { fitted: cleared, keyed: terse };
  }
  const plain = layOut(graph, measures, width, patience);
  const keyed = plain ? undefined : withKeys(graph, 'long', context);
  return keyed ? { fitted: layOut(keyed.graph, measures, width, patience), keyed } : { fitted: plain };
}

/** Draws a graph within the width: as it is, or with keys for its labels, or else as an outline. */
export function graphToText(graph: Graph, context: TextContext): TextDrawing {
  const { width, report, header } = context;
  if (graph.nodes.length + graph.groups.length === 0) return { lines: [], form: 'drawing' };
  const measures = new CellMeasures(graph, context, context);
  const { fitted, keyed } = fitWithKeys(graph, measures, context);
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
  if (!keyed) return { lines: paintScene(fitted.scene, measures), form: 'drawing' };
  const { scene, legend } = numberKeys(fitted.scene, keyed, context);
  const advice = 'Keep edge labels to a few words, and put the detail in the text around the diagram.';
  report('diagram-keyed', header, `To fit ${width} columns, long edge labels became keys to a legend. ${advice}`);
  return { lines: [...paintScene(scene, measures), [], ...legend], form: 'drawing' };
}
