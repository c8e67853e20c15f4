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

/** Maps an editor theme's colours to the roles of a diagram. */
export function fromShikiTheme(theme: ShikiThemeLike): DiagramColors {
  const colors = theme.colors ?? {};
  const dark = theme.type === 'dark';
  // Many themes hide the focus border by making it (nearly) transparent, which would hide the arrowheads too.
  const focus = /^#(?:[\da-f]{6}[0-7][\da-f]|[\da-f]{3}[0-7])$/i.test(colors.focusBorder ?? '')
    ? undefined
    : colors.focusBorder;
  return {
    bg: colors['editor.background'] ?? theme.bg ?? (dark ? '#1e1e1e' : '#ffffff'),
    fg: colors['editor.foreground'] ?? theme.fg ?? (dark ? '#d4d4d4' : '#333333'),
    line: colors['editorLineNumber.foreground'],
    accent: focus ?? tokenColor(theme, 'keyword'),
    muted: tokenColor(theme, 'comment'),
    surface: colors['editor.selectionBackground'],
    border: colors['editorWidget.border'],
  };
}
