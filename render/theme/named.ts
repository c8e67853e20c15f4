import type { ThemeRegistration } from 'shiki';
import { fromShikiTheme } from './from-shiki.ts';
import { unknownTheme } from './text-theme.ts';
import { type DiagramColors, THEMES } from './themes.ts';

/** A theme found by name: one of the built-in ones, or any of Shiki's. */
export interface NamedTheme {
  readonly colors: DiagramColors;
  /** Loads the editor theme that highlights code to match. Absent where Shiki has none. */
  readonly loadSyntax?: () => Promise<ThemeRegistration>;
}

/** Shiki's name for a built-in theme, where it has a counterpart. */
const SHIKI_COUNTERPART: Readonly<Record<string, string>> = {
  'tokyo-night': 'tokyo-night',
  'tokyo-night-storm': 'tokyo-night',
  'catppuccin-mocha': 'catppuccin-mocha',
  'catppuccin-latte': 'catppuccin-latte',
  nord: 'nord',
  dracula: 'dracula',
  'github-light': 'github-light-default',
  'github-dark': 'github-dark-default',
  'solarized-light': 'solarized-light',
  'solarized-dark': 'solarized-dark',
  'one-dark': 'one-dark-pro',
};

export async function themeNames(): Promise<string[]> {
  const { bundledThemesInfo } = await import('shiki/themes');
  return [...new Set([...Object.keys(THEMES), ...bundledThemesInfo.map(({ id }) => id)])];
}

async function loadShikiTheme(name: string): Promise<ThemeRegistration> {
  const { bundledThemesInfo } = await import('shiki/themes');
  const info = bundledThemesInfo.find(({ id }) => id === name);
  if (!info) throw unknownTheme(name, await themeNames());
  return (await info.import()).default;
}

export async function loadTheme(given: string): Promise<NamedTheme> {
  const name = given
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  const colors = Object.hasOwn(THEMES, name) ? THEMES[name] : undefined;
  if (colors) {
    const counterpart = SHIKI_COUNTERPART[name];
    return counterpart ? { colors, loadSyntax: () => loadShikiTheme(counterpart) } : { colors };
  }
  const syntax = await loadShikiTheme(name);
  return { colors: fromShikiTheme(syntax), loadSyntax: async () => syntax };
}
