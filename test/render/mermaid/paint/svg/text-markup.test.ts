import { describe, expect, it } from 'vitest';
import { drawSvg } from '../../../../../render/mermaid/pipeline/draw-svg.ts';
import { renderMermaidSVG, renderMermaidText } from '../../../../../src/mermaid.ts';
import { CHROMIUM, openTab } from '../../../../support/browser.ts';

const LINKED = [
  'flowchart TD\nclick A "URL" "Tip" _blank\nA[Reap]',
  'flowchart TD\nA[Reap]\nclick A href "URL"',
  `flowchart TD\nA["Go <a href='URL'>Reap</a> now"]`,
  'classDiagram\nclass Reap\nlink Reap "URL"',
  'stateDiagram-v2\nReap\nclick Reap href "URL"',
  'gantt\nReap :a, 2031-08-01, 9d\nclick a href "URL"',
  'sequenceDiagram\nparticipant A\nlink A: Reap @ URL',
];
const hrefsOf = (svg) => Array.from(svg.matchAll(/<a href="([^"]*)"/g), ([, href]) => href);

describe.each(LINKED)('the link in %j', (source) => {
  it.each(['https://example.com/a', 'mailto:farm@example.com', '../notes.html'])('leads to %s', (address) => {
    const svg = renderMermaidSVG(source.replace('URL', address));
    expect(hrefsOf(svg)).toEqual([address]);
    expect(svg).toContain('text-decoration="underline"');
  });

  it.each(['javascript:reap', 'JaVa\tScript:reap', 'data:text/html,x', 'file:///etc/passwd'])(
    'is none for %j',
    (address) => {
      const svg = renderMermaidSVG(source.replace('URL', address));
      expect([hrefsOf(svg), svg.includes('underline'), svg.includes('Reap')]).toEqual([[], false, true]);
    },
  );
});

it('says why a click is no link, and makes none of a callback', () => {
  const codesOf = (click) => drawSvg(`flowchart TD\nA\n${click}`).diagnostics.map(({ code }) => code);
  expect([codesOf('click A "javascript:reap"'), codesOf('click A reap "Tip"')]).toEqual([['mermaid-ignored'], []]);
  expect(hrefsOf(renderMermaidSVG('classDiagram\nclass A\ncallback A "reap"\nclick A call reap() "Tip"'))).toEqual([]);
});

it('gives a terminal no relative link', () => {
  const isLinked = (address) =>
    renderMermaidText(`flowchart TD\nA["<a href='${address}'>Reap</a>"]`, { colorMode: 'ansi16' }).text.includes(']8;');
  expect([isLinked('https://example.com'), isLinked('notes.html')]).toEqual([true, false]);
});

describe.skipIf(!CHROMIUM)('in a browser', () => {
  const tab = openTab();

  it('a click anywhere on a linked node follows the link', async () => {
    await tab.page.setContent(renderMermaidSVG('flowchart TD\nA[Reap]\nclick A "#reap"'));
    await tab.page.getByRole('link', { name: 'Reap' }).click({ position: { x: 6, y: 6 } });
    expect(tab.page.url()).toMatch(/#reap$/);
  });

  it.each([
    ['שלח PDF ללקוח!', true],
    ['API جديد للخادم', true],
    ['Send שלום now', false],
  ])('%s reads from the right: %s', async (label, fromRight) => {
    // A slice's name is anchored at its left, beside its swatch.
    await tab.page.setContent(renderMermaidSVG(`pie\n"${label}" : 1`));
    const { first, last, shift } = await tab.page.locator('text', { hasText: label }).evaluate((text) => ({
      first: text.getExtentOfChar(0).x,
      last: text.getExtentOfChar(text.getNumberOfChars() - 1).x,
      shift: text.getBBox().x - text.getAttribute('x'),
    }));
    expect(first > last).toBe(fromRight);
    expect(Math.abs(shift)).toBeLessThan(2);
  });
});
