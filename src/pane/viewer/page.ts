import { type Diagnostic, isRenderError, type RenderError } from '../../../render/diagnostics/diagnostic.ts';
import { type DrawOptions, drawMarkdown } from '../../../render/markdown/text/render.ts';
import { drawText } from '../../../render/mermaid/pipeline/draw-text.ts';
import { expandTabs, sanitize, splitLines } from '../../../render/text/sanitize.ts';
import type { Screen } from '../../../render/text/screen.ts';
import { type Line, span } from '../../../render/text/span.ts';
import { wrapAll } from '../../../render/text/wrap.ts';
import { loadTheme } from '../../../render/theme/named.ts';
import { DEFAULT_PALETTE, type Palette } from '../../../render/theme/palette.ts';
import { textPalette } from '../../../render/theme/text-theme.ts';
import { kindOf } from '../../jobs/kind.ts';
import type { Content } from '../request.ts';

/** Content, drawn at one width. */
export interface Page {
  readonly lines: readonly Line[];
  readonly palette: Palette;
  readonly diagnostics: Diagnostic[];
}

async function drawDiagram({ source, theme }: Content, screen: Screen): Promise<Page> {
  const palette = textPalette(theme === undefined ? undefined : (await loadTheme(theme)).colors);
  return { ...drawText(source, screen), palette };
}

function sourcePage(source: string, { width, measure }: Screen, error: RenderError): Page {
  const lines = splitLines(source).map((line) => [span(expandTabs(sanitize(line), measure))]);
  return { lines: wrapAll(lines, width, measure), palette: DEFAULT_PALETTE, diagnostics: [error.diagnostic] };
}

/** What cannot be drawn at all is shown as its source, with the reason among the diagnostics. */
export async function drawPage(content: Content, screen: Screen, terminal: DrawOptions): Promise<Page> {
  const { source, theme, mermaidFences } = content;
  try {
    return await ((await kindOf(content)) === 'mermaid'
      ? drawDiagram(content, screen)
      : drawMarkdown(source, screen, { ...terminal, theme, mermaidFences }));
  } catch (error) {
    if (isRenderError(error)) return sourcePage(source, screen, error);
    throw error;
  }
}
