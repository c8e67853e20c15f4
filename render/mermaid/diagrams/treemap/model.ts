import type { Look } from '../../graph/model.ts';
import type { Label, Titled } from '../../source/label.ts';

export interface Part {
  readonly name: Label;
  /** At least the sum of its children's. */
  readonly value: number;
  /** The value as it is shown. Empty where neither the part nor any inside it has one. */
  readonly figure: string;
  readonly look: Look | undefined;
  readonly children: readonly Part[];
}

export interface Treemap extends Titled {
  readonly parts: readonly Part[];
}

/** The parts that each get a colour: the outermost that are more than one. */
export function branchesOf(parts: readonly Part[]): readonly Part[] {
  const [only] = parts;
  return parts.length === 1 && only && only.children.length > 0 ? branchesOf(only.children) : parts;
}
