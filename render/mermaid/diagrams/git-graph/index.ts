import type { DiagramType } from '../diagram-type.ts';
import { GIT_FULL_WIDTH } from './full-width.ts';
import type { GitGraph } from './model.ts';
import { parseGitGraph } from './parse.ts';
import { gitGraphToSvg } from './svg/index.ts';
import { gitGraphToText } from './text.ts';

export const gitGraph: DiagramType<GitGraph> = {
  name: 'Git graph',
  keywords: ['gitGraph'],
  parse: parseGitGraph,
  fullWidth: GIT_FULL_WIDTH,
  toText: gitGraphToText,
  toSvg: gitGraphToSvg,
};
