import { type Guard, UNGUARDED } from '../../diagnostics/limits.ts';
import type { Screen } from '../../text/screen.ts';
import type { NamedTheme } from '../../theme/named.ts';
import { DEFAULT_PALETTE, type Palette } from '../../theme/palette.ts';
import type { TextTheme } from '../../theme/text-theme.ts';
import { loadHighlighter } from '../highlight/load.ts';
import { parseDocument } from '../parse/index.ts';
import type { DiagramDrawer } from './context.ts';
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
  /** Prose, bars and frames keep to this, while code, tables and diagrams may take the whole screen. */
  readonly textWidth?: number | undefined;
  /** Draw diagrams as if the screen had no edge. Their lines, and the frames round them, may then be wider than it. */
  readonly naturalDiagrams?: boolean | undefined;
  /** Whether code in these languages is to be highlighted, which takes loading their grammars. By default it is. */
  readonly highlights?: ((languages: ReadonlySet<string>) => boolean) | undefined;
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

function atNaturalSize(draw: DiagramDrawer): DiagramDrawer {
  return (source, screen) => draw(source, { ...screen, width: Number.POSITIVE_INFINITY });
}

/**
 * Draws a document as styled lines. Themes, Shiki and the diagram half load only for one that needs them.
 * @internal
 */
export async function drawMarkdown(
  source: string,
  screen: Screen,
  options: DrawOptions = {},
): Promise<Drawn & { readonly palette: Palette }> {
  const { theme, mermaidFences = false, color = false, hyperlinks = color, textWidth, guard = UNGUARDED } = options;
  const document = guard(() => parseDocument(source, mermaidFences));
  const { languages, diagrams } = document.needs;
  const look = await loadLook(theme);
  const [highlight, mermaid] = await Promise.all([
    color && (options.highlights?.(languages) ?? true) ? loadHighlighter(languages, look.loadSyntax) : undefined,
    diagrams ? import('../../mermaid/pipeline/draw-text.ts') : undefined,
  ]);
  const fitting = mermaid?.diagramDrawer();
  const drawDiagram = fitting && options.naturalDiagrams ? atNaturalSize(fitting) : fitting;
  const drawn = guard(() => drawDocument(document, screen, { color, hyperlinks, highlight, drawDiagram, textWidth }));
  return { ...drawn, palette: look.palette };
}
