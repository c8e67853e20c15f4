import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { CHARTS, elementsOf, textOf } from '../../../../support/charts.ts';

describe('a quadrant chart', () => {
  it('marks a point on the side of each middle line that its value is on', () => {
    const hundredths = fc.oneof(fc.integer({ min: 0, max: 100 }), fc.constantFrom(49, 50, 51));
    const check = (x, y, width) => {
      const rows = textOf(`quadrantChart\nP: [${x / 100}, ${y / 100}]`, { width }).split('\n');
      const row = rows.findIndex((line) => line.includes('●'));
      expect(Math.sign(rows[row].indexOf('●') - rows[0].indexOf('┬'))).toBe(Math.sign(x - 50));
      expect(Math.sign(rows.findIndex((line) => line.startsWith('├')) - row)).toBe(Math.sign(y - 50));
    };
    fc.assert(fc.property(hundredths, hundredths, fc.integer({ min: 20, max: 90 }), check), { seed: 1 });
  });

  it('names every point of a crowd, beside its mark or in a list below', () => {
    const names = Array.from({ length: 80 }, (_, at) => `Item${at}x`);
    const source = `quadrantChart\n${names.map((name, at) => `${name}: [0.7${at % 10}, 0.${70 + (at >> 3)}]`).join('\n')}`;
    for (const picture of [textOf(source), renderMermaidSVG(source).replace(/<desc>.*/, '')]) {
      expect(names.filter((name) => !picture.includes(name))).toEqual([]);
    }
  });

  it('styles a point by its class, and by its own style over that', () => {
    const svg = renderMermaidSVG(`${CHARTS.quadrant}\nShed:::big: [0.6, 0.6] radius: 20, stroke-color: #003366`);
    expect(elementsOf(svg, 'circle').slice(0, 2)).toMatchObject([
      { r: 20, fill: '#cc4400', stroke: '#003366' },
      { r: 12, fill: '#cc4400' },
    ]);
  });
});
