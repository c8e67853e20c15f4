import { RenderError } from '../../../../diagnostics/diagnostic.ts';
import { limitMessage } from '../../../../diagnostics/limits.ts';
import type { Graph } from '../../../graph/model.ts';
import type { Search } from '../../../layout/fit.ts';
import { isSideways, lessThorough } from '../../../layout/flow-measures.ts';
import { type Fitted, layOut } from '../../../layout/index.ts';
import type { Scene } from '../../../layout/scene.ts';
import type { Sheet } from '../sheet.ts';
import { inBands } from './bands.ts';
import { PixelMeasures } from './measures.ts';

/** Where nothing fits the room, the picture will be scaled down, and the least excess shrinks its text least. */
const EXCESSES = [1, 1.15, 1.4, 2, 3];
/** Each of these makes a picture taller, which is worth it only for this share of the width or less. */
const WORTHWHILE = { wrapping: 0.93, bands: 0.8 };

/** A graph that took more work has hundreds of lines side by side. They fit no page, and each try would take a second. */
const MOST_WORK_TO_REFIT = 40_000;

function narrowestFit(
  graph: Graph,
  measures: PixelMeasures,
  room: number,
  natural: number,
  search: Search = {},
): Fitted | undefined {
  for (const excess of EXCESSES) {
    const fitted = room * excess < natural ? layOut(graph, measures, Math.floor(room * excess), search) : undefined;
    if (fitted) return fitted;
  }
  return undefined;
}

/** For a page of unknown width: narrower labels, and past the room folded ranks or bands, but never another direction. */
function fitUsualPage(graph: Graph, natural: Scene, measures: PixelMeasures, sheet: Sheet): Scene {
  const wrap = natural.width > 1.15 * sheet.aim ? 2 : 1;
  // Wrapping alone never halves a picture, so a far wider one that can be folded goes straight to that.
  const mustFold = !isSideways(graph.direction) && natural.width > 2 * sheet.room;
  const wrapped =
    (!mustFold && layOut(graph, new PixelMeasures(sheet, graph.edges, { mildest: wrap }))?.scene) || natural;
  const scene = wrapped.width < WORTHWHILE.wrapping * natural.width ? wrapped : natural;
  if (scene.width <= sheet.room) return scene;
  const search = { keepsDirection: true, thoroughness: lessThorough(measures.thoroughness) };
  if (!isSideways(graph.direction)) {
    const folded = narrowestFit(graph, measures, sheet.room, scene.width, search);
    return folded && !folded.turned ? folded.scene : scene;
  }
  const fitted = layOut(graph, measures, sheet.room, search);
  if (fitted && !fitted.turned) return fitted.scene;
  const banded = inBands(scene, sheet.room, graph.direction);
  return banded.width <= sheet.room || banded.width < WORTHWHILE.bands * scene.width ? banded : scene;
}

/** Lays a graph out in the sheet's room. It is turned only where the caller has set that room. */
export function fitGraph(graph: Graph, measures: PixelMeasures, sheet: Sheet): Fitted {
  const natural = layOut(graph, measures);
  if (!natural) throw new RenderError('limit-exceeded', limitMessage('tangle'));
  if (natural.scene.width <= sheet.aim || natural.work > MOST_WORK_TO_REFIT) return natural;
  if (sheet.confined) {
    // A sideways graph gives up some of its gaps before its texts are wrapped, or it is turned.
    const close = isSideways(graph.direction) ? new PixelMeasures(sheet, graph.edges, { isClose: true }) : measures;
    return narrowestFit(graph, close, sheet.room, natural.scene.width) ?? natural;
  }
  return { scene: fitUsualPage(graph, natural.scene, measures, sheet), turned: false };
}
