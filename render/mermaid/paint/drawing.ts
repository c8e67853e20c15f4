// What a painter is given, and what it gives back.
import type { Position } from '../../diagnostics/diagnostic.ts';
import type { Screen } from '../../text/screen.ts';
import type { Line } from '../../text/span.ts';
import type { WorkBudget } from '../layout/work-budget.ts';
import type { Report } from '../source/codes.ts';

/** Gaps asked for by the caller, in cells. Where one is absent, the type takes its own compact default. */
export interface Paddings {
  readonly paddingX?: number | undefined;
  readonly paddingY?: number | undefined;
  readonly boxBorderPadding?: number | undefined;
}

export interface TextContext extends Screen, Paddings {
  /** For advice about the fit, which belongs at `header`. */
  readonly report: Report;
  readonly header: Position;
  readonly budget: WorkBudget;
}

/** No line is wider than the context's width. */
export interface TextDrawing {
  readonly lines: readonly Line[];
  readonly form: 'drawing' | 'outline';
}

/**
 * Markup that lies between (0, 0) and (width, height), and should be no wider than the sheet's `room`. The title, padding
 * and background are added around it.
 */
export interface SvgDrawing {
  readonly markup: string;
  readonly width: number;
  readonly height: number;
  /** Whether it left the direction that its source gives, to fit the sheet's room. */
  readonly turned?: boolean | undefined;
}
