import type { Label, Titled } from '../../source/label.ts';

export type IdeaShape = 'plain' | 'square' | 'rounded' | 'circle' | 'bang' | 'cloud' | 'hexagon';

export interface Idea {
  readonly label: Label;
  readonly shape: IdeaShape;
  readonly children: Idea[];
}

export interface Mindmap extends Titled {
  readonly root: Idea | undefined;
}
