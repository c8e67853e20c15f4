import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { mend } from '../../render/diagnostics/fix.ts';
import { checkWidth, DEFAULT_WIDTH } from '../../render/diagnostics/limits.ts';
import { parseDocument } from '../../render/markdown/parse/index.ts';
import { drawDocument } from '../../render/markdown/text/draw.ts';
import { diagramDrawer } from '../../render/mermaid/pipeline/draw-text.ts';
import { type ScreenOptions, screenOf } from '../../render/text/screen.ts';

export interface ValidateOptions extends ScreenOptions {
  /** The most columns that a line may take; 80 by default. */
  readonly width?: number | undefined;
  /** Draw backtick `mermaid` fences as diagrams, not as code. */
  readonly mermaidFences?: boolean | undefined;
}

export interface Validation {
  diagnostics: Diagnostic[];
  /** The source with every fix applied. */
  fixed: string;
}

export function diagnoseMarkdown(source: string, options: ValidateOptions): Diagnostic[] {
  const screen = screenOf(checkWidth(options.width ?? DEFAULT_WIDTH), options);
  const document = parseDocument(source, options.mermaidFences ?? false);
  // What a diagram reports depends on the room that it is left, which only drawing the document tells.
  if (!document.needs.diagrams) return [...document.diagnostics];
  return drawDocument(document, screen, { drawDiagram: diagramDrawer() }).diagnostics;
}

/** Gives the diagnostics that `renderMarkdown` would at this width, and the source mended. */
export function validateDirectives(source: string, options: ValidateOptions = {}): Validation {
  const diagnostics = diagnoseMarkdown(source, options);
  return {
    diagnostics,
    fixed: mend(source, (text) => (text === source ? diagnostics : diagnoseMarkdown(text, options))),
  };
}
