import { describe, expect, it } from 'vitest';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { elementsOf, textOf } from '../../../../support/charts.ts';

function runsDown(header, periods) {
  const svg = renderMermaidSVG(`${header}\n${Array.from({ length: periods }, (_, at) => `${at} : x`).join('\n')}`);
  return new Set(elementsOf(svg, 'circle').map(({ cx }) => cx)).size === 1;
}

describe('a timeline', () => {
  it('gives a line that starts with a colon to the period before', () => {
    expect(textOf('timeline\n1990 : a\n: b : c')).toBe('1990 ● a\n     ○ b\n     ○ c');
  });

  it('runs across in SVG unless it is long, or told otherwise', () => {
    const forms = [
      runsDown('timeline', 8),
      runsDown('timeline', 9),
      runsDown('timeline LR', 9),
      runsDown('timeline TD', 2),
    ];
    expect(forms).toEqual([false, true, false, true]);
  });
});
