import { describe, expect, it } from 'vitest';
import { contrast, rgbOf } from '../../../../render/theme/color.ts';
import { renderMermaidSVG, THEMES } from '../../../../src/mermaid.ts';
import { elementsOf } from '../../../support/charts.ts';

const distance = (a, b) => Math.hypot(...['r', 'g', 'b'].map((channel) => rgbOf(a)[channel] - rgbOf(b)[channel]));

describe.each(Object.entries(THEMES))('the first six series in %s', (_, theme) => {
  const svg = renderMermaidSVG(`pie\n${'"a" : 1\n'.repeat(6)}`, theme);
  const fills = elementsOf(svg, 'path')
    .slice(0, 6)
    .map(({ fill }) => fill);

  it('stand out from the background and from each other', () => {
    expect(Math.min(...fills.map((fill) => contrast(fill, theme.bg)))).toBeGreaterThan(1.5);
    expect(Math.min(...fills.flatMap((a, at) => fills.slice(0, at).map((b) => distance(a, b))))).toBeGreaterThan(30);
  });
});
