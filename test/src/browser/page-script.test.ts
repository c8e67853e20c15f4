import { describe, expect, it } from 'vitest';
import script from '../../../render/markdown/html/script.json' with { type: 'json' };
import { compilePageScript } from '../../../scripts/page-script/compile.ts';
import { renderMarkdownHTML } from '../../../src/api/html.ts';
import { fenced, startSite } from '../../render/markdown/html/site.ts';
import { CHROMIUM } from '../../support/browser.ts';

const DIAGRAM = 'flowchart LR\n  quay["Quay & <b>crane</b>"] --> ship';

it('is compiled from its present source; `npm run page-script` does that', () => {
  expect(script).toEqual(compilePageScript());
});

describe.skipIf(!CHROMIUM)('a diagram on a page', () => {
  const site = startSite();
  const open = async (context) => site.open((await renderMarkdownHTML(`# Port\n\n${fenced(DIAGRAM)}`)).html, context);
  const boxOf = (page) => page.locator('dialog svg').boundingBox();

  async function enlarged(context) {
    const page = await open(context);
    await page.locator('.ip-picture svg').click();
    // The dialog fits its picture once more when it is first laid out.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    return { page, start: await boxOf(page) };
  }

  it('is enlarged, zoomed, panned and closed by keyboard', async () => {
    const page = await open();
    const button = page.getByRole('button', { name: 'Enlarge' });
    await button.press('Enter');
    const start = await boxOf(page);
    expect(start.width).toBeGreaterThan((await page.locator('.ip-picture svg').boundingBox()).width);
    await page.keyboard.press('+');
    const zoomed = await boxOf(page);
    expect(zoomed.width).toBeGreaterThan(start.width);
    await page.keyboard.press('ArrowRight');
    expect((await boxOf(page)).x).toBeLessThan(zoomed.x);
    await page.keyboard.press('0');
    expect(await boxOf(page)).toEqual(start);
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect(await button.evaluate((element) => element === document.activeElement)).toBe(true);
  });

  it('is dragged by the mouse, and zoomed about it by the wheel', async () => {
    const { page, start } = await enlarged();
    await page.mouse.move(500, 350);
    await page.mouse.down();
    await page.mouse.move(560, 380, { steps: 3 });
    await page.mouse.up();
    const moved = await boxOf(page);
    expect([moved.x - start.x, moved.y - start.y].map(Math.round)).toEqual([60, 30]);
    await page.mouse.wheel(0, -400);
    await expect.poll(async () => (await boxOf(page)).width / start.width, { timeout: 20_000 }).toBeCloseTo(2);
    expect(560 - (await boxOf(page)).x).toBeCloseTo(2 * (560 - moved.x), 0);
  });

  it('is dragged by one finger and pinched by two', async () => {
    const { page, start } = await enlarged({ hasTouch: true });
    const session = await page.context().newCDPSession(page);
    const swipe = async (...steps) => {
      for (const [at, xs] of steps.entries()) {
        const touchPoints = xs.map((x, id) => ({ x, y: 350, id }));
        await session.send('Input.dispatchTouchEvent', { type: at === 0 ? 'touchStart' : 'touchMove', touchPoints });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await swipe([500], [450], [400]);
    await expect.poll(async () => (await boxOf(page)).x - start.x, { timeout: 20_000 }).toBeCloseTo(-100, 0);
    await swipe([450, 550], [400, 600]);
    await expect.poll(async () => (await boxOf(page)).width / start.width, { timeout: 20_000 }).toBeCloseTo(2);
  });

  it.each([
    ['the clipboard', ''],
    ['a command, where the clipboard is refused', 'navigator.clipboard.writeText = () => Promise.reject(); 0'],
  ])('has its source copied through %s', async (_, setUp) => {
    const page = await open({ permissions: ['clipboard-read', 'clipboard-write'] });
    await page.evaluate('navigator.clipboard.writeText("")');
    await page.evaluate(setUp);
    await page.getByRole('button', { name: 'Copy source' }).click();
    await expect.poll(() => page.evaluate('navigator.clipboard.readText()'), { timeout: 20_000 }).toBe(DIAGRAM);
  });

  it('has its links followed by a click, which enlarges nothing', async () => {
    const page = await site.open((await renderMarkdownHTML(`${DIAGRAM}\n  click ship "#ship"`)).html);
    await page.locator('svg a').click();
    await page.waitForURL('**/#ship');
    expect(await page.locator('dialog').count()).toBe(0);
  });

  it('shows its picture and its source without script, and no dead button', async () => {
    const page = await open({ javaScriptEnabled: false });
    expect(await page.locator('svg').isVisible()).toBe(true);
    expect(await page.locator('button:visible').count()).toBe(0);
    await page.locator('summary').click();
    expect(await page.locator('details pre').innerText()).toBe(DIAGRAM);
  });
});
