// Draws markdown or Mermaid as styled lines, for a pane: our own, or a host's.
import { type Diagnostic, isRenderError } from '../../render/diagnostics/diagnostic.ts';
import type { Guard } from '../../render/diagnostics/limits.ts';
import { type DrawOptions, drawMarkdown } from '../../render/markdown/text/render.ts';
import { drawText } from '../../render/mermaid/pipeline/draw-text.ts';
import { expandTabs, sanitize, splitLines } from '../../render/text/sanitize.ts';
import { type Screen, textWidthIn } from '../../render/text/screen.ts';
import { type Line, span } from '../../render/text/span.ts';
import { wrapAll } from '../../render/text/wrap.ts';
import { loadTheme } from '../../render/theme/named.ts';
import { DEFAULT_PALETTE, type Palette } from '../../render/theme/palette.ts';
import { textPalette } from '../../render/theme/text-theme.ts';
import { DEFAULT_DEADLINE, deadline, pastDeadline } from '../runtime/deadline.ts';
import { kindOf } from './kind.ts';
import type { Input } from './request.ts';

interface LinesRequest extends Input {
  readonly theme?: string | undefined;
  readonly mermaidFences?: boolean | undefined;
  /** The least columns that prose and bars take. */
  readonly width?: number | undefined;
  /** The seconds that one drawing may take. */
  readonly deadline?: number | undefined;
}

/** How content is shown: drawn to fit, drawn with its diagrams at their natural size, or as it was written. */
export type View = 'fitted' | 'natural' | 'source';

/** Content, drawn at one width. */
export interface DrawnLines {
  readonly lines: readonly Line[];
  readonly palette: Palette;
  readonly diagnostics: Diagnostic[];
  /** It could not be drawn, and the lines are its source. */
  readonly refused?: true;
}

type LinesOptions = Pick<DrawOptions, 'color' | 'hyperlinks' | 'highlights'> & { readonly view: View };

/** Content that has passed its deadline, with the reason. To try again would freeze the viewer at every resize. */
const overdue = new WeakMap<LinesRequest, Diagnostic>();

async function drawDiagram({ source, theme }: LinesRequest, screen: Screen, guard: Guard): Promise<DrawnLines> {
  const palette = textPalette(theme === undefined ? undefined : (await loadTheme(theme)).colors);
  return { ...guard(() => drawText(source, screen)), palette };
}

async function draw(
  content: LinesRequest,
  screen: Screen,
  { view, ...options }: LinesOptions,
  guard: Guard,
): Promise<DrawnLines> {
  const { source, theme, mermaidFences, width } = content;
  const naturalDiagrams = view === 'natural';
  if ((await kindOf(content)) === 'mermaid') {
    return drawDiagram(content, naturalDiagrams ? { ...screen, width: Number.POSITIVE_INFINITY } : screen, guard);
  }
  const textWidth = Math.max(width ?? 0, textWidthIn(screen.width));
  return drawMarkdown(source, screen, { ...options, theme, mermaidFences, guard, textWidth, naturalDiagrams });
}

function sourceLines({ source }: LinesRequest, { width, measure }: Screen): DrawnLines {
  const lines = splitLines(source.trimEnd()).map((line) => [span(expandTabs(sanitize(line), measure))]);
  return { lines: wrapAll(lines, width, measure), palette: DEFAULT_PALETTE, diagnostics: [] };
}

/** What cannot be drawn at all is shown as its source, with the reason among the diagnostics. */
export async function drawLines(content: LinesRequest, screen: Screen, options: LinesOptions): Promise<DrawnLines> {
  if (options.view === 'source') return sourceLines(content, screen);
  const refusal = (reason: Diagnostic): DrawnLines => ({
    ...sourceLines(content, screen),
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
