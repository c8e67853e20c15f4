import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { drawFragment } from '../../../../render/markdown/html/fragment.ts';
import { stylesheet } from '../../../../render/markdown/html/styles/index.ts';
import { renderMarkdownHTML } from '../../../../src/api/html.ts';
import { CHROMIUM } from '../../../support/browser.ts';
import { example } from '../documents.ts';
import { EVERY_DIAGRAM, EVERY_PART, fenced, PHONE, startSite } from './site.ts';

async function violations(page, options = {}) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((given) => window.axe.run(given), {
    resultTypes: ['violations'],
    ...options,
  });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property);
const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
const brightness = (color) => Number(/[\d.]+/.exec(color)[0]) / (color.startsWith('rgb') ? 255 : 1);

describe.skipIf(!CHROMIUM)('a page in a browser', () => {
  const site = startSite();
  const open = async (source, context, options) => site.open((await renderMarkdownHTML(source, options)).html, context);

  it.each([
    ['light', { colorScheme: 'light' }],
    ['dark, on a phone', { colorScheme: 'dark', ...PHONE }],
  ])('has no fault of accessibility when %s, nor while a diagram is enlarged', async (_, context) => {
    const page = await open(`${EVERY_PART}\n\n${EVERY_DIAGRAM}`, context);
    expect(site.complaints).toEqual([]);
    expect(await violations(page)).toEqual([]);
    await page.getByRole('button', { name: 'Enlarge' }).first().click();
    expect(await violations(page)).toEqual([]);
  });

  it('can be read in the faintest themes', async () => {
    const page = await site.open('');
    for (const theme of ['solarized-light', 'solarized-dark', 'tokyo-night-light', 'vitesse-dark']) {
      await page.goto('about:blank');
      await page.setContent((await renderMarkdownHTML(EVERY_PART, { theme })).html);
      expect(await violations(page, { runOnly: ['color-contrast'] }), theme).toEqual([]);
    }
  });

  it('is light or dark as its reader prefers, diagrams too, unless it names a theme', async () => {
    const source = `Words\n\n${fenced('flowchart LR\n  a --> b')}`;
    const page = await open(source, { colorScheme: 'light' });
    const look = async (shown) => [
      brightness(await styleOf(shown, 'html', 'backgroundColor')) > 0.5,
      brightness(await styleOf(shown, 'p', 'color')) > 0.5,
      brightness(await styleOf(shown, 'svg text', 'fill')) > 0.5,
    ];
    expect(await look(page)).toEqual([true, false, false]);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await look(page)).toEqual([false, true, true]);
    expect(await look(await open(source, { colorScheme: 'light' }, { theme: 'nord' }))).toEqual([false, true, true]);
  });

  it.each([undefined, 'dracula'])('prints dark on white with nothing cut off, in the theme %s', async (theme) => {
    const page = await open(EVERY_PART, { colorScheme: 'dark', viewport: { width: 680, height: 900 } }, { theme });
    await page.emulateMedia({ media: 'print' });
    for (const [selector, property] of [
      ['p', 'color'],
      ['pre span[style]', 'color'],
      ['svg text', 'fill'],
    ]) {
      expect(brightness(await styleOf(page, selector, property)), selector).toBeLessThan(0.55);
    }
    expect(await page.locator('button:visible').count()).toBe(0);
    expect(
      await page.locator('pre').evaluateAll((all) => all.filter((pre) => pre.scrollWidth > pre.clientWidth).length),
    ).toBe(0);
  });

  it('sets columns side by side, and stacks them on a phone', async () => {
    const page = await open(example('dashboard'));
    const distinct = async (side) => new Set((await boxesOf(page, '.ip-stat')).map((box) => box[side])).size;
    expect([await distinct('top'), await distinct('left')]).toEqual([1, 4]);
    await page.setViewportSize(PHONE.viewport);
    expect([await distinct('top'), await distinct('left')]).toEqual([4, 1]);
  });

  it('gives columns the shares that they ask for', async () => {
    const page = await open('::::columns\n:::col{width=25%}\nA\n:::\n:::col\nB\n:::\n::::');
    const [first, second] = await boxesOf(page, '.ip-col');
    expect(second.width / first.width).toBeCloseTo(3, 0);
  });

  it('lines up the figures of tiles, though one label wraps', async () => {
    const tile = (label) => `:::stat{label="${label}" value=1}\n:::\n`;
    const page = await open(`::::columns\n${tile('A label that wraps '.repeat(5))}${tile('Short')}::::`);
    const [first, second] = await boxesOf(page, '.ip-value');
    expect(first.top).toBe(second.top);
  });

  it('never scrolls sideways', async () => {
    const page = await open(`${EVERY_PART}\n\n${EVERY_DIAGRAM}`);
    for (const width of [320, 540, 800]) {
      await page.setViewportSize({ width, height: 700 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });

  it('fits a wide diagram to its column, with labels that can be read on a phone too', async () => {
    const page = await open(`flowchart LR\n  ${Array.from({ length: 5 }, (_, at) => `berth_${at}`).join(' --> ')}`);
    for (const width of [1000, 360]) {
      await page.setViewportSize({ width, height: 700 });
      expect(await page.locator('svg:visible').count()).toBe(1);
      expect((await page.locator('svg:visible text').first().boundingBox()).height).toBeGreaterThan(12);
    }
  });

  it('draws bars to scale, from one axis', async () => {
    const page = await open(':::bar\nup: 3k\ndown: -1,000\n:::');
    const [up, down] = await boxesOf(page, '.ip-fill');
    expect(up.width / down.width).toBeCloseTo(3, 1);
    expect(down.right).toBeCloseTo(up.left, 0);
  });

  it('keeps the ids and the styles of its diagrams apart', async () => {
    const diagrams = EVERY_DIAGRAM.split(/(?<=:::)\n\n/);
    // To a 255th, since the browser's arithmetic differs in its last digit from one page to the next.
    const paints = (svg) =>
      [...svg.querySelectorAll('*')]
        .map((part) => getComputedStyle(part))
        .map(({ fill, stroke }) => (fill + stroke).replace(/0\.\d+/g, (share) => Math.round(share * 255)));
    const together = await open(`${EVERY_DIAGRAM}\n\n${diagrams[0]}`);
    const ids = await together.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
    const alone = await site.open('');
    for (const [at, diagram] of [...diagrams.entries()].filter(([at]) => at % 4 === 0)) {
      await alone.setContent((await renderMarkdownHTML(diagram)).html);
      const expected = await alone.locator('svg').first().evaluate(paints);
      expect(await together.locator('.ip-picture').nth(at).locator('svg').first().evaluate(paints)).toEqual(expected);
    }
  });

  it('has a stylesheet that changes nothing outside a fragment', async () => {
    const { body } = await drawFragment(EVERY_PART);
    const page = await site.open(`<!doctype html>${body.markup.replace('class="inkpane"', '')}`);
    const styles = () =>
      page.locator('body *:not(svg *)').evaluateAll((all) =>
        all.map((element) => {
          const style = getComputedStyle(element);
          return [
            style.display,
            style.color,
            style.background,
            style.margin,
            style.padding,
            style.font,
            style.border,
          ].join();
        }),
      );
    const before = await styles();
    await page.addStyleTag({ content: stylesheet() });
    expect(await styles()).toEqual(before);
    await page.locator('body>div').evaluate((element) => element.classList.add('inkpane'));
    expect(await styles()).not.toEqual(before);
  });
});
