import { describe, expect, it } from 'vitest';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { textOf } from '../../../../support/charts.ts';

const pie = (...values) => `pie\n${values.map((value, at) => `"s${at}" : ${value}`).join('\n')}`;
const shares = (source) => textOf(source).match(/\S+%/g);

describe('a pie chart', () => {
  it('gives whole shares where all are whole, and tenths otherwise', () => {
    expect(shares(pie(3, 1))).toEqual(['75%', '25%']);
    expect(shares(pie(1, 2, 5))).toEqual(['12.5%', '25.0%', '62.5%']);
  });

  it('never rounds a sliver to nothing, or the rest to everything', () => {
    expect(shares(pie(1, 99_999, 0))).toEqual(['<0.1%', '>99.9%', '0%']);
  });

  it('draws each bar as its share of a track of fifty cells', () => {
    // 12.5% of 50 is 6¼, 25% is 12½ and 62.5% is 31¼.
    expect(textOf(pie(1, 2, 5)).match(/▇+/g)).toEqual(['▇'.repeat(6), '▇'.repeat(13), '▇'.repeat(31)]);
  });

  it('shows the values only with showData', () => {
    expect(textOf(pie(37, 63 * 3))).not.toContain('189');
    expect(textOf(pie(37, 63 * 3).replace('pie', 'pie showData'))).toContain('189');
  });

  it('ends a quarter at three o’clock in SVG', () => {
    expect(renderMermaidSVG(pie(1, 3))).toMatch(/d="M0 -140A140 140 0 0 1 98.99 -98.99A140 140 0 0 1 140 0L/);
  });
});
