import { type Guard, UNGUARDED } from '../../diagnostics/limits.ts';
import type { Screen } from '../../text/screen.ts';
import type { NamedTheme } from '../../theme/named.ts';
import { DEFAULT_PALETTE, type Palette } from '../../theme/palette.ts';
import type { TextTheme } from '../../theme/text-theme.ts';
import { loadHighlighter } from '../highlight/load.ts';
import { parseDocument } from '../parse/index.ts';
import { type Drawn, drawDocument } from './draw.ts';

export interface DrawOptions {
  /** Colours, or the name of a built-in or a Shiki theme. */
  readonly theme?: TextTheme | string | undefined;
  /** Draw backtick `mermaid` fences as diagrams. */
  readonly mermaidFences?: boolean | undefined;
  /** The lines will be shown in colour: code is highlighted, and badges and struck text need no marks. */
  readonly color?: boolean | undefined;
  /** Links will be followable, so their addresses need not be shown. As `color`, unless given. */
  readonly hyperlinks?: boolean | undefined;
  readonly guard?: Guard | undefined;
}

interface Look {
  readonly palette: Palette;
  readonly loadSyntax?: NamedTheme['loadSyntax'];
}

async function loadLook(theme: DrawOptions['theme']): Promise<Look> {
  if (theme === undefined) return { palette: DEFAULT_PALETTE };
  const { textPalette } = await import('../../theme/text-theme.ts');
  if (typeof theme !== 'string') return { palette: textPalette(theme) };
  const { colors, loadSyntax } = await (await import('../../theme/named.ts')).loadTheme(theme);
  return { palette: textPalette(colors), loadSyntax };
}

/** Draws a document as styled lines. Themes, Shiki and the diagram half load only for one that needs them. */
export async function drawMarkdown(
  source: string,
  screen: Screen,
  { theme, mermaidFences = false, color = false, hyperlinks = color, guard = UNGUARDED }: DrawOptions = {},
): Promise<Drawn & { readonly palette: Palette }> {
  const document = guard(() => parseDocument(source, mermaidFences));
  const { languages, diagrams } = document.needs;
  const look = await loadLook(theme);
  const [highlight, mermaid] = await Promise.all([
    color ? loadHighlighter(languages, look.loadSyntax) : undefined,
    diagrams ? import('../../mermaid/pipeline/draw-text.ts') : undefined,
  ]);
  const drawDiagram = mermaid?.diagramDrawer();
  const drawn = guard(() => drawDocument(document, screen, { color, hyperlinks, highlight, drawDiagram }));
  return { ...drawn, palette: look.palette };
}
