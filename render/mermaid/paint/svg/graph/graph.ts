import type { Graph } from '../../../graph/model.ts';
import type { SvgDrawing } from '../../drawing.ts';
import type { Sheet } from '../sheet.ts';
import { drawEdgeLabels, drawEdges } from './edges.ts';
import { fitGraph } from './fit.ts';
import { drawFrame, groundsOf, hardestGrounds } from './frames.ts';
import { PixelMeasures } from './measures.ts';

export function graphToSvg(graph: Graph, sheet: Sheet): SvgDrawing {
  const measures = new PixelMeasures(sheet, graph.edges);
  const { scene, turned } = fitGraph(graph, measures, sheet);
  const figures = scene.nodes.map(({ node, rect, wrap, sideways }) => ({
    id: node.id,
    parent: node.parent,
    rect,
    figure: measures.figure(node, wrap, sideways),
  }));
  const outlines = new Map(
    figures.map(({ id, rect, figure }) => [id, figure.radius === undefined ? figure.outline(rect) : []]),
  );
  const grounds = groundsOf(scene.frames);
  for (const ground of hardestGrounds(scene.frames)) sheet.addGround(ground);
  const parts = [
    ...scene.frames.map((frame) => drawFrame(frame, grounds.get(frame.group.id), measures, sheet)),
    ...figures.map(({ parent, rect, figure }) => figure.draw(rect, grounds.get(parent))),
    ...drawEdges(scene.edges, (id) => outlines.get(id) ?? [], sheet),
    ...scene.edges.map((edge) => drawEdgeLabels(edge, measures, sheet)),
  ];
  return { markup: parts.filter(Boolean).join('\n'), width: scene.width, height: scene.height, turned };
}
