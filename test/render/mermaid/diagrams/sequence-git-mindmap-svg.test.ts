import { describe, expect, it } from 'vitest';
import { contrast, mix } from '../../../../render/theme/color.ts';
import { renderMermaidSVG, THEMES } from '../../../../src/mermaid.ts';
import { CHROMIUM, openTab } from '../../../support/browser.ts';
import { RELEASE } from './git-graph/examples.ts';
import { GARDEN } from './mindmap/examples.ts';
import { BAKERY, LIFETIMES } from './sequence/examples.ts';

const EXAMPLES = { BAKERY, LIFETIMES, RELEASE, RELEASE_TB: RELEASE.replace('gitGraph', 'gitGraph TB:'), GARDEN };

/** Runs in the page: the texts that leave the picture, cover another, or have a line or an outline through them. */
function faults() {
  const frame = document.querySelector('svg').getBoundingClientRect();
  const texts = [...document.querySelectorAll('text')].map((text) => {
    const { left, right, top, bottom } = text.getBoundingClientRect();
    return { text, left, right, top: top + 2, bottom: bottom - 2 };
  });
  const found = texts.filter(
    (a) => a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom,
  );
  found.push(
    ...texts.filter((a) =>
      texts.some((b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
    ),
  );
  for (const shape of document.querySelectorAll('path[stroke], rect[stroke], circle[stroke]')) {
    for (let at = 0; at < shape.getTotalLength(); at += 4) {
      const { x, y } = DOMPoint.fromPoint(shape.getPointAtLength(at)).matrixTransform(shape.getScreenCTM());
      const crossed = texts.find((a) => x > a.left && x < a.right && y > a.top && y < a.bottom);
      const uppermost =
        crossed &&
        document
          .elementsFromPoint(x, y)
          .find((one) => one === shape || one.matches(':not(text, tspan, [fill=none], [fill-opacity])'));
      if (
        crossed &&
        (uppermost === shape || uppermost?.compareDocumentPosition(shape) & Node.DOCUMENT_POSITION_FOLLOWING)
      )
        found.push(crossed);
    }
  }
  return [...new Set(found.map(({ text }) => text.textContent))];
}

describe.skipIf(!CHROMIUM)('in a browser', () => {
  const tab = openTab();

  it.each(Object.entries(EXAMPLES))('every text of %s stands clear', async (_, source) => {
    await tab.page.setContent(renderMermaidSVG(source, { padding: 2 }));
    expect(await tab.page.evaluate(faults)).toEqual([]);
  });
});

describe("an author's colour behind a sequence diagram", () => {
  it.each(['white', 'black', 'rgb(230, 240, 255)', 'rgba(255, 0, 0, 0.9)', 'navy'])(
    'leaves text legible: %s',
    (color) => {
      for (const theme of [THEMES['github-light'], THEMES['github-dark']]) {
        const svg = renderMermaidSVG(`sequenceDiagram\nrect ${color}\nA->>B: hello\nend`, theme);
        const [, opacity, wash] = /fill-opacity="([\d.]+)"[^>]* fill="(#\w+)"/.exec(svg);
        const [, ink] = /fill="(#\w+)">hello/.exec(svg);
        const ground = mix(wash, opacity * 100, theme.bg);
        expect(contrast(ink, ground)).toBeGreaterThan(7);
        expect(contrast(ground, theme.bg)).toBeGreaterThan(1.05);
      }
    },
  );
});

describe.each(Object.entries(EXAMPLES))('%s as SVG', (_, source) => {
  const area = (options) => {
    const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(renderMermaidSVG(source, options));
    return width * height;
  };

  it.each(['nodeSpacing', 'layerSpacing'])('grows with %s', (option) => {
    expect(area({ [option]: 200 })).toBeGreaterThan(area({}));
  });
});

it('points a merge at the branch that takes it', () => {
  const headsOf = (steps) =>
    renderMermaidSVG(`gitGraph\ncommit\nbranch side\ncommit\n${steps}`).match(
      /<path d="[^"]*Z" transform="translate\([^)]*/g,
    ) ?? [];
  const yOf = ([head]) => Number(head.split(' ').at(-1));
  expect(headsOf('')).toEqual([]);
  expect(yOf(headsOf('checkout main\nmerge side'))).toBeLessThan(
    yOf(headsOf('checkout main\ncommit\ncheckout side\nmerge main')),
  );
});
