import type { DiagramType } from '../diagram-type.ts';
import { SEQUENCE_FULL_WIDTH } from './full-width.ts';
import type { Sequence } from './model.ts';
import { parseSequence } from './parse/index.ts';
import { sequenceRewriteRules } from './parse/rewrite-rules.ts';
import { sequenceToSvg } from './svg/index.ts';
import { sequenceToText } from './text/index.ts';

export const sequence: DiagramType<Sequence> = {
  name: 'sequence diagram',
  keywords: ['sequenceDiagram'],
  parse: parseSequence,
  fullWidth: SEQUENCE_FULL_WIDTH,
  rewriteRules: sequenceRewriteRules,
  toText: sequenceToText,
  toSvg: sequenceToSvg,
};
