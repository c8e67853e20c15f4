// Draws diagrams. It is synchronous and runs in a browser.
import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { checkRange, checkWidth, DEFAULT_WIDTH } from '../../render/diagnostics/limits.ts';
import type { RenderOptions } from '../../render/mermaid/paint/svg/options.ts';
import { drawSvg } from '../../render/mermaid/pipeline/draw-svg.ts';
import { drawText } from '../../render/mermaid/pipeline/draw-text.ts';
import { type ColorMode, encode } from '../../render/text/encode.ts';
import { type ScreenOptions, screenOf } from '../../render/text/screen.ts';
import { type TextTheme, textPalette } from '../../render/theme/text-theme.ts';
import { resolveColorMode } from './color-mode.ts';

export interface AsciiRenderOptions extends ScreenOptions {
  /** The most columns that a line may take. */
  readonly width?: number | undefined;
  readonly colorMode?: ColorMode | 'auto' | undefined;
  /** Colours, or a name in `THEMES`. */
  readonly theme?: TextTheme | string | undefined;
  /** Columns between nodes. */
  readonly paddingX?: number | undefined;
  /** Rows between nodes. */
  readonly paddingY?: number | undefined;
  /** Cells between a label and its box. */
  readonly boxBorderPadding?: number | undefined;
}

export interface MermaidText {
  text: string;
  /** `outline` where no drawing fits and the content is listed instead. */
  form: 'drawing' | 'outline';
  diagnostics: Diagnostic[];
}

const MAX_PADDING = 100;

function renderText(source: string, width: number, options: AsciiRenderOptions): MermaidText {
  const padding = (name: 'paddingX' | 'paddingY' | 'boxBorderPadding'): number | undefined => {
    const value = options[name];
    return value === undefined ? undefined : Math.floor(checkRange(name, value, 0, MAX_PADDING));
  };
  const palette = textPalette(options.theme);
  const { lines, form, diagnostics } = drawText(source, screenOf(width, options), {
    paddingX: padding('paddingX'),
    paddingY: padding('paddingY'),
    boxBorderPadding: padding('boxBorderPadding'),
  });
  return { text: encode(lines, resolveColorMode(options.colorMode ?? 'none'), palette), form, diagnostics };
}

/** Draws a diagram as compact text: 80 columns and no colour unless told otherwise. */
export function renderMermaidText(source: string, options: AsciiRenderOptions = {}): MermaidText {
  return renderText(source, checkWidth(options.width ?? DEFAULT_WIDTH), options);
}

/** Draws a diagram as roomy text, with no width limit unless one is given, in the colours that the output shows. */
export function renderMermaidASCII(source: string, options: AsciiRenderOptions = {}): string {
  const { width, paddingX = 5, paddingY = 5, boxBorderPadding = 1, colorMode = 'auto' } = options;
  const room = width === undefined ? Number.POSITIVE_INFINITY : checkWidth(width);
  return renderText(source, room, { ...options, paddingX, paddingY, boxBorderPadding, colorMode }).text;
}

export function renderMermaidSVG(source: string, options: RenderOptions = {}): string {
  return drawSvg(source, options).svg;
}

export async function renderMermaidSVGAsync(source: string, options: RenderOptions = {}): Promise<string> {
  return renderMermaidSVG(source, options);
}
