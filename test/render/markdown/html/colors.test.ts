import { expect, it } from 'vitest';
import { PAGE_HUES, pageColors, WASH } from '../../../../render/markdown/html/colors.ts';
import { contrast, mix } from '../../../../render/theme/color.ts';
import { loadTheme, themeNames } from '../../../../render/theme/named.ts';

it('gives text a contrast of 4.5 to 1 on every ground of a page, in every theme', async () => {
  for (const theme of await themeNames()) {
    const colors = pageColors((await loadTheme(theme)).colors);
    const grounds = [colors.bg, ...PAGE_HUES.map((hue) => mix(colors[`${hue}-fill`], WASH.light, colors.surface))];
    const ratios = ['fg', 'muted', 'accent', ...PAGE_HUES].flatMap((ink) =>
      grounds.map((one) => contrast(colors[ink], one)),
    );
    expect(Math.min(...ratios), theme).toBeGreaterThanOrEqual(4.5);
  }
});
