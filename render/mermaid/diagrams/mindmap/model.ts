import type { Label, Titled } from '../../source/label.ts';

export type MindmapShape = 'plain' | 'square' | 'rounded' | 'circle' | 'bang' | 'cloud' | 'hexagon';

export interface MindmapNode {
  readonly label: Label;
  readonly shape: MindmapShape;
  readonly children: MindmapNode[];
}

export interface Mindmap extends Titled {
  readonly root: MindmapNode | undefined;
}
