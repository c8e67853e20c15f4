import type { ThemedToken } from 'shiki/core';
import { type Span, span } from '../../text/span.ts';
import type { Hex } from '../../theme/color.ts';
import type { NamedTheme } from '../../theme/named.ts';
import type { Color } from '../../theme/palette.ts';
import { grammarOf } from './grammars.ts';
import type { Highlighter } from './highlighter.ts';
import { PALETTE_THEME, paletteColor } from './syntax-theme.ts';

/** Grammars are slow, and some are far slower on long lines. Code past these bounds is shown plain. */
const MOST_CHARACTERS = 60_000;
const LONGEST_LINE = 300;
const MOST_LANGUAGES = 16;

const ITALIC = 1;
const BOLD = 2;

/** An editor's colour without its opacity. */
function opaque(color: string): Color {
  const digits = color.length < 7 ? color.slice(1).replace(/./g, '$&$&') : color.slice(1);
  return /^[\da-f]{6}/i.test(digits) ? (`#${digits.slice(0, 6)}` satisfies Hex) : 'text';
}

/** Loads the grammars of one document. Gives nothing, and loads no more, where Shiki knows none of its languages. */
export async function highlighterFor(
  languages: readonly string[],
  loadSyntax: NamedTheme['loadSyntax'],
): Promise<Highlighter | undefined> {
  const known = languages.filter(grammarOf).slice(0, MOST_LANGUAGES);
  if (known.length === 0) return undefined;
  const { codeToTokensBase, tokenizer } = await import('./tokenizer.ts');
  const core = tokenizer();
  const theme = (await loadSyntax?.()) ?? PALETTE_THEME;
  const loaded = core.getLoadedLanguages();
  await core.loadLanguage(...known.filter((name) => !loaded.includes(name)).flatMap((name) => grammarOf(name) ?? []));
  const name = theme.name ?? '';
  if (!core.getLoadedThemes().includes(name)) await core.loadTheme(theme);
  const colorOf = theme === PALETTE_THEME ? paletteColor : opaque;
  const spanOf = ({ content, color = '', fontStyle = 0 }: ThemedToken): Span => {
    const font = Math.max(0, fontStyle);
    return span(content, { color: colorOf(color), italic: (font & ITALIC) > 0, bold: (font & BOLD) > 0 });
  };
  let budget = MOST_CHARACTERS;
  return (lines, lang) => {
    if (!known.includes(lang)) return undefined;
    const head: string[] = [];
    for (const line of lines) {
      budget -= Math.min(line.length, LONGEST_LINE) + 1;
      if (budget < 0) break;
      head.push(line);
    }
    if (head.length === 0) return undefined;
    // The time limit is off, since compiling a grammar counts against it and would leave a first line half coloured.
    const options = { lang, theme: name, tokenizeMaxLineLength: LONGEST_LINE, tokenizeTimeLimit: 0 };
    const tokens = codeToTokensBase(core, head.join('\n'), options);
    return lines.map((line, at) => tokens[at]?.map(spanOf) ?? [span(line)]);
  };
}
