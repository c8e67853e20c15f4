import { RenderError } from '../../../../diagnostics/diagnostic.ts';
import { limitMessage } from '../../../../diagnostics/limits.ts';
import type { Graph } from '../../../graph/model.ts';
import { type Fitted, layOut } from '../../../layout/index.ts';
import type { Scene } from '../../../layout/scene.ts';
import type { Sheet } from '../sheet.ts';
import { PixelMeasures } from './measures.ts';

export interface Fit {
  readonly scene: Scene;
  readonly turned: boolean;
}

/** Where nothing fits the room, the picture will be scaled down, and the least excess shrinks its text least. */
const EXCESSES = [1, 1.15, 1.4, 2, 3];
/** For a sideways graph that is too wide however it is wrapped: narrow, but not yet a word to a line. */
const OVERFLOWING_WRAP = 2;

function narrowestFit(graph: Graph, measures: PixelMeasures, room: number, natural: number): Fitted | undefined {
  for (const excess of EXCESSES) {
    const fitted = room * excess < natural ? layOut(graph, measures, Math.floor(room * excess)) : undefined;
    if (fitted) return fitted;
  }
  return undefined;
}

/** Lays a graph out in the sheet's room. It is turned only where the caller has set that room. */
export function fitGraph(graph: Graph, measures: PixelMeasures, sheet: Sheet): Fit {
  const natural = layOut(graph, measures)?.scene;
  if (!natural) throw new RenderError('limit-exceeded', limitMessage('tangle'));
  const fitted = narrowestFit(graph, measures, sheet.room, natural.width);
  if (!fitted) return { scene: natural, turned: false };
  if (sheet.confined || !fitted.turned) return fitted;
  const wrapped = layOut(graph, new PixelMeasures(sheet, graph.edges, OVERFLOWING_WRAP))?.scene;
  return { scene: wrapped ?? natural, turned: false };
}
