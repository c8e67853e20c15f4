import type { Graph } from '../../../graph/model.ts';
import { layOut } from '../../../layout/index.ts';
import type { Scene } from '../../../layout/scene.ts';
import type { Sheet } from '../sheet.ts';
import { inBands } from './bands.ts';
import { fitGraph } from './fit.ts';
import { PixelMeasures } from './measures.ts';

/** Each of these makes a picture taller, which is worth it only for this share of the width or less. */
const WORTHWHILE = { wrapping: 0.93, bands: 0.8 };

/** Lays a graph out for a page of unknown width. It keeps its direction. */
export function fitUsualPage(graph: Graph, measures: PixelMeasures, sheet: Sheet): Scene {
  const { direction } = graph;
  const sideways = direction === 'LR' || direction === 'RL';
  const natural = layOut(graph, measures)?.scene;
  if (!natural) return fitGraph(graph, measures, sheet).scene;
  if (natural.width <= sheet.aim) return natural;
  const wrap = natural.width > 1.15 * sheet.aim ? 2 : 1;
  const wrapped = layOut(graph, new PixelMeasures(sheet, graph.edges, wrap))?.scene ?? natural;
  const scene = wrapped.width < WORTHWHILE.wrapping * natural.width ? wrapped : natural;
  if (scene.width <= sheet.room) return scene;
  if (!sideways) return fitGraph(graph, measures, sheet).scene;
  const banded = inBands(scene, sheet.room, direction);
  return banded.width <= sheet.room || banded.width < WORTHWHILE.bands * scene.width ? banded : scene;
}
