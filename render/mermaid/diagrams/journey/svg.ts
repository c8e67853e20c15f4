import type { Point } from '../../../text/canvas.ts';
import { greatest, linearScale, niceStep, type Scale } from '../../chart/scale.ts';
import { itemsOf } from '../../chart/sections.ts';
import {
  CARD_PADDING,
  cardFinish,
  foldSections,
  type SectionPart,
  sectionColumns,
  stackRows,
} from '../../chart/svg/columns.ts';
import { card, dot, figure, NOTHING, QUIET, segment, trace } from '../../chart/svg/marks.ts';
import { curvePath, monotoneSpline } from '../../chart/svg/spline.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitLabel, type TextBlock } from '../../paint/svg/font.ts';
import { path, translate } from '../../paint/svg/markup.ts';
import { type Paint, tint } from '../../paint/svg/paint.ts';
import type { Sheet } from '../../paint/svg/sheet.ts';
import { type Journey, scoreRange } from './model.ts';

const FACE = 14;
const PLOT_HEIGHT = 136;
const LEAST_TEXT = 60;
/** What the scores take, left of the plot. */
const AXIS_ROOM = 36;

/** `mood` runs from -1, a frown, to 1, a smile. */
function face({ x, y }: Point, mood: number, sheet: Sheet): string {
  const hue: Paint = mood > 0.25 ? '#2fa35c' : mood < -0.25 ? '#e5484d' : '#d99a1b';
  const ink = tint(hue, 55, 'fg');
  const lips = y + 5 - mood * 1.5;
  return (
    dot({ x, y }, FACE, { fill: tint(hue, 22), stroke: hue, strokeWidth: 1.5 }, sheet) +
    [-4.5, 4.5].map((side) => dot({ x: x + side, y: y - 3.5 }, 1.6, { fill: ink }, sheet)).join('') +
    trace(path`M${x - 5.5} ${lips}q5.5 ${mood * 6.5} 11 0`, { stroke: ink, strokeWidth: 1.6 }, sheet)
  );
}

interface FittedStep {
  readonly score: number | undefined;
  readonly name: TextBlock;
  readonly actors: TextBlock;
}

const widthOf = ({ name, actors }: FittedStep): number =>
  Math.max(LEAST_TEXT, name.width, actors.width) + 2 * CARD_PADDING;

/** The scores as a curve of faces, over a card for each step and the names of its actors. */
function drawRow(sections: readonly SectionPart<FittedStep>[], scale: Scale, sheet: Sheet): SvgDrawing {
  const { columns, bands, width, top } = sectionColumns(sections, widthOf, sheet);
  const floor = top + FACE + PLOT_HEIGHT;
  const cards = floor + FACE + 14;
  const height =
    greatest(
      columns.map(({ item }) => item.name.height),
      16,
    ) + 18;
  const ticks = scale.ticks.map(({ at, text }) => ({ y: floor - at, block: figure(text, FONTS.small) }));
  const margin = greatest(ticks.map(({ block }) => block.width)) + 10;
  let markup = bands;
  for (const { y, block } of ticks) {
    markup += segment({ x: 0, y }, { x: width, y }, { stroke: 'inner' }, sheet);
    markup += sheet.text(block, { x: -10, y, anchor: 'end', paint: QUIET });
  }
  const moods: (Point & { score: number })[] = [];
  for (const { item, x, width, paint } of columns) {
    const middle = x + width / 2;
    const finish = cardFinish(paint);
    if (item.score !== undefined) {
      const point = { x: middle, y: floor - scale.at(item.score), score: item.score };
      moods.push(point);
      markup += segment(point, { x: middle, y: cards }, { stroke: finish.stroke, dash: '2 4' }, sheet);
    }
    markup += card({ x, y: cards, width, height }, item.name, finish, sheet);
    markup += sheet.text(item.actors, {
      x: middle,
      y: cards + height + 8 + item.actors.height / 2,
      paint: QUIET,
    });
  }
  if (moods.length > 1)
    markup += trace(curvePath(monotoneSpline(moods)), { stroke: 'accent', strokeWidth: 2.5 }, sheet);
  for (const point of moods) markup += face(point, (2 * scale.at(point.score)) / PLOT_HEIGHT - 1, sheet);
  const cast = greatest(columns.map(({ item }) => item.actors.height));
  return { markup: translate(margin, 0, markup), width: margin + width, height: cards + height + (cast && cast + 8) };
}

export function journeyToSvg({ sections }: Journey, sheet: Sheet): SvgDrawing {
  if (sections.length === 0) return NOTHING;
  const steps = itemsOf(sections);
  const range = scoreRange(steps);
  const whole = steps.every(({ score = 0 }) => Number.isInteger(score));
  const scale = linearScale(range, PLOT_HEIGHT, niceStep(range.to - range.from, 6, whole));
  const draw = ({ textRoom, rowRoom }: { textRoom: number; rowRoom: number }): SvgDrawing => {
    const fitted = sections.map(({ name, items }) => ({
      name,
      items: items.map((step) => ({
        score: step.score,
        name: fitLabel(step.name, FONTS.label, textRoom),
        actors: fitLabel(step.actors.flat(), FONTS.small, textRoom),
      })),
    }));
    return stackRows(foldSections(fitted, widthOf, rowRoom).map((row) => drawRow(row, scale, sheet)));
  };
  const unfolded = Number.MAX_VALUE;
  return sheet.fit(
    draw,
    [
      { textRoom: 112, rowRoom: unfolded },
      { textRoom: 76, rowRoom: unfolded },
    ],
    [{ textRoom: 112, rowRoom: sheet.aim - AXIS_ROOM }],
  );
}
