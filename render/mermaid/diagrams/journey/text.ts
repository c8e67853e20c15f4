import { Break } from '../../../text/breaks.ts';
import { type Line, prefix, type Style, spaced, spaces, span, widest } from '../../../text/span.ts';
import { narrowest, wrapAll } from '../../../text/wrap.ts';
import { formatNumber } from '../../chart/number.ts';
import { clamp, greatest } from '../../chart/scale.ts';
import { itemsOf } from '../../chart/sections.ts';
import { drawing, labelledRow, MUTED, planRows, sectionHeading, sectionIndent } from '../../chart/text/rows.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { labelText } from '../../source/label.ts';
import { type Journey, type Step, scoreRange } from './model.ts';

const GAP = 2;
const MOST_PIPS = 10;

function moodStyle(share: number): Style {
  return { color: share > 0.7 ? 'green' : share > 0.45 ? 'yellow' : 'red' };
}

const scoreText = ({ score }: Step): string => (score === undefined ? '?' : formatNumber(score));
const castOf = ({ actors }: Step): Line => [span(actors.map((actor) => labelText(actor)).join(', '), MUTED)];

/** A row for each step: its name, its score as pips and as a number, and who takes part. */
export function journeyToText({ sections }: Journey, context: TextContext): TextDrawing {
  const { measure, ascii } = context;
  const steps = itemsOf(sections);
  const best = Math.ceil(scoreRange(steps).to);
  const pips = Math.min(best, MOST_PIPS);
  const digits = greatest(steps.map((step) => scoreText(step).length));
  const rating = pips + 1 + digits + GAP;
  const casts = steps.map(castOf);
  const word = narrowest(casts, measure, Break.space);
  const indent = sectionIndent(sections, context);
  const screen = { ...context, width: context.width - indent };
  const needs = { least: rating + word, wanted: rating + Math.min(24, widest(casts, measure)), gap: GAP };
  const plan = planRows(
    steps.map(({ name }) => name),
    needs,
    screen,
  );
  const row = (step: Step): Line[] => {
    const share = (step.score ?? 0) / best;
    const filled = clamp(Math.round(share * pips), 0, pips);
    const score = [
      span((ascii ? '*' : '●').repeat(filled), moodStyle(share)),
      span((ascii ? '.' : '○').repeat(pips - filled), MUTED),
      span(scoreText(step).padStart(digits + 1)),
    ];
    const room = screen.width - plan.margin - rating;
    const tracks =
      room >= word
        ? prefix(wrapAll([castOf(step)], room, measure), [...score, spaces(GAP)], [spaces(rating)])
        : [score, ...(step.actors.length > 0 ? wrapAll([castOf(step)], screen.width, measure) : [])];
    return labelledRow(step.name, tracks, plan, { gap: GAP });
  };
  const blocks = sections.map(({ name, items }, at) => [
    ...sectionHeading(name, at, context),
    ...prefix(items.flatMap(row), [spaces(indent)]),
  ]);
  return drawing(spaced(blocks), context);
}
