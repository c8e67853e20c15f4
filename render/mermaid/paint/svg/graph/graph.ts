import { RenderError } from '../../../../diagnostics/diagnostic.ts';
import type { Graph } from '../../../graph/model.ts';
import { layOut } from '../../../layout/index.ts';
import type { SvgDrawing } from '../../drawing.ts';
import type { Sheet } from '../sheet.ts';
import { drawEdgeLabels, drawEdges } from './edges.ts';
import { drawFrame } from './frames.ts';
import { PixelMeasures } from './measures.ts';

export function graphToSvg(graph: Graph, sheet: Sheet): SvgDrawing {
  const measures = new PixelMeasures(sheet, graph.edges);
  const scene = layOut(graph, measures)?.scene;
  if (!scene) throw new RenderError('limit-exceeded', 'The graph is too tangled to draw. Split it into smaller parts.');
  const figures = scene.nodes.map(({ node, rect, sideways }) => ({
    id: node.id,
    rect,
    figure: measures.figure(node, sideways),
  }));
  const outlines = new Map(
    figures.map(({ id, rect, figure }) => [id, figure.radius === undefined ? figure.outline(rect) : []]),
  );
  const parts = [
    ...scene.frames.map((frame) => drawFrame(frame, measures, sheet)),
    ...figures.map(({ rect, figure }) => figure.draw(rect)),
    ...drawEdges(scene.edges, (id) => outlines.get(id) ?? [], sheet),
    ...scene.edges.map((edge) => drawEdgeLabels(edge, measures, sheet)),
  ];
  return { markup: parts.filter(Boolean).join('\n'), width: scene.width, height: scene.height };
}
