import { describe, expect, it } from 'vitest';
import { renderMermaidSVG } from '../../../../src/mermaid.ts';
import { CHROMIUM, openTab } from '../../../support/browser.ts';
import { CHARTS } from '../../../support/charts.ts';

const many = (count, line) => Array.from({ length: count }, (_, at) => line(at));

const CROWDED = {
  'many categories': `xychart\nx-axis [${many(40, (at) => `"Warehouse ${at}"`)}]\nbar [${many(40, (at) => 1000 + at * 37)}]`,
  'a curve that swings past the axis':
    'xychart\nx-axis [a, b, c, d, e]\ny-axis "Load" 0 --> 9\nline [9, 0, 0, 9 "Peak", 9]',
  'thin slices': `pie\n${many(14, (at) => `"Slice ${at}" : ${2 ** (at / 2)}`).join('\n')}`,
  'a cluster of points': `quadrantChart\nquadrant-1 Top\n${many(16, (at) => `Point ${at}: [0.7${at % 4}, 0.9${at >> 2}]`).join('\n')}`,
  'a long timeline': `timeline\nsection One\n${many(10, (at) => `Year ${at} : ${'Some words '.repeat(at + 1)} : More`).join('\n')}`,
};

/** Runs in the page. */
function misplacedTexts() {
  const boxOf = (element) => element.getBoundingClientRect();
  const inside = (a, b) =>
    a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
  const cover = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
  const texts = [...document.querySelectorAll('text')];
  const misplaced = texts.filter((text) => {
    const shapes = text.parentElement.querySelectorAll(':scope > :not(text)');
    const holder = shapes.length === 1 && shapes[0].tagName === 'rect' ? shapes[0] : document.querySelector('svg');
    return (
      !inside(boxOf(text), boxOf(holder)) || texts.some((other) => other !== text && cover(boxOf(text), boxOf(other)))
    );
  });
  return misplaced.map((text) => text.textContent);
}

describe.skipIf(!CHROMIUM)('charts in a browser', { timeout: 60_000 }, () => {
  const tab = openTab();

  const visibleTips = () =>
    tab.page.$$eval('.xychart-tip', (tips) =>
      tips
        .filter((tip) => getComputedStyle(tip).visibility === 'visible')
        .map((tip) => [...tip.querySelectorAll('text')].map((text) => text.textContent)),
    );

  async function pointAt(selector, index) {
    const { x, y, width, height } = await tab.page.locator(selector).nth(index).boundingBox();
    await tab.page.mouse.move(x + width / 2, y + height / 2);
  }

  it('shows one tooltip, with every series, while the pointer is on a data point', async () => {
    await tab.page.setContent(renderMermaidSVG(CHARTS['xy-combined'], { interactive: true }));
    expect(await visibleTips()).toEqual([]);
    await pointAt('circle', 1);
    expect(await visibleTips()).toEqual([['Summer', 'Orchard', '30', 'Dairy', '18', 'Target', '38']]);
    await tab.page.mouse.move(0, 0);
    expect(await visibleTips()).toEqual([]);
  });

  it('shows the value of a horizontal bar under the pointer', async () => {
    await tab.page.setContent(renderMermaidSVG('xychart horizontal\nx-axis [a, b]\nbar [3, 8]', { interactive: true }));
    await pointAt('rect[fill="#3b82f6"]', 1);
    expect(await visibleTips()).toEqual([['b', '8']]);
  });

  it('recolours the series when the accent, or one of their variables, is set', async () => {
    await tab.page.setContent(renderMermaidSVG('xychart\nbar [3]\nbar [5]'));
    const fills = await tab.page.$eval('svg', (svg) => {
      svg.style.setProperty('--accent', 'rgb(200, 0, 0)');
      svg.style.setProperty('--xychart-color-1', 'rgb(0, 120, 0)');
      return [...svg.querySelectorAll('rect')].slice(-2).map((bar) => getComputedStyle(bar).fill);
    });
    expect(fills).toEqual(['rgb(200, 0, 0)', 'rgb(0, 120, 0)']);
  });

  it.each(Object.entries({ ...CHARTS, ...CROWDED }))(
    'keeps each label of %s in its shape and off the others',
    async (_, source) => {
      await tab.page.setContent(renderMermaidSVG(source, { padding: 0 }));
      expect(await tab.page.evaluate(misplacedTexts)).toEqual([]);
    },
  );
});
