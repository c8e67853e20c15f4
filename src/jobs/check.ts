import { type Diagnostic, RenderError } from '../../render/diagnostic.ts';
import { mend } from '../../render/fix.ts';
import { checkWidth } from '../../render/limits.ts';
import { drawText } from '../../render/mermaid/draw-text.ts';
import { screenOf } from '../../render/text/screen.ts';
import { validateDirectives } from '../markdown.ts';
import { kindOf } from './kind.ts';
import type { Rendered, TextRequest } from './request.ts';

export interface CheckRequest extends TextRequest {
  readonly fix?: boolean | undefined;
}

export interface Checked {
  readonly diagnostics: readonly Diagnostic[];
  /** With `fix`: the mended source, and what is still wrong with it. */
  readonly mended?: Rendered;
}

function validateDiagram(source: string, request: CheckRequest): { diagnostics: Diagnostic[]; fixed: string } {
  const screen = screenOf(checkWidth(request.width), request);
  const diagnose = (text: string): Diagnostic[] => {
    try {
      return drawText(text, screen).diagnostics;
    } catch (error) {
      if (error instanceof RenderError) return [error.diagnostic];
      throw error;
    }
  };
  return { diagnostics: diagnose(source), fixed: request.fix ? mend(source, diagnose) : source };
}

/** Finds the mistakes in markdown or Mermaid, as drawing it would. */
export async function check(request: CheckRequest): Promise<Checked> {
  const validate = (await kindOf(request)) === 'mermaid' ? validateDiagram : validateDirectives;
  const { diagnostics, fixed } = validate(request.source, request);
  if (!request.fix) return { diagnostics };
  const left = fixed === request.source ? diagnostics : validate(fixed, request).diagnostics;
  return { diagnostics, mended: { text: fixed, diagnostics: left } };
}
