import { contrast, type Hex, legible, mix } from './color.ts';
import { flatten, parseColor } from './css-color.ts';
import type { DiagramColors } from './themes.ts';

interface TokenRule {
  readonly scope?: string | readonly string[] | undefined;
  readonly settings?: { readonly foreground?: string | undefined } | undefined;
}

/** The part of a Shiki or VS Code theme that is read. */
export interface ShikiThemeLike {
  readonly type?: string | undefined;
  readonly bg?: string | undefined;
  readonly fg?: string | undefined;
  readonly colors?: Readonly<Record<string, string>> | undefined;
  readonly tokenColors?: readonly TokenRule[] | undefined;
  /** Where a loaded highlighter keeps the token rules. */
  readonly settings?: readonly TokenRule[] | undefined;
}

function tokenColor(theme: ShikiThemeLike, wanted: string): string | undefined {
  const names = ({ scope = [] }: TokenRule): readonly string[] =>
    typeof scope === 'string' ? scope.split(/,\s*/) : scope;
  const rules = [...(theme.tokenColors ?? []), ...(theme.settings ?? [])];
  return rules.find((rule) => rule.settings?.foreground && names(rule).includes(wanted))?.settings?.foreground;
}

/** The least contrast with the background at which each role still shows. */
const LEAST = { text: 3, line: 3, accent: 3, muted: 4.5 };
/** Below this an accent is passed over, since a keyword's colour says more of a theme than a strengthened grey. */
const FAINTEST_ACCENT = 2;
const READABLE = 4.5;
/** The percentage of the foreground in a frame's title band, which lines and labels also lie on. */
const BAND = 5;

function shownOn(ground: Hex, color: string | undefined): Hex | undefined {
  const parsed = parseColor(color ?? '');
  return parsed && flatten(parsed, ground);
}

/** The first of the colours that shows on `ground`, as it is written; failing that, the first made just strong enough. */
function firstVisible(
  colors: readonly (string | undefined)[],
  ground: Hex,
  least: number,
  against = ground,
): string | undefined {
  const given = colors.filter((color) => color !== undefined && parseColor(color)?.alpha !== 0);
  const visible = given.find((color) => {
    const shown = shownOn(ground, color);
    return !shown || contrast(shown, against) >= least;
  });
  const faint = shownOn(ground, given[0]);
  return visible ?? (faint && legible(faint, against, least));
}

/** A selection's colour, faded until the text reads on it, or reads as well as on the background. */
function surfaceOf(selection: string | undefined, ink: Hex, ground: Hex): string | undefined {
  const fill = shownOn(ground, selection);
  const least = Math.min(READABLE, contrast(ink, ground));
  if (!fill || contrast(ink, fill) >= least) return selection;
  if (contrast(ink, fill) < Math.min(LEAST.text, contrast(ink, ground) / 1.5)) return undefined;
  return [80, 60, 40, 20].map((percent) => mix(fill, percent, ground)).find((faded) => contrast(ink, faded) >= least);
}

/**
 * Maps an editor theme's colours to the roles of a diagram. An editor can afford a focus border that is all but
 * invisible, or a selection that inverts its text; a diagram cannot, so those are strengthened or passed over.
 */
export function fromShikiTheme(theme: ShikiThemeLike): DiagramColors {
  const colors = theme.colors ?? {};
  const [usualBg, usualFg] =
    theme.type === 'dark' ? (['#1e1e1e', '#d4d4d4'] as const) : (['#ffffff', '#333333'] as const);
  const bg = colors['editor.background'] ?? theme.bg ?? usualBg;
  const fg = colors['editor.foreground'] ?? theme.fg ?? usualFg;
  const ground = shownOn(usualBg, bg) ?? usualBg;
  const text = firstVisible([fg], ground, LEAST.text) ?? usualFg;
  const ink = shownOn(ground, text) ?? usualFg;
  const band = mix(ink, BAND, ground);
  const accent = firstVisible([colors.focusBorder, tokenColor(theme, 'keyword')], ground, FAINTEST_ACCENT);
  return {
    bg,
    fg: text,
    line: firstVisible([colors['editorLineNumber.foreground']], ground, LEAST.line, band),
    accent: firstVisible([accent], ground, LEAST.accent, band),
    muted: firstVisible([tokenColor(theme, 'comment')], ground, LEAST.muted, band),
    surface: surfaceOf(colors['editor.selectionBackground'], ink, ground),
    border: colors['editorWidget.border'],
  };
}
