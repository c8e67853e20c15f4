import { createHighlighter } from 'shiki';
import { bundledLanguages } from 'shiki/langs';
import { describe, expect, it } from 'vitest';
import { highlighterFor } from '../../../render/markdown/highlight/shiki.ts';
import { loadTheme } from '../../../render/theme/named.ts';

const CODE = `import { open } from 'node:fs/promises';
/**
 * Weighs {@link Crate}s.
 * @param {string} [unit="kg"] - What to weigh in
 */
export async function* weigh(crates, unit = \`k\${'g'}\`) {
  // One at a time,
  // in order.
  for await (const { größe, ...rest } of crates) yield /^[a-z]+(?<n>\\d)$/u.test(größe) ? 1_000n : rest?.[0];
}
class Scale extends Device { #zero = 0.5; static of = (x) => new this(x); }`;
const TYPES = `
interface Crate<T extends object = {}> { readonly id: string | 0; tare?(): T[] }
const lift = async (by: (kg: number) => void, ...rest: number[]) => by(rest[0]), idle!: boolean;`;
const JSX = '\nconst Row = () => <ui.Row key="a" {...rest}>{n} &amp; more</ui.Row>;';

describe('a precompiled grammar', () => {
  it.each([
    ['js', CODE],
    ['ts', CODE + TYPES],
    ['jsx', CODE + JSX],
    ['tsx', CODE + TYPES + JSX],
  ])('colours %s as the original does in Oniguruma', async (lang, code) => {
    const { loadSyntax } = await loadTheme('dracula');
    const original = await createHighlighter({ langs: [bundledLanguages[lang]], themes: ['dracula'] });
    const expected = original.codeToTokensBase(code, { lang, theme: 'dracula', tokenizeTimeLimit: 0 });
    original.dispose();
    const found = (await highlighterFor([lang], loadSyntax))(code.split('\n'), lang);
    expect(found.map((line) => line.map(({ text, style }) => [text, style.color]))).toEqual(
      expected.map((line) => line.map(({ content, color }) => [content, color.slice(0, 7)])),
    );
  });
});
