import { bundledThemesInfo, createHighlighter, createJavaScriptRegexEngine } from 'shiki';
import { expect, it } from 'vitest';
import { resolveOptions } from '../../../render/mermaid/paint/svg/options.ts';
import { Sheet } from '../../../render/mermaid/paint/svg/sheet.ts';
import { contrast } from '../../../render/theme/color.ts';
import { fromShikiTheme } from '../../../src/mermaid.ts';

const highlighter = await createHighlighter({
  themes: bundledThemesInfo.map(({ id }) => id),
  langs: [],
  engine: createJavaScriptRegexEngine(),
});

const THEME = {
  type: 'dark',
  colors: {
    'editor.background': '#101820',
    'editor.foreground': '#e0e8f0',
    'editorLineNumber.foreground': '#607080',
    focusBorder: '#40a0ff',
    'editor.selectionBackground': '#30405080',
    'editorWidget.border': '#405060',
  },
  tokenColors: [
    { scope: ['comment'], settings: { foreground: '#809070' } },
    { scope: 'storage, keyword', settings: { foreground: '#ff80c0' } },
  ],
};
const changed = (colors) => fromShikiTheme({ ...THEME, colors: { ...THEME.colors, ...colors } });

it("maps an editor's colours to a diagram's", () => {
  expect(fromShikiTheme(THEME)).toEqual({
    bg: '#101820',
    fg: '#e0e8f0',
    line: '#607080',
    accent: '#40a0ff',
    muted: '#809070',
    surface: '#30405080',
    border: '#405060',
  });
});

it.each([undefined, '#00000000', '#182028'])(
  'takes the colour of keywords where the focus border is %s',
  (focusBorder) => {
    expect(changed({ focusBorder }).accent).toBe('#ff80c0');
  },
);

it('does not fill nodes with a selection that would hide their text', () => {
  expect(changed({ 'editor.selectionBackground': '#ffffff' })).toMatchObject({ fg: '#e0e8f0', surface: undefined });
});

it('gives two colours for a theme that has none', () => {
  expect(fromShikiTheme({ type: 'dark' })).toEqual({ bg: '#1e1e1e', fg: '#d4d4d4' });
});

it.each(bundledThemesInfo.map(({ id }) => id))('gives a legible diagram for %s', (name) => {
  const theme = highlighter.getTheme(name);
  const colors = fromShikiTheme(theme);
  expect(colors.bg).toBe(theme.colors['editor.background']);
  const sheet = new Sheet(resolveOptions(colors));
  const least = [
    ['fg', 'bg', 3],
    ['fg', 'surface', 2.9],
    ['label', 'header', 4.5],
    ['arrow', 'header', 3],
    ['line', 'header', 3],
  ];
  expect(least.filter(([ink, ground, ratio]) => contrast(sheet.hex(ink), sheet.hex(ground)) < ratio)).toEqual([]);
});
