import type { SvgDrawing } from '../../../paint/drawing.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import type { GitGraph } from '../model.ts';
import { drawLanes } from './lanes.ts';
import { drawLog } from './log.ts';

export function gitGraphToSvg(graph: GitGraph, sheet: Sheet): SvgDrawing {
  const lanes = sheet.fit((textRoom) => drawLanes(graph, textRoom, sheet), [130, 90]);
  if (lanes.width <= sheet.room || (!sheet.confined && graph.direction === 'LR')) return lanes;
  const log = drawLog(graph, sheet);
  return log.width < lanes.width ? log : lanes;
}
