import { THEMES as PEER_THEMES } from 'beautiful-mermaid';
import { expect, it } from 'vitest';
import { contrast } from '../../../render/theme/color.ts';
import { loadTheme } from '../../../render/theme/named.ts';
import { DEFAULTS, renderMermaidSVG, THEMES } from '../../../src/mermaid.ts';
import { gallery } from '../../support/gallery.ts';

it("has beautiful-mermaid's fifteen themes", () => {
  expect(Object.keys(THEMES)).toHaveLength(15);
  expect(THEMES).toEqual(PEER_THEMES);
});

it('draws in zinc-light by default', () => {
  expect(DEFAULTS).toEqual({ bg: '#FFFFFF', fg: '#27272A' });
  expect(renderMermaidSVG(gallery().flowchart)).toBe(renderMermaidSVG(gallery().flowchart, THEMES['zinc-light']));
});

it.each(Object.entries(THEMES))('paints every type in %s', (_, theme) => {
  for (const source of Object.values(gallery())) {
    const svg = renderMermaidSVG(source, theme);
    expect(svg).toContain(`fill="${theme.bg.toLowerCase()}"`);
    // On a tint, a foreground with no contrast to spare is strengthened.
    if (contrast(theme.fg, theme.bg) > 6) expect(svg).toContain(`fill="${theme.fg.toLowerCase()}"`);
  }
});

it("finds a theme by name, ours before Shiki's, and offers the nearest to an unknown one", async () => {
  expect((await loadTheme('Tokyo Night')).colors).toBe(THEMES['tokyo-night']);
  expect((await loadTheme('vitesse-dark')).colors.bg).toBe('#121212');
  await expect(loadTheme('vitese-dark')).rejects.toThrow('The nearest are vitesse-dark');
});
