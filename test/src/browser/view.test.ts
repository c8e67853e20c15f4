import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { APPS, showInHost } from '../../support/app-host.ts';
import { CHROMIUM, openTab } from '../../support/browser.ts';
import { FLOWCHART } from '../../support/diagrams.ts';
import { eventually } from '../../support/eventually.ts';
import { connect } from '../../support/inkpane.ts';

const CHAIN = `flowchart LR\n${['Receive', 'Inspect', 'Weigh', 'Label', 'Shelve', 'Dispatch'].join(' --> ')}`;
const REPORT = `# Depot report

See [the rota](https://example.invalid/rota).[^1]

:::mermaid
${CHAIN}
:::

[^1]: Changed weekly.`;
const EVERYTHING = {
  capabilities: { serverTools: {}, openLinks: {}, downloadFile: {} },
  context: { displayMode: 'inline', availableDisplayModes: ['inline', 'fullscreen'] },
};

const styleOf = (locator, name) => locator.evaluate((element, key) => getComputedStyle(element)[key], name);
const textOf = (frame) => frame.locator('main > :first-child').innerText();

describe.skipIf(!CHROMIUM)('the view in a graphical host', () => {
  const tab = openTab();

  async function show(name, given, options) {
    const { client } = await connect({ capabilities: APPS });
    return showInHost(tab.browser, client, name, given, options);
  }

  it('shows the page under the default policy, in a frame as tall as it is, with no call to the server', async () => {
    const { page, frame, asked } = await show('render_markdown', { source: REPORT }, { capabilities: {} });
    expect(await frame.locator('h1').innerText()).toBe('Depot report');
    expect(await frame.locator('.ip-picture svg').first().textContent()).toContain('Dispatch');
    const { height } = await frame.locator('body').boundingBox();
    await eventually(async () => expect((await page.locator('iframe').boundingBox()).height).toBe(Math.ceil(height)));
    expect(await frame.locator('nav button').count()).toBe(0);
    expect(asked).toMatchObject({ calls: [], faults: [] });
  });

  it.each(['render_markdown', 'render_mermaid_ascii', 'render_mermaid_svg'])(
    'draws for %s where the host drops _meta',
    async (name) => {
      const { frame, asked } = await show(name, { source: FLOWCHART, theme: 'nord' }, { dropMeta: true });
      expect(await frame.locator('.ip-picture svg').first().textContent()).toContain('Order');
      expect(await styleOf(frame.locator('html'), 'backgroundColor')).toBe('rgb(46, 52, 64)');
      expect(asked.faults).toEqual([]);
    },
  );

  it('draws a file, and one too large to come with its result', async () => {
    const { client, cwd } = await connect({ capabilities: APPS });
    writeFileSync(join(cwd, 'stock.md'), Array.from({ length: 5000 }, (_, at) => `- crate ${at}`).join('\n'));
    const { frame, result } = await showInHost(tab.browser, client, 'render_markdown', { path: 'stock.md' });
    expect(JSON.stringify(result).length).toBeLessThan(1000);
    expect(await frame.locator('li').last().innerText()).toBe('crate 4999');
  });

  it('shows the source where the host neither passes the drawing on nor lets the view ask for it', async () => {
    const { frame } = await show('render_markdown', { source: '<b>Hi</b>' }, { capabilities: {}, dropMeta: true });
    expect(await frame.locator('pre').innerText()).toBe('<b>Hi</b>');
  });

  it('says why a call failed', async () => {
    const { frame, result } = await show('render_mermaid_ascii', { source: FLOWCHART, theme: 'draclua' });
    expect(result.isError).toBe(true);
    expect(await textOf(frame)).toContain('dracula');
  });

  it("follows the host's theme, colours and typeface as they change", async () => {
    const { page, frame } = await show('render_markdown', { source: REPORT }, { context: { theme: 'light' } });
    const ground = () => styleOf(frame.locator('html'), 'backgroundColor');
    await frame.locator('h1').waitFor();
    expect(await ground()).toBe('rgb(255, 255, 255)');
    await page.evaluate(() => changeContext({ theme: 'dark' }));
    await eventually(async () => expect(await ground()).toBe('rgb(17, 19, 24)'));
    const variables = {
      '--color-background-primary': 'light-dark(#faf9f5, hsl(0 0% 20%))',
      '--color-text-primary': 'light-dark(#141413, #fafafa)',
      '--font-sans': 'Georgia',
    };
    await page.evaluate((styles) => changeContext({ styles }), { variables });
    await eventually(async () => expect(await ground()).toBe('rgb(51, 51, 51)'));
    expect(await styleOf(frame.locator('h1'), 'color')).toBe('rgb(250, 250, 250)');
    expect(await styleOf(frame.locator('h1'), 'fontFamily')).toBe('Georgia');
  });

  it('lays a diagram out again for the width that it is given', async () => {
    const { page, frame } = await show('render_mermaid_ascii', { source: CHAIN }, { width: 1100 });
    const isAcross = async () => {
      const { width, height } = await frame
        .locator('.ip-picture svg')
        .first()
        .evaluate((svg) => {
          const [, , width, height] = svg.getAttribute('viewBox').split(' ').map(Number);
          return { width, height };
        });
      return width > height;
    };
    await eventually(async () => expect(await isAcross()).toBe(true));
    await page.locator('iframe').evaluate((element) => element.style.setProperty('width', '320px'));
    await eventually(async () => expect(await isAcross()).toBe(false));
    expect(await frame.locator('html').evaluate((root) => root.scrollWidth)).toBe(320);
  });

  it('goes to full screen by its button, and while a diagram is enlarged', async () => {
    const { frame, asked } = await show('render_markdown', { source: REPORT }, EVERYTHING);
    await frame.getByRole('button', { name: 'Full screen', exact: true }).click();
    await frame.getByRole('button', { name: 'Leave full screen' }).click();
    await frame.getByRole('button', { name: 'Full screen', exact: true }).waitFor();
    await frame.locator('[data-ip="enlarge"]').click();
    await frame.getByRole('button', { name: 'Close' }).click();
    await eventually(() => expect(asked.modes).toEqual(['fullscreen', 'inline', 'fullscreen', 'inline']));
  });

  it.each([
    ['a document', REPORT, 'file:///depot-report.html', /^<!doctype html>.*Content-Security-Policy.*Dispatch/s],
    ['a diagram', CHAIN, 'file:///flowchart.svg', /^<svg[^>]* xmlns=.*Dispatch/s],
  ])('hands the host %s to download', async (_, source, uri, content) => {
    const { frame, asked } = await show('render_markdown', { source }, EVERYTHING);
    await frame.getByRole('button', { name: 'Download' }).click();
    await eventually(() => expect(asked.downloads).toHaveLength(1));
    expect(asked.downloads[0].contents[0].resource).toMatchObject({ uri, text: expect.stringMatching(content) });
  });

  it('leaves links to the host, and stays where it is', async () => {
    const { frame, asked } = await show('render_markdown', { source: REPORT }, EVERYTHING);
    await frame.locator('a[href^="#"]').first().click();
    await frame.getByRole('link', { name: 'the rota' }).click();
    await eventually(() => expect(asked.links).toEqual([{ url: 'https://example.invalid/rota' }]));
    expect(await frame.locator('h1').innerText()).toBe('Depot report');
    expect(asked.faults).toEqual([]);
  });
});
