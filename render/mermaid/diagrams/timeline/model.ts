import type { Sectioned } from '../../chart/sections.ts';
import type { Label } from '../../source/label.ts';

export interface Period {
  readonly name: Label;
  readonly events: readonly Label[];
}

export interface Timeline extends Sectioned<Period> {
  /** Absent where the author left it open. */
  readonly direction: 'across' | 'down' | undefined;
}
