// Rip-up and reroute. Ports are chosen, and lines laid from row to row, before the boxes have their places. Now that
// they have them, each line that turns or crosses another is taken out, and put back by a simpler way if there is one.
import type { FlowMeasures } from '../flow-measures.ts';
import type { NestedEdge } from '../nest/hierarchy.ts';
import type { Scene } from '../scene.ts';
import { Board } from './board.ts';
import { burdenOf } from './burden.ts';
import { compact } from './compact.ts';
import { Rules } from './rules.ts';
import { findCheaperLine } from './search.ts';
import { shrinkBoxes } from './shrink.ts';

/** The work grows with the square of the edges. */
const MOST_EDGES = 200;

/** Only `movable` are moved, so the edges of an inset stay as they are. */
export function reroute(
  scene: Scene,
  movable: readonly Pick<NestedEdge, 'model'>[],
  { painter, sideways, flipped }: FlowMeasures,
  width: number,
): Scene {
  if (scene.edges.length > MOST_EDGES || scene.edges.every(({ points }) => points.length < 3)) return scene;
  const rules = new Rules(painter);
  const axis = sideways ? 'x' : 'y';
  const board = new Board(scene, rules, { axis, sign: flipped ? -1 : 1 });
  const own = new Set(movable.map(({ model }) => model));
  const movesAny = (): boolean => {
    let moved = false;
    for (const [index, placed] of board.edges.entries()) {
      const burden = own.has(placed.edge) ? burdenOf(placed, board) : undefined;
      const found = burden && findCheaperLine(placed, burden, board, width);
      if (found) board.replace(index, found);
      moved ||= found !== undefined;
    }
    return moved;
  };
  if (!movesAny()) return scene;
  // One line out of the way can clear it for another.
  movesAny();
  return compact(scene, sideways ? board.scene : shrinkBoxes(scene, board.scene, rules), axis, rules);
}
