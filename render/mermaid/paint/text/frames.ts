import type { Canvas } from '../../../text/canvas.ts';
import { spaces, styled } from '../../../text/span.ts';
import { isInvisible } from '../../graph/frames.ts';
import { arrivalsOf, HEADINGS } from '../../layout/arrivals.ts';
import type { Scene, SceneFrame } from '../../layout/scene.ts';
import { headLength } from './heads.ts';
import { outlineStyle, roleStyle } from './look.ts';
import type { CellMeasures } from './measures.ts';

/** The four corners, the rim, the side, and the tee for an edge that arrives heading up, right, down or left. */
const DASHED = { unicode: '╭╮╰╯┄┆┬┤┴├', ascii: "..''.:++++" };
/** For a diagram with dotted edges, which dashes would be mistaken for. */
const DOUBLE = { unicode: '╔╗╚╝═║╤╢╧╟', ascii: '++++~!++++' };

function paintFrame(
  canvas: Canvas,
  { group, rect, title }: SceneFrame,
  glyphs: string,
  isMet: boolean,
  measures: CellMeasures,
): void {
  const style = outlineStyle(group.look, 'border');
  const { x, y, width, height } = rect;
  const right = x + width - 1;
  const bottom = y + height - 1;
  const isDrawn = !isInvisible(group) || isMet;
  // Edges pass over a frame unbroken.
  const behind = (column: number, row: number, glyph: number): void => {
    if (isDrawn && canvas.isBlank(column, row)) canvas.put(column, row, glyphs.charAt(glyph), style);
  };
  for (let at = 0; at < 4; at++) behind(at % 2 ? right : x, at < 2 ? y : bottom, at);
  for (let column = x + 1; column < right; column++) for (const row of [y, bottom]) behind(column, row, 4);
  for (let row = y + 1; row < bottom; row++) for (const column of [x, right]) behind(column, row, 5);
  for (const [row, line] of measures.lines(group.label, title.wrap).entries()) {
    canvas.write(title.rect.x, title.rect.y + row, [
      spaces(1),
      ...styled(line, { bold: row === 0 || !line[0]?.style?.dim }),
      spaces(1),
    ]);
  }
}

/** Comes after the edges' lines. `hasDots` is whether the diagram has dotted edges, in this part or another. */
export function paintFrames(canvas: Canvas, { frames, edges }: Scene, measures: CellMeasures, hasDots: boolean): void {
  if (frames.length === 0) return;
  const { ascii } = measures.screen;
  const glyphs = (hasDots ? DOUBLE : DASHED)[ascii ? 'ascii' : 'unicode'];
  const shown = edges.filter(({ edge }) => edge.style !== 'invisible').flatMap(arrivalsOf);
  const met = new Set(shown.map(({ end }) => end.id));
  for (const frame of frames) paintFrame(canvas, frame, glyphs, met.has(frame.group.id), measures);
  const ids = new Set(frames.map(({ group }) => group.id));
  for (const { end, at, heading } of shown) {
    if (!ids.has(end.id) || headLength(end.head, ascii) > 0) continue;
    canvas.put(at.x, at.y, glyphs.charAt(6 + HEADINGS.indexOf(heading)), roleStyle('junction'));
  }
}
