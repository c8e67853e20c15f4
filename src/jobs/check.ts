import { type Diagnostic, isRenderError } from '../../render/diagnostics/diagnostic.ts';
import { mend } from '../../render/diagnostics/fix.ts';
import { checkWidth, UNGUARDED } from '../../render/diagnostics/limits.ts';
import { drawText } from '../../render/mermaid/pipeline/draw-text.ts';
import { screenOf } from '../../render/text/screen.ts';
import { diagnoseMarkdown } from '../api/validate.ts';
import { kindOf } from './kind.ts';
import type { Rendered, TextRequest } from './request.ts';

interface CheckRequest extends TextRequest {
  readonly fix?: boolean | undefined;
}

interface Checked {
  readonly diagnostics: readonly Diagnostic[];
  /** With `fix`: the mended source, and what is still wrong with it. */
  readonly mended?: Rendered;
}

function diagnoseDiagram(source: string, request: CheckRequest): Diagnostic[] {
  const screen = screenOf(checkWidth(request.width), request);
  try {
    return drawText(source, screen).diagnostics;
  } catch (error) {
    if (isRenderError(error)) return [error.diagnostic];
    throw error;
  }
}

/** Finds the mistakes in markdown or Mermaid, as drawing it would. */
export async function check(request: CheckRequest, guard = UNGUARDED): Promise<Checked> {
  const diagnose = (await kindOf(request)) === 'mermaid' ? diagnoseDiagram : diagnoseMarkdown;
  const diagnostics = guard(() => diagnose(request.source, request));
  if (!request.fix) return { diagnostics };
  // Mending starts with the source and ends with the text that it gives, and neither is worth drawing twice.
  let last: Rendered = { text: request.source, diagnostics };
  const diagnoseOnce = (text: string): readonly Diagnostic[] => {
    if (text !== last.text) last = { text, diagnostics: guard(() => diagnose(text, request)) };
    return last.diagnostics;
  };
  const text = mend(request.source, diagnoseOnce);
  return { diagnostics, mended: { text, diagnostics: diagnoseOnce(text) } };
}
