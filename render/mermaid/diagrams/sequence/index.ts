import type { DiagramType } from '../../diagram-type.ts';
import type { Sequence } from './model.ts';
import { parseSequence } from './parse/index.ts';
import { sequenceRespellings } from './parse/respellings.ts';
import { sequenceToSvg } from './svg/index.ts';
import { sequenceToText } from './text/index.ts';

export const sequence: DiagramType<Sequence> = {
  name: 'sequence diagram',
  keywords: ['sequenceDiagram'],
  parse: parseSequence,
  respellings: sequenceRespellings,
  toText: sequenceToText,
  toSvg: sequenceToSvg,
};
