import { CURLY_STRING, STRING } from '../../source/full-width.ts';
import type { DiagramType } from '../diagram-type.ts';
import type { BlockDiagram } from './model.ts';
import { parseBlock } from './parse.ts';
import { blockToSvg } from './svg.ts';
import { blockToText } from './text.ts';

export const block: DiagramType<BlockDiagram> = {
  name: 'block diagram',
  keywords: ['block', 'block-beta'],
  parse: parseBlock,
  fullWidth: {
    patterns: [STRING, CURLY_STRING, /[（【［｛]+(?=["“])|(?<=["”])[）】］｝]+/, /(?<=^block|\bspace)：/],
    tightColons: true,
  },
  toText: blockToText,
  toSvg: blockToSvg,
};
