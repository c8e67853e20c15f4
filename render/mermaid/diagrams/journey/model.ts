import { extentOf, type Range } from '../../chart/scale.ts';
import type { Sectioned } from '../../chart/sections.ts';
import type { Label } from '../../source/label.ts';

export interface Step {
  readonly name: Label;
  /** Absent where the author gave no number. */
  readonly score: number | undefined;
  readonly actors: readonly Label[];
}

export type Journey = Sectioned<Step>;

/** From 1 to 5, or as much further as the scores go. */
export function scoreRange(steps: readonly Step[]): Range {
  return extentOf([1, 5, ...steps.flatMap(({ score }) => score ?? [])]);
}
