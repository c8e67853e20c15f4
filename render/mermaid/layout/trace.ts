import type { Drawing } from './drawing.ts';

/** Is told what the layout tries, for a developer who wants to see why a picture came out as it did. */
export interface Trace {
  attempt(name: string): void;
  /** Called as each phase ends. */
  phase(name: string, result: unknown): void;
  /** Called with the drawing that an attempt gave, if any. */
  outcome(drawing: Drawing | undefined): void;
  chosen(drawing: Drawing | undefined): void;
}
