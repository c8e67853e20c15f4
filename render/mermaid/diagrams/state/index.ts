import { parseState } from './parse.ts';

export const state = { name: 'state diagram', keywords: ['stateDiagram-v2', 'stateDiagram'], parse: parseState };
