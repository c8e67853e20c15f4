import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { monotoneSpline, pointsAlong } from '../../../../../render/mermaid/chart/svg/spline.ts';
import { renderMermaidSVG, renderMermaidText } from '../../../../../src/mermaid.ts';
import { CHARTS, codesOf, elementsOf, textOf } from '../../../../support/charts.ts';

const chart = (...lines) => `xychart\n${lines.join('\n')}`;
const configured = (settings, source) => `%%{init: ${JSON.stringify(settings)}}%%\n${source}`;

/** The block characters in the column over a category's name, from top to bottom. */
function columnOver(text, name) {
  const rows = text.split('\n');
  const column = rows.at(-1).indexOf(name);
  return rows.map((row) => row[column]?.match(/[▀-▟]/)?.[0] ?? '').join('');
}

describe('an XY chart in text', () => {
  it('shows a line where it passes a bar', () => {
    const series = ['x-axis [a, b]', 'bar [10, 10]', 'line [5, 5]'];
    expect(textOf(chart(...series))).toMatch(/●─+●/);
    expect(textOf(`xychart horizontal\n${series.join('\n')}`)).toMatch(/[▇█]│[▇█]/);
  });

  it('draws upright bars to an eighth of a cell', () => {
    // Fifteen rows for 100: 50 is 7½ of them, and 15 is 2¼.
    const text = textOf(chart('x-axis [a, b, c, d]', 'y-axis 0 --> 100', 'bar [100, 50, 15, 0.01]'));
    expect(['a', 'b', 'c', 'd'].map((name) => columnOver(text, name))).toEqual([
      '█'.repeat(15),
      `▄${'█'.repeat(7)}`,
      '▂██',
      '▁',
    ]);
  });

  it('hangs negative bars from the zero line', () => {
    const rows = textOf(chart('x-axis [a, b]', 'bar [4, -2]')).split('\n');
    const zero = rows.findIndex((row) => row.includes('0 ┼'));
    expect([
      columnOver(rows.join('\n'), 'a').length,
      rows.slice(zero).filter((row) => row.includes('█')).length,
    ]).toEqual([8, 4]);
  });

  it('draws horizontal bars in proportion, each with its value', () => {
    const text = textOf('xychart horizontal\nx-axis [a, b]\ny-axis 0 --> 10\nbar [10, 2.5]', { width: 47 });
    expect(text.split('\n').slice(0, 2)).toEqual([`a │${'▇'.repeat(40)} 10`, `b │${'▇'.repeat(10)} 2.5`]);
  });

  it('puts each point of a line on the row of its value', () => {
    const rows = textOf(chart('x-axis [a, b, c]', 'y-axis 0 --> 30', 'line [10, 30, 20]')).split('\n');
    const marked = rows.filter((row) => row.includes('●'));
    expect(marked.map((row) => [Number.parseInt(row, 10), rows.at(-1)[row.indexOf('●')]])).toEqual([
      [30, 'b'],
      [20, 'c'],
      [10, 'a'],
    ]);
  });

  it.each([false, true])('tells twelve series apart without colour (ASCII: %s)', (useAscii) => {
    const series = Array.from({ length: 12 }, (_, at) => `${at % 2 ? 'bar' : 'line'} [${at}]`);
    const samples = textOf(chart(...series), { useAscii }).match(/\S+(?= (?:Bar|Line) \d)/g);
    expect(new Set(samples).size).toBe(12);
  });

  it('gives each series a colour of its own', () => {
    const colors = textOf(CHARTS['xy-combined'], { colorMode: 'html' })
      .split('\n')[0]
      .match(/#[0-9a-f]{6}/g);
    expect(new Set(colors).size).toBe(3);
  });

  it('turns sideways rather than cut a name, and says so', () => {
    const { text, diagnostics } = renderMermaidText(
      chart('x-axis [Northumberland, Gloucestershire, Cambridgeshire, Worcestershire]', 'bar [1, 2, 3, 4]'),
      { width: 32 },
    );
    expect(text).toContain('Gloucestershire');
    expect(diagnostics).toMatchObject([{ code: 'diagram-turned' }]);
  });

  it('keeps a value that lies outside the range, or has no category', () => {
    const source = chart('x-axis [a]', 'y-axis 0 --> 5', 'bar [3, 77]');
    expect(codesOf(source)).toEqual(['chart-misread', 'chart-misread']);
    expect(textOf(source)).toContain('77');
  });

  it('runs an axis backward where its range does', () => {
    expect(
      textOf(chart('y-axis 4 --> 1', 'line [1, 4]'))
        .match(/^ *\d(?= ┤)/gm)
        .map(Number),
    ).toEqual([1, 2, 3, 4]);
  });
});

describe('an XY chart in SVG', () => {
  const barsOf = (svg) => elementsOf(svg, 'rect').filter(({ rx, width }) => rx && width > 12);

  it('has rounded bars in proportion, up and down from zero', () => {
    const bars = barsOf(renderMermaidSVG(chart('y-axis -20 --> 60', 'bar [60, 15, -20]')));
    expect(bars.map(({ y, height }) => [y, height])).toEqual([
      [0, 240],
      [180, 60],
      [240, 80],
    ]);
  });

  it('curves a line smoothly, and never beyond its points', () => {
    const property = fc.property(fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 2 }), (values) => {
      const curves = monotoneSpline(values.map((y, x) => ({ x: 3 * x, y })));
      for (const [at, curve] of curves.entries()) {
        const [from, handle, , to] = curve;
        for (const { y } of pointsAlong(curve, 20)) expect((y - from.y) * (to.y - y)).toBeGreaterThan(-1e-6);
        if (at > 0) expect(handle.y - from.y).toBeCloseTo(from.y - curves[at - 1][2].y);
      }
    });
    fc.assert(property, { seed: 2 });
  });

  it.each(['bar [0, 1, 2]', 'line [1, 1]', 'y-axis 0 --> 1\nline [0, 1]'])('has whole ticks for %j', (series) => {
    for (const header of ['xychart', 'xychart horizontal']) {
      const source = `${header}\nx-axis [a, b, c]\n${series}`;
      expect(renderMermaidSVG(source)).not.toMatch(/>\d+\.\d+</);
      expect(textOf(source)).not.toMatch(/\d\.\d/);
    }
    expect(renderMermaidSVG(chart('bar [0.5, 1]'))).toMatch(/>0\.2</);
  });

  it('gives a line a shadow, and dots up to twelve points', () => {
    const line = (count) => renderMermaidSVG(chart(`line [${Array.from({ length: count }, (_, at) => at % 3)}]`));
    expect(elementsOf(line(12), 'path').filter(({ d }) => d.includes('C'))).toHaveLength(2);
    expect([12, 13].map((count) => elementsOf(line(count), 'circle').length)).toEqual([12, 0]);
  });

  it('breaks a line at a missing value', () => {
    const source = chart('line [1, 2, null, 3, 4]');
    expect(codesOf(source)).toEqual(['chart-number']);
    expect(elementsOf(renderMermaidSVG(source), 'path').at(-1).d.match(/M/g)).toHaveLength(2);
  });

  it('takes its palette from the accent, as variables', () => {
    const svg = renderMermaidSVG(chart('bar [1]', 'bar [2]'), { accent: '#cc5500' });
    expect(barsOf(svg)[0].fill).toBe('#cc5500');
    expect(svg).toMatch(/--xychart-color-0:var\(--accent.*--xychart-color-1:color-mix/);
  });

  it("follows the author's palette, size, orientation and data labels", () => {
    const source = chart('x-axis [a]', 'y-axis 0 --> 100', 'bar [37]');
    const settings = {
      xyChart: { width: 1130, chartOrientation: 'horizontal', showDataLabel: false },
      themeVariables: { xyChart: { plotColorPalette: '#008000' } },
    };
    const svg = renderMermaidSVG(configured(settings, source));
    expect(barsOf(svg)).toMatchObject([{ fill: '#008000', width: 370 }]);
    expect(svg).not.toContain('>37<');
    expect(renderMermaidSVG(source)).toContain('>37<');
  });

  it('has tooltips only when asked to', () => {
    expect(renderMermaidSVG(CHARTS['xy-combined'])).not.toContain('hover');
  });
});
