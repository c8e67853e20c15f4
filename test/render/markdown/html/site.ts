import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { DIRECTIVES } from '../../../../render/markdown/directives/index.ts';
import { CHROMIUM } from '../../../support/browser.ts';
import { gallery } from '../../../support/gallery.ts';

/**
 * A browser and a loopback server for the tests of the enclosing suite. `open` serves a page and opens it in a context of
 * its own; `requests` lists all else that the server was asked for, and `complaints` what the page logged or threw.
 */
export function startSite() {
  const site = { origin: '', requests: [], complaints: [], open };
  let served = '';
  let browser = null;
  const server = createServer(({ url }, response) => {
    if (url !== '/' && url !== '/favicon.ico') site.requests.push(url);
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(url === '/' ? served : '');
  });
  async function open(html, options = {}) {
    served = html;
    site.requests.length = 0;
    site.complaints.length = 0;
    const context = await browser.newContext({ viewport: { width: 1000, height: 700 }, ...options });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    page.on('console', (message) => site.complaints.push(message.text()));
    page.on('pageerror', (error) => site.complaints.push(error.message));
    await page.goto(site.origin);
    return page;
  }
  beforeAll(async () => {
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    site.origin = `http://127.0.0.1:${server.address().port}`;
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });
  return site;
}

export const PHONE = { viewport: { width: 360, height: 700 } };

export const fenced = (diagram) => `:::mermaid\n${diagram}\n:::`;

export const EVERY_DIAGRAM = Object.values(gallery()).map(fenced).join('\n\n');

/** Every directive, every colour and all of plain markdown. */
export const EVERY_PART = [
  '---\nowner: harbour\n---',
  '### It starts low, and has no top heading',
  'A *b* **c** ~~d~~ `e` <kbd>f</kbd> <mark>g</mark> [a `link`](https://example.org) ![A quay](quay.png) [](empty.md) $x^2$.[^a]',
  '###### It skips levels',
  ...DIRECTIVES.map(({ example }) => example),
  ...['red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'gray'].map(
    (color) =>
      `:::stat{label="Berths" value=":badge[${color}]{color=${color}} 4" delta="-2" color=${color}}\n[More](more.md)\n:::`,
  ),
  ...['info', 'error', 'success'].map((type) => `:::callout{type=${type}}\n[A \`link\`](a.md), :badge[new]\n:::`),
  '| | Tide | Height |\n|---|---|--:|\n| Monday | high | 4.1 |\n| Tuesday | low |',
  '> A quotation with `code`.\n\n---\n\n3. Three\n4. Four\n   - [x] nested',
  `\`\`\`ts\n// A comment\nconst depth: number = sound("${'fathom '.repeat(30)}");\n\`\`\``,
  ':::diff{title="tide.ts"}\n@@ -1,2 +1,2 @@\n // Metres\n-const high = 4.1; // old\n+const high = 4.3; // new\n:::',
  `${'unbroken'.repeat(20)}\n\n:::nonsense\n:::`,
  fenced('flowchart LR\n  tides --> port[<a href="port.html">Port</a>]\n  click tides "#tides"'),
  '[^a]: A note.',
].join('\n\n');
