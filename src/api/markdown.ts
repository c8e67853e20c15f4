// Draws markdown. The diagram half is loaded only for a document that has a diagram.
import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { checkWidth, DEFAULT_WIDTH, type Guard, UNGUARDED } from '../../render/diagnostics/limits.ts';
import { type DrawOptions, drawMarkdown } from '../../render/markdown/text/render.ts';
import { type ColorMode, encode } from '../../render/text/encode.ts';
import { screenOf } from '../../render/text/screen.ts';
import type { TextTheme } from '../../render/theme/text-theme.ts';
import { resolveColorMode } from './color-mode.ts';
import type { ValidateOptions } from './validate.ts';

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

export async function renderGuardedMarkdown(
  source: string,
  options: MarkdownOptions & Pick<DrawOptions, 'textWidth' | 'hyperlinks'>,
  guard: Guard,
): Promise<MarkdownText> {
  const { width = DEFAULT_WIDTH, colorMode = 'none', theme, mermaidFences, textWidth } = options;
  const mode = resolveColorMode(colorMode);
  const color = mode !== 'none';
  const hyperlinks = color && (options.hyperlinks ?? mode !== 'html');
  const drawing = { theme, mermaidFences, color, guard, textWidth, hyperlinks };
  const { lines, palette, diagnostics } = await drawMarkdown(source, screenOf(checkWidth(width), options), drawing);
  return { text: encode(lines, mode, palette), diagnostics };
}

/** Draws directive markdown as text. A mistake gives a diagnostic; only a bad option or a limit throws. */
export function renderMarkdown(source: string, options: MarkdownOptions = {}): Promise<MarkdownText> {
  return renderGuardedMarkdown(source, options, UNGUARDED);
}
