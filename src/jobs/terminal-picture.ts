import { basename } from 'node:path';
import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { checkLimit, checkWidth, UNGUARDED } from '../../render/diagnostics/limits.ts';
import { drawMarkdown } from '../../render/markdown/text/render.ts';
import { type TerminalPicture, terminalPicture } from '../../render/text/picture/index.ts';
import { screenOf } from '../../render/text/screen.ts';
import type { Hex } from '../../render/theme/color.ts';
import { parseColor } from '../../render/theme/css-color.ts';
import { loadTheme } from '../../render/theme/named.ts';
import { textPalette } from '../../render/theme/text-theme.ts';
import type { Input, TextRequest } from './request.ts';

/** A picture has no terminal to take its ground from. */
const DEFAULT_THEME = 'github-dark';

export interface Titled extends Input {
  /** By default, the name of its file. */
  readonly title?: string | undefined;
}

/** Draws documents side by side as a terminal shows them, in colour. */
export async function drawTerminalPicture(
  documents: readonly Titled[],
  style: Omit<TextRequest, keyof Input>,
  guard = UNGUARDED,
): Promise<TerminalPicture & { readonly diagnostics: Diagnostic[] }> {
  const { theme = DEFAULT_THEME, mermaidFences } = style;
  const screen = screenOf(checkWidth(style.width), style);
  const { colors } = await loadTheme(theme);
  const hex = (color: string): Hex => parseColor(color)?.hex ?? '#808080';
  const look = {
    columns: screen.width,
    measure: screen.measure,
    palette: textPalette(colors),
    bg: hex(colors.bg),
    fg: hex(colors.fg),
  };
  const panes = await Promise.all(
    documents.map(async ({ source, path = '', title = basename(path) }) => {
      // Nothing in a picture can be followed, so links show their addresses.
      const drawn = await drawMarkdown(source, screen, { theme, mermaidFences, color: true, hyperlinks: false, guard });
      checkLimit('cells', drawn.lines.length * screen.width);
      return { ...drawn, title };
    }),
  );
  return { ...guard(() => terminalPicture(panes, look)), diagnostics: panes.flatMap(({ diagnostics }) => diagnostics) };
}
