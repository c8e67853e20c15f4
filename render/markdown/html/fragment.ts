// A document as HTML, without the page around it.
import { type Guard, UNGUARDED } from '../../diagnostics/limits.ts';
import type { Hex } from '../../theme/color.ts';
import { loadTheme, type NamedTheme } from '../../theme/named.ts';
import type { Color } from '../../theme/palette.ts';
import type { DiagramColors } from '../../theme/themes.ts';
import type { Needs } from '../document.ts';
import { loadHighlighter } from '../highlight/load.ts';
import { diagramDocument } from '../parse/diagram-document.ts';
import { parseDocument } from '../parse/index.ts';
import { LIGHT, legibleOnPage, type PageColors, pageColors } from './colors.ts';
import { type DrawnHtml, drawHtml, type HtmlMeans } from './draw.ts';
import { html } from './markup.ts';
import { COLUMN_WIDTH } from './styles/page.ts';

export interface FragmentOptions {
  /** Colours, or the name of a built-in or a Shiki theme. Without one, it is light or dark as `color-scheme` is. */
  readonly theme?: Partial<DiagramColors> | string | undefined;
  /** Draw backtick `mermaid` fences as diagrams. */
  readonly mermaidFences?: boolean | undefined;
  /** The source is Mermaid, not markdown. */
  readonly diagram?: boolean | undefined;
  /** The pixels that diagrams and columns are fitted to. */
  readonly width?: number | undefined;
  readonly guard?: Guard | undefined;
}

/** `body` is one element of the class `inkpane`, which is all that the stylesheet reaches. */
export interface Fragment extends DrawnHtml {
  /** The theme's colours, to give to `stylesheet`. Absent where no theme was named. */
  readonly colors: PageColors | undefined;
}

async function loadLook(
  theme: FragmentOptions['theme'],
): Promise<Partial<Omit<NamedTheme, 'colors'>> & { colors?: PageColors }> {
  if (theme === undefined) return {};
  const named = typeof theme === 'string' ? await loadTheme(theme) : { colors: theme };
  return { ...named, colors: pageColors(named.colors) };
}

/** A Shiki theme's colours are literal, and ours name the page's variables. */
function codeColors(colors: PageColors): HtmlMeans['codeColor'] {
  const known = new Map<Color, Hex>();
  return (color) => {
    if (!color.startsWith('#')) return color === 'text' ? undefined : `var(--ip-${color})`;
    if (!known.has(color)) known.set(color, legibleOnPage(color as Hex, colors));
    return known.get(color);
  };
}

/** Shiki and the diagram half load only for a document that needs them. */
export async function loadMeans(
  needs: Needs,
  { theme, width = COLUMN_WIDTH }: Pick<FragmentOptions, 'theme' | 'width'>,
): Promise<HtmlMeans & Pick<Fragment, 'colors'>> {
  const { colors, loadSyntax } = await loadLook(theme);
  const [highlight, pictures] = await Promise.all([
    loadHighlighter(needs.languages, loadSyntax),
    needs.diagrams ? import('./picture.ts') : undefined,
  ]);
  const shown = colors ?? pageColors(LIGHT);
  return { colors, width, highlight, codeColor: codeColors(shown), drawPicture: pictures?.pictureDrawer(shown) };
}

export async function drawFragment(source: string, options: FragmentOptions = {}): Promise<Fragment> {
  const { mermaidFences = false, diagram = false, guard = UNGUARDED } = options;
  const document = guard(() => (diagram ? diagramDocument(source) : parseDocument(source, mermaidFences)));
  const means = await loadMeans(document.needs, options);
  const drawn = guard(() => drawHtml(document, means));
  return { ...drawn, body: html`<div class="inkpane">\n${drawn.body}\n</div>`, colors: means.colors };
}
