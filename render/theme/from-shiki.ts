import { contrast, type Hex, legible } from './color.ts';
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
const LEAST = { text: 3, line: 1.5, accent: 2, muted: 2 };

function shownOn(ground: Hex, color: string | undefined): Hex | undefined {
  const parsed = parseColor(color ?? '');
  return parsed && flatten(parsed, ground);
}

/** The first of the colours that shows on `ground`, as it is written; failing that, the first made just strong enough. */
function firstVisible(colors: readonly (string | undefined)[], ground: Hex, least: number): string | undefined {
  const given = colors.filter((color) => color !== undefined && parseColor(color)?.alpha !== 0);
  const visible = given.find((color) => {
    const shown = shownOn(ground, color);
    return !shown || contrast(shown, ground) >= least;
  });
  const faint = shownOn(ground, given[0]);
  return visible ?? (faint && legible(faint, ground, least));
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
  const ink = shownOn(ground, fg) ?? usualFg;
  const selection = colors['editor.selectionBackground'];
  const fill = shownOn(ground, selection) ?? ground;
  const inverts = contrast(ink, fill) < Math.min(LEAST.text, contrast(ink, ground) / 1.5);
  return {
    bg,
    fg: firstVisible([fg], inverts ? ground : fill, LEAST.text) ?? usualFg,
    line: firstVisible([colors['editorLineNumber.foreground']], ground, LEAST.line),
    accent: firstVisible([colors.focusBorder, tokenColor(theme, 'keyword')], ground, LEAST.accent),
    muted: firstVisible([tokenColor(theme, 'comment')], ground, LEAST.muted),
    surface: inverts ? undefined : selection,
    border: colors['editorWidget.border'],
  };
}
