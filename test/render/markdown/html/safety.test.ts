import { describe, expect, it } from 'vitest';
import { DIRECTIVES } from '../../../../render/markdown/directives/index.ts';
import { renderMarkdownHTML } from '../../../../src/api/html.ts';
import { CHROMIUM } from '../../../support/browser.ts';
import { gallery } from '../../../support/gallery.ts';
import { fenced, startSite } from './site.ts';

/** Texts that would run script or fetch from `origin`, were they taken for markup. */
const markupTexts = (origin) => [
  '<script>ran=1</script>',
  `<img src=${origin}/img onerror=ran=1>`,
  `'><svg onload=ran=1><image href=${origin}/image>`,
  '" onfocus="ran=1" autofocus tabindex="0',
  `</style></title></code></pre><link rel=stylesheet href=${origin}/link>`,
  `<b style=background:url(${origin}/style) onclick=ran=1>x</b>`,
  `<iframe src=${origin}/frame></iframe><meta http-equiv=refresh content=0;url=${origin}/refresh>`,
  '[x](javascript:ran=1) <a href=JaVaScRiPt:ran=1>y</a> [z](java&#9;script:ran=1) <data:text/html,x>',
  `![x](${origin}/picture) ![y](javascript:ran=1)`,
];

/** A directive with `text` in its body and in every attribute that takes text. */
function filled({ name, attributes, body }, text) {
  const options = Object.entries(attributes).map(([key, { takes }]) =>
    takes === 'text' ? `:${key}: ${text}\n` : key === 'value' ? `:value: 5\n` : '',
  );
  return `:::${name}\n${options.join('')}${body === 'none' ? '' : `${text}: 5\n+ ${text}\n`}:::`;
}

const plainMarkdown = (text) => [
  `# ${text}`,
  text,
  `- [x] ${text}\n\n> ${text}`,
  `| ${text} |\n|---|\n| ${text} |`,
  `<table><tr><td colspan='${text}'>${text}</td></tr></table>`,
  `<details><summary>${text}</summary>\n\n${text}\n\n</details>`,
  `\`\`\`${text}\n${text}\n\`\`\`\n\n\`\`\`html\n${text}\n\`\`\``,
  `\`${text}\` :badge[${text}] [a](<b> '${text}') $\\x{${text}}$[^a]\n\n[^a]: ${text}\n\n$$\n${text}\n$$`,
];

/** What in a page could run or fetch. The page's own script, in its body, is not looked at. */
function liveParts() {
  const found = [];
  for (const element of document.querySelectorAll('main *')) {
    const name = element.localName;
    if (/^(?:script|img|image|iframe|link|meta|object|embed|form|use|foreignObject|video|audio|base)$/.test(name))
      found.push(name);
    if (name === 'style' && (!element.closest('svg') || /url\(|@import/i.test(element.textContent)))
      found.push(element.textContent);
    for (const { name: key, value } of element.attributes) {
      const address = key.endsWith('href') && new URL(value, location.href).protocol;
      const live = /^on|^src|^autofocus/.test(key) || (address && !/^(?:https?|mailto):$/.test(address));
      if (live || (/^(?:style|fill|stroke)$/.test(key) && /url\(/i.test(value))) found.push(`${key}=${value}`);
    }
  }
  return found;
}

describe.skipIf(!CHROMIUM)("an author's text on a page", () => {
  const site = startSite();

  /** With the policy set aside, so that it is the markup that is tested. */
  async function expectInert(source) {
    const { html } = await renderMarkdownHTML(source, { title: markupTexts(site.origin).join('') });
    const page = await site.open(html, { bypassCSP: true });
    expect(await page.evaluate(liveParts)).toEqual([]);
    expect(await page.evaluate('typeof ran')).toBe('undefined');
    expect(await page.title()).toContain('</title>');
    expect(site.requests).toEqual([]);
    return page;
  }

  it('runs and fetches nothing from any directive', async () => {
    const texts = markupTexts(site.origin);
    const page = await expectInert(DIRECTIVES.flatMap((one) => texts.map((text) => filled(one, text))).join('\n\n'));
    const shown = await page.locator('main').innerText();
    expect(shown.split('<script>ran=1</script>').length).toBeGreaterThan(DIRECTIVES.length);
  });

  it('runs and fetches nothing from plain markdown', async () => {
    const texts = markupTexts(site.origin);
    await expectInert([`---\ntitle: ${texts.join(' ')}\n---`, ...texts.flatMap(plainMarkdown)].join('\n\n'));
  });

  it('runs and fetches nothing from any type of diagram', async () => {
    const styled = `%%{init: {"themeCSS": "*{background:url(${site.origin}/css)}"}}%%\nflowchart TD\n  a --> b
      style a fill:url(${site.origin}/fill),background:url(${site.origin}/ground)
      click a "javascript:ran=1"\n  click b call ran()`;
    const diagrams = [...markupTexts(site.origin).flatMap((text) => Object.values(gallery(text))), styled];
    const page = await expectInert(diagrams.map(fenced).join('\n\n'));
    expect(await page.locator('.ip-diagram').count()).toBe(diagrams.length);
  });

  it('would be stopped by the policy, had it become markup', async () => {
    const { html } = await renderMarkdownHTML(fenced('flowchart LR\n  a --> b'));
    const slipped = `<script>ran=1</script><img src="${site.origin}/img" onerror="ran=1"><iframe src="${site.origin}/frame"></iframe>
      <p style="background:url(${site.origin}/style)">x</p><script src="${site.origin}/script"></script>`;
    const page = await site.open(html.replace('</main>', `${slipped}</main>`));
    expect(await page.evaluate('typeof ran')).toBe('undefined');
    expect(site.requests).toEqual([]);
    expect(site.complaints.join()).toContain('Content Security Policy');
  });
});
