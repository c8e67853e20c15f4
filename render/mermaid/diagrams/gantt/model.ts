import type { Range } from '../../chart/scale.ts';
import type { Sectioned } from '../../chart/sections.ts';
import type { Label } from '../../source/label.ts';
import type { Duration } from './calendar.ts';

export interface Task {
  readonly name: Label;
  /** A milestone is a moment; a marker is a line through the whole chart. Both start and end at once. */
  readonly kind: 'task' | 'milestone' | 'marker';
  readonly state: 'planned' | 'active' | 'done';
  readonly critical: boolean;
  /** A moment that was written in whole days. It may stand at noon, which its label does not say. */
  readonly allDay: boolean;
  readonly start: number;
  /** The first moment after the task. */
  readonly end: number;
}

export interface Gantt extends Sectioned<Task> {
  /** From the first start to the last end; never empty. */
  readonly range: Range;
  readonly axisFormat: string | undefined;
  readonly tickInterval: Duration | undefined;
  /** The day that weeks start on; 0 is Sunday. */
  readonly weekStart: number;
  /** The largest part of a calendar date that the author named. Labels show no more than that. */
  readonly names: 'year' | 'month' | 'neither';
  /** The author counts the day of an end date as part of the task. */
  readonly inclusiveEnds: boolean;
  isExcluded(time: number): boolean;
}
