// Counts edge crossings in our layout and in ELK's, on the same graphs: npm run bench:crossings -- [CORPUS…]
import { createRequire } from 'node:module';
import type { ELK, ElkNode } from 'elkjs';
import type { Graph } from '../render/mermaid/graph/model.ts';
import { layOut } from '../render/mermaid/layout/index.ts';
import type { Measures } from '../render/mermaid/layout/measures.ts';
import { PixelMeasures } from '../render/mermaid/paint/svg/graph/measures.ts';
import { resolveOptions } from '../render/mermaid/paint/svg/options.ts';
import { Sheet } from '../render/mermaid/paint/svg/sheet.ts';
import { CellMeasures } from '../render/mermaid/paint/text/measures.ts';
import { parseDiagram } from '../render/mermaid/pipeline/parse.ts';
import type { Point } from '../render/text/canvas.ts';
import { screenOf } from '../render/text/screen.ts';
import { flowcharts } from './inputs.ts';
import { report } from './report.ts';

type Polyline = readonly Point[];

const elk = new (createRequire(import.meta.url)('elkjs') as new () => ELK)();
const ELK_DIRECTIONS = { TD: 'DOWN', TB: 'DOWN', BT: 'UP', LR: 'RIGHT', RL: 'LEFT' };

/** Every pair of edges counts, so a line that crosses three edges where they run as one makes three crossings. */
function crossings(lines: readonly Polyline[]): number {
  const segments = lines.flatMap((points, edge) =>
    points.slice(1).map((to, at) => ({ edge, from: points[at] ?? to, to })),
  );
  const between = (value: number, a: number, b: number): boolean =>
    value > Math.min(a, b) + 0.01 && value < Math.max(a, b) - 0.01;
  let count = 0;
  for (const level of segments) {
    for (const upright of segments) {
      if (level.edge === upright.edge) continue;
      if (between(upright.from.x, level.from.x, level.to.x) && between(level.from.y, upright.from.y, upright.to.y))
        count++;
    }
  }
  return count;
}

function ours(graph: Graph, measures: Measures): Polyline[] {
  const scene = layOut(graph, measures)?.scene;
  if (!scene) throw new Error('A graph had no layout.');
  return scene.edges.filter(({ edge }) => edge.style !== 'invisible').map(({ points }) => points);
}

async function elks(graph: Graph, measures: PixelMeasures): Promise<Polyline[]> {
  const contents = (parent: string | undefined): ElkNode[] => [
    ...graph.nodes
      .filter((node) => node.parent === parent)
      .map((node) => ({
        id: node.id,
        width: measures.figure(node, 0, false).width,
        height: measures.figure(node, 0, false).height,
      })),
    ...graph.groups.filter((group) => group.parent === parent).map(({ id }) => ({ id, children: contents(id) })),
  ];
  const { edges = [] } = await elk.layout<ElkNode>({
    id: ' root',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': ELK_DIRECTIONS[graph.direction],
      'elk.edgeRouting': 'ORTHOGONAL',
      'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
      'elk.json.edgeCoords': 'ROOT',
    },
    children: contents(undefined),
    edges: graph.edges
      .filter(({ style }) => style !== 'invisible')
      .map(({ source, target }, at) => ({ id: ` ${at}`, sources: [source.id], targets: [target.id] })),
  });
  return edges.map(({ sections = [] }) =>
    sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint]),
  );
}

const totals = { text: 0, svg: 0, elk: 0 };
const samples = flowcharts(process.argv.slice(2));
for (const { source } of samples) {
  const graph = parseDiagram(source).model as Graph;
  const pixels = new PixelMeasures(new Sheet(resolveOptions({})));
  const [text, svg, elk] = [
    crossings(ours(graph, new CellMeasures(graph, screenOf(Number.POSITIVE_INFINITY), {}))),
    crossings(ours(graph, pixels)),
    crossings(await elks(graph, pixels)),
  ];
  totals.text += text;
  totals.svg += svg;
  totals.elk += elk;
}
console.log(`Crossings in ${samples.length} flowcharts, and their ratio to ELK's\n`);
const rows = { 'ELK layered, orthogonal': totals.elk, 'inkpane, text': totals.text, 'inkpane, SVG': totals.svg };
for (const [name, total] of Object.entries(rows))
  report(name, total, totals.elk > 0 ? (total / totals.elk).toFixed(2) : '-');
