import { parseEr } from './parse.ts';

export const er = { name: 'entity relationship diagram', keywords: ['erDiagram'], parse: parseEr };
