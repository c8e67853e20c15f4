import { graphType } from '../graph-type.ts';
import { parseArchitecture } from './parse.ts';

export const architecture = graphType({
  name: 'architecture diagram',
  keywords: ['architecture-beta'],
  parse: parseArchitecture,
});
