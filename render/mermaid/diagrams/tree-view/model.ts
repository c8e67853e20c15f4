import type { Line } from '../../../text/span.ts';
import type { Label, Titled } from '../../source/label.ts';

export interface Entry {
  readonly name: Line;
  readonly description: Label;
  /** Its name ends in a slash. */
  readonly directory: boolean;
  readonly highlighted: boolean;
  readonly icon: 'file' | 'folder' | undefined;
  readonly children: readonly Entry[];
}

export interface TreeView extends Titled {
  readonly roots: readonly Entry[];
}
