// The markdown half of the library.
import type { Diagnostic } from '../render/diagnostic.ts';
import { mend } from '../render/fix.ts';
import { checkWidth, DEFAULT_WIDTH } from '../render/limits.ts';
import { drawDocument } from '../render/markdown/draw.ts';
import { parseDocument } from '../render/markdown/parse/index.ts';
import { drawMarkdown } from '../render/markdown/render.ts';
import { drawText } from '../render/mermaid/draw-text.ts';
import { type ColorMode, encode } from '../render/text/encode.ts';
import { type ScreenOptions, screenOf } from '../render/text/screen.ts';
import type { TextTheme } from '../render/theme/text-theme.ts';
import { resolveColorMode } from './color-mode.ts';

export interface ValidateOptions extends ScreenOptions {
  /** The most columns that a line may take; 80 by default. */
  readonly width?: number | undefined;
  /** Draw backtick `mermaid` fences as diagrams, not as code. */
  readonly mermaidFences?: boolean | undefined;
}

export interface MarkdownOptions extends ValidateOptions {
  /** `none` by default. */
  readonly colorMode?: ColorMode | 'auto' | undefined;
  /** Colours, or the name of a built-in or a Shiki theme. */
  readonly theme?: TextTheme | string | undefined;
}

export interface MarkdownText {
  text: string;
  diagnostics: Diagnostic[];
}

export interface Validation {
  diagnostics: Diagnostic[];
  /** The source with every fix applied. */
  fixed: string;
}

/** Draws directive markdown as text. A mistake gives a diagnostic; only a bad option or a limit throws. */
export async function renderMarkdown(source: string, options: MarkdownOptions = {}): Promise<MarkdownText> {
  const { width = DEFAULT_WIDTH, colorMode = 'none', theme, mermaidFences } = options;
  const mode = resolveColorMode(colorMode);
  const highlight = mode !== 'none';
  const drawing = { theme, mermaidFences, highlight, hyperlinks: highlight && mode !== 'html' };
  const { lines, palette, diagnostics } = await drawMarkdown(source, screenOf(checkWidth(width), options), drawing);
  return { text: encode(lines, mode, palette), diagnostics };
}

/** Gives the diagnostics that `renderMarkdown` would at this width, and the source mended. */
export function validateDirectives(source: string, options: ValidateOptions = {}): Validation {
  const screen = screenOf(checkWidth(options.width ?? DEFAULT_WIDTH), options);
  const diagnose = (text: string): Diagnostic[] =>
    drawDocument(parseDocument(text, options.mermaidFences ?? false), screen, { drawDiagram: drawText }).diagnostics;
  const diagnostics = diagnose(source);
  return { diagnostics, fixed: mend(source, (text) => (text === source ? diagnostics : diagnose(text))) };
}
