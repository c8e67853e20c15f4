import { sanitizeInline } from '../text/sanitize.ts';

/** `error`: something could not be drawn. `warning`: drawn as meant, but written wrongly. `info`: advice. */
export type Severity = 'error' | 'warning' | 'info';

/** Counted from 1; columns are UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Replaces the source from `start` up to, but not including, `end`. */
export interface Edit {
  readonly start: Position;
  readonly end: Position;
  readonly text: string;
}

export interface Fix {
  /** The edit in words, as an instruction. */
  readonly description: string;
  readonly edits: readonly Edit[];
}

export interface Diagnostic extends Position {
  readonly severity: Severity;
  /** Stable across releases. */
  readonly code: string;
  readonly message: string;
  readonly fix?: Fix;
}

/** What a diagnostic code stands for. Reporting and the manual both read these tables. */
export type CodeTable = Readonly<Record<string, { readonly severity: Severity; readonly meaning: string }>>;

export type Reporter<Code extends string> = (code: Code, at: Position, message: string, fix?: Fix) => void;

export const START: Position = { line: 1, column: 1 };

/** A reporter that appends to `diagnostics`, with each code's severity from `codes`. Its texts may quote any source. */
export function reporter<Code extends string>(
  codes: Readonly<Record<Code, CodeTable[string]>>,
  diagnostics: Diagnostic[],
): Reporter<Code> {
  return (code, { line, column }, message, fix) => {
    const cleaned = fix && { fix: { description: sanitizeInline(fix.description), edits: fix.edits } };
    diagnostics.push({
      severity: codes[code].severity,
      code,
      line,
      column,
      message: sanitizeInline(message),
      ...cleaned,
    });
  };
}

export function byPosition(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

/** Replaces `length` code units on one line. */
export function editAt({ line, column }: Position, length: number, text: string): Edit {
  return { start: { line, column }, end: { line, column: column + length }, text };
}

/** A fix that replaces `length` code units on one line. */
export function replacement(description: string, at: Position, length: number, text: string): Fix {
  return { description, edits: [editAt(at, length, text)] };
}

export const THROWN_CODES = {
  'bad-option': { severity: 'error', meaning: 'An option or an argument has a value that it does not take.' },
  'unknown-theme': { severity: 'error', meaning: 'No theme has this name.' },
  'limit-exceeded': { severity: 'error', meaning: 'The source, or its picture, is past a limit.' },
  'mermaid-unknown-type': { severity: 'error', meaning: 'A diagram is empty, or of a type that is not drawn.' },
} as const satisfies CodeTable;

type ThrownCode = keyof typeof THROWN_CODES;

/** Thrown when nothing at all can be drawn. */
export class RenderError extends Error {
  override readonly name = 'RenderError';
  readonly diagnostic: Diagnostic & { readonly code: ThrownCode };

  constructor(code: ThrownCode, message: string, { line, column }: Position = START) {
    super(message);
    this.diagnostic = { severity: 'error', code, line, column, message };
  }
}

/** By name, since a program that is loaded in parts has a copy of the class in each. */
export function isRenderError(error: unknown): error is RenderError {
  return error instanceof Error && error.name === 'RenderError';
}
