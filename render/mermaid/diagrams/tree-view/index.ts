import type { DiagramType } from '../diagram-type.ts';
import type { TreeView } from './model.ts';
import { parseTreeView } from './parse.ts';
import { treeViewToSvg } from './svg.ts';
import { treeViewToText } from './text.ts';

export const treeView: DiagramType<TreeView> = {
  name: 'tree view',
  keywords: ['treeView-beta'],
  parse: parseTreeView,
  toText: treeViewToText,
  toSvg: treeViewToSvg,
};
