import { FlowMeasures } from '../../../../render/mermaid/layout/flow-measures.ts';
import { layOut } from '../../../../render/mermaid/layout/index.ts';
import { nest } from '../../../../render/mermaid/layout/nest/hierarchy.ts';
import { orient } from '../../../../render/mermaid/layout/rank/orient.ts';
import { CellMeasures } from '../../../../render/mermaid/paint/text/measures.ts';
import { parseDiagram } from '../../../../render/mermaid/pipeline/parse.ts';
import { screenOf } from '../../../../render/text/screen.ts';

export const nameOf = ({ source, target }) => `${source.id}>${target.id}`;

/** What the phases start from, for a graph measured in cells. */
export function oriented(source, options = {}) {
  const graph = parseDiagram(source).model;
  const hierarchy = nest(graph, new Map());
  const { direction } = graph;
  const edges = orient(hierarchy, { direction, interleave: true, flat: true, ...options });
  return {
    hierarchy,
    edges,
    measures: new FlowMeasures(new CellMeasures(graph, screenOf(80), {}), direction),
    member: (id) => hierarchy.members.find(({ node, group }) => (node ?? group)?.id === id),
    edge: (name) => edges.find(({ model }) => nameOf(model) === name),
  };
}

/** The ids of the boxes in each row, such as `a | b c`. */
export function rowsOf({ members }, layering) {
  const inRow = (row) => members.filter((member) => member.node && layering.first(member) === row);
  const idsOf = (boxes) => boxes.map(({ node }) => node.id).sort();
  return Array.from({ length: layering.count }, (_, row) => idsOf(inRow(row)).join(' ')).join(' | ');
}

/** The finished scene in cells, with its parts by name. */
export function laidOut(source, width = 80) {
  const graph = parseDiagram(source).model;
  const { scene, turned } = layOut(graph, new CellMeasures(graph, screenOf(width), {}), width);
  const rect = (id) => [...scene.nodes, ...scene.frames].find(({ node, group }) => (node ?? group).id === id).rect;
  return {
    scene,
    turned,
    rect,
    middle: (id) => rect(id).x + (rect(id).width >> 1),
    points: (name) => scene.edges.find(({ edge }) => nameOf(edge) === name).points,
  };
}
