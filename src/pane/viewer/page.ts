import { type Diagnostic, isRenderError } from '../../../render/diagnostics/diagnostic.ts';
import type { Guard } from '../../../render/diagnostics/limits.ts';
import { type DrawOptions, drawMarkdown } from '../../../render/markdown/text/render.ts';
import { drawText } from '../../../render/mermaid/pipeline/draw-text.ts';
import { expandTabs, sanitize, splitLines } from '../../../render/text/sanitize.ts';
import { type Screen, textWidthIn } from '../../../render/text/screen.ts';
import { type Line, span } from '../../../render/text/span.ts';
import { wrapAll } from '../../../render/text/wrap.ts';
import { loadTheme } from '../../../render/theme/named.ts';
import { DEFAULT_PALETTE, type Palette } from '../../../render/theme/palette.ts';
import { textPalette } from '../../../render/theme/text-theme.ts';
import { kindOf } from '../../jobs/kind.ts';
import { DEFAULT_DEADLINE, deadline, pastDeadline } from '../../runtime/deadline.ts';
import type { Content } from '../request.ts';

/** How content is shown: drawn to fit, drawn with its diagrams at their natural size, or as it was written. */
export type View = 'fitted' | 'natural' | 'source';

/** Content, drawn at one width. */
export interface Page {
  readonly lines: readonly Line[];
  readonly palette: Palette;
  readonly diagnostics: Diagnostic[];
  /** It could not be drawn, and the lines are its source. */
  readonly refused?: true;
}

export type PageOptions = Pick<DrawOptions, 'color' | 'hyperlinks' | 'highlights'> & { readonly view: View };

/** Content that has passed its deadline, with the reason. To try again would freeze the viewer at every resize. */
const overdue = new WeakMap<Content, Diagnostic>();

async function drawDiagram({ source, theme }: Content, screen: Screen, guard: Guard): Promise<Page> {
  const palette = textPalette(theme === undefined ? undefined : (await loadTheme(theme)).colors);
  return { ...guard(() => drawText(source, screen)), palette };
}

async function draw(content: Content, screen: Screen, { view, ...options }: PageOptions, guard: Guard): Promise<Page> {
  const { source, theme, mermaidFences, width } = content;
  const naturalDiagrams = view === 'natural';
  if ((await kindOf(content)) === 'mermaid') {
    return drawDiagram(content, naturalDiagrams ? { ...screen, width: Number.POSITIVE_INFINITY } : screen, guard);
  }
  const textWidth = Math.max(width ?? 0, textWidthIn(screen.width));
  return drawMarkdown(source, screen, { ...options, theme, mermaidFences, guard, textWidth, naturalDiagrams });
}

function sourcePage({ source }: Content, { width, measure }: Screen): Page {
  const lines = splitLines(source.trimEnd()).map((line) => [span(expandTabs(sanitize(line), measure))]);
  return { lines: wrapAll(lines, width, measure), palette: DEFAULT_PALETTE, diagnostics: [] };
}

/** What cannot be drawn at all is shown as its source, with the reason among the diagnostics. */
export async function drawPage(content: Content, screen: Screen, options: PageOptions): Promise<Page> {
  if (options.view === 'source') return sourcePage(content, screen);
  const refusal = (reason: Diagnostic): Page => ({
    ...sourcePage(content, screen),
    diagnostics: [reason],
    refused: true,
  });
  const known = overdue.get(content);
  if (known) return refusal(known);
  const seconds = content.deadline ?? DEFAULT_DEADLINE;
  try {
    return await draw(content, screen, options, deadline(seconds));
  } catch (error) {
    if (!isRenderError(error)) throw error;
    const late = error.message === pastDeadline(seconds).message;
    if (late && options.view === 'fitted') overdue.set(content, error.diagnostic);
    return refusal(error.diagnostic);
  }
}
