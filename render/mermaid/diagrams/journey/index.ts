import type { DiagramType } from '../diagram-type.ts';
import { JOURNEY_FULL_WIDTH } from './full-width.ts';
import type { Journey } from './model.ts';
import { parseJourney } from './parse.ts';
import { journeyToSvg } from './svg.ts';
import { journeyToText } from './text.ts';

export const journey: DiagramType<Journey> = {
  name: 'user journey',
  keywords: ['journey'],
  parse: parseJourney,
  fullWidth: JOURNEY_FULL_WIDTH,
  toText: journeyToText,
  toSvg: journeyToSvg,
};
