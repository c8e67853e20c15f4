import { describe, expect, it } from 'vitest';
import { DIAGRAM_TYPES } from '../../../../../render/mermaid/diagrams/index.ts';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { renderMermaidSVG, THEMES } from '../../../../../src/mermaid.ts';
import { CHROMIUM, openTab } from '../../../../support/browser.ts';
import { FLOWCHART } from '../../../../support/diagrams.ts';
import { gallery } from '../../../../support/gallery.ts';

const DIAGRAMS = Object.entries(gallery());
const NIGHT = { bg: '#101828', fg: '#f0e6d2' };
const RICH = { ...NIGHT, line: '#40a060', accent: '#ff8800', muted: '#a080c0', surface: '#203050', border: '#c04040' };

/** Runs in the page: the fill and the stroke that each element of a diagram shows, as channels. */
function shownColors(svg) {
  const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const channels = (color) => {
    pen.fillStyle = color;
    pen.fillRect(0, 0, 1, 1);
    return [...pen.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  };
  return [...svg.querySelectorAll('[fill]')]
    .flatMap((element) => [getComputedStyle(element).fill, getComputedStyle(element).stroke])
    .filter((color) => color !== 'none')
    .flatMap(channels);
}

/** The same from the attributes, which are all that a viewer without CSS variables has. */
function writtenColors(svg) {
  return [...svg.matchAll(/ (?:fill|stroke)="#(..)(..)(..)"/g)].flatMap(([, ...hex]) =>
    hex.map((pair) => Number.parseInt(pair, 16)),
  );
}

it('is tested with a valid diagram of every type', () => {
  const parsed = DIAGRAMS.map(([, source]) => parseDiagram(source));
  expect(new Set(parsed.map(({ type }) => type))).toEqual(new Set(DIAGRAM_TYPES));
  expect(parsed.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
});

describe.skipIf(!CHROMIUM)('in a browser', () => {
  const tab = openTab();

  async function expectToLookLike(svg, selector = 'svg') {
    const shown = await tab.page.$eval(selector, shownColors);
    const written = writtenColors(svg);
    expect(shown).toHaveLength(written.length);
    // Literal colours are rounded at each mix, and a browser's only once. Strengthening magnifies the difference.
    expect(shown.filter((channel, at) => Math.abs(channel - written[at]) > 4)).toEqual([]);
  }

  const setVariables = (selector, colors) =>
    tab.page.$eval(
      selector,
      (element, entries) => {
        for (const [name, color] of entries) element.style.setProperty(`--${name}`, color);
      },
      Object.entries(colors),
    );

  describe.each(DIAGRAMS)('%s', (_, source) => {
    const draw = (options) => renderMermaidSVG(source, options);

    it.each([
      ['--bg and --fg', NIGHT],
      ['all seven variables', RICH],
    ])('switches live by %s to what it would be drawn as', async (_, colors) => {
      const svg = draw();
      await tab.page.setContent(svg);
      await expectToLookLike(svg);
      await setVariables('svg', colors);
      await expectToLookLike(draw(colors));
    });

    it("follows the page's variables, even one that has the name of its own", async () => {
      const svg = draw({ bg: 'var(--paper)', fg: 'var(--ink)', accent: 'var(--accent)' });
      await tab.page.setContent(svg);
      await setVariables('body', { paper: NIGHT.bg, ink: NIGHT.fg, accent: RICH.accent });
      await expectToLookLike(draw({ ...NIGHT, accent: RICH.accent }));
    });
  });

  it("ignores the page's --border and --muted until a colour names one", async () => {
    const page = (svg) => `<body style="--border:#c04040;--muted:#a080c0">${svg}`;
    await tab.page.setContent(page(renderMermaidSVG(FLOWCHART)));
    await expectToLookLike(renderMermaidSVG(FLOWCHART));
    await tab.page.setContent(page(renderMermaidSVG(FLOWCHART, { line: 'var(--border)' })));
    await expectToLookLike(renderMermaidSVG(FLOWCHART, { line: '#c04040', border: '#c04040' }));
  });

  it('takes a variable from any rule that reaches the element', async () => {
    await tab.page.setContent(`<style>svg{--accent:#ff8800}</style>${renderMermaidSVG(FLOWCHART)}`);
    await expectToLookLike(renderMermaidSVG(FLOWCHART, { accent: '#ff8800' }));
  });

  it('keeps the diagrams of one page apart, and leaves the page alone', async () => {
    const svgs = [...DIAGRAMS, ...DIAGRAMS].map(([, source], at) =>
      renderMermaidSVG(source, Object.values(THEMES)[at % 15]),
    );
    await tab.page.setContent(`${svgs.join('')}<svg><rect class="ink-0" fill="#010203"/></svg>`);
    await setVariables('svg', NIGHT);
    svgs[0] = renderMermaidSVG(DIAGRAMS[0][1], NIGHT);
    for (const [at, svg] of [...svgs, ' fill="#010203"'].entries()) await expectToLookLike(svg, `svg >> nth=${at}`);
    expect(await tab.page.locator('[id]').count()).toBe(0);
  });

  it('is an image with a name and a description', async () => {
    await tab.page.setContent(renderMermaidSVG(`${FLOWCHART}accTitle: Orders\naccDescr: Paid orders ship`));
    expect(await tab.page.getByRole('img', { name: 'Orders' }).locator('desc').textContent()).toBe('Paid orders ship');
  });
});

it.each(DIAGRAMS)('describes a %s that has no description of its own', (_, source) => {
  expect(renderMermaidSVG(source)).toMatch(/^<svg [^>]*role="img"[^>]*>\s*<title>[^<]+<\/title>\s*<desc>[^<]*Harvest/);
});
