import { parseC4 } from './parse.ts';

export const c4 = {
  name: 'C4 diagram',
  keywords: ['C4Context', 'C4Container', 'C4Component', 'C4Dynamic', 'C4Deployment'],
  parse: parseC4,
};
