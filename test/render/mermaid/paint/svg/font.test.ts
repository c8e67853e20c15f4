import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { CHROMIUM, openTab } from '../../../../support/browser.ts';
import { gallery } from '../../../../support/gallery.ts';

const TEXTS = {
  prose: 'Bring in the winter wheat before the weather turns and the lower meadow floods again',
  capitals: 'WWW MAXIMUM WORKLOAD 2048',
  CJK: '秋の収穫を倉庫へ運びます 가을 추수 秋收冬藏',
  emoji: '🌾 Reap 👩‍🌾 and ship 🚚🚚 ✅',
};

const INTER = ['400Regular', '500Medium', '600SemiBold', '700Bold'].map((cut) => {
  const file = new URL(import.meta.resolve(`@expo-google-fonts/inter/${cut}/Inter_${cut}.ttf`));
  return [cut.slice(0, 3), readFileSync(file, 'base64')];
});

/** Runs in the page: the texts that leave their node, their pill or the picture, or that cover another. */
function misplacedTexts() {
  const svg = document.querySelector('svg');
  const texts = [...svg.querySelectorAll('text')].map((text) => {
    const { left, right, top, bottom } = text.getBoundingClientRect();
    // A text's box includes the font's line gap, which holds no ink.
    return { text, left, right, top: top + 2, bottom: bottom - 2 };
  });
  const cover = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const isHeld = ({ text, left, right, top, bottom }) => {
    const shapes = [...(text.closest('.node, .edge-label, .subgraph') ?? svg).querySelectorAll('path, rect')];
    const holds = (point) =>
      shapes.some((one) => one.isPointInFill(point.matrixTransform(one.getScreenCTM().inverse())));
    return [left + 0.5, right - 0.5].every((x) => [top, bottom].every((y) => holds(new DOMPoint(x, y))));
  };
  return texts.filter((a) => !isHeld(a) || texts.some((b) => cover(a, b))).map(({ text }) => text.textContent);
}

describe.skipIf(!CHROMIUM)('in a browser', () => {
  const tab = openTab();

  beforeAll(() =>
    tab.page.evaluate(async (cuts) => {
      for (const [weight, data] of cuts) {
        document.fonts.add(await new FontFace('Inter', `url(data:font/ttf;base64,${data})`, { weight }).load());
      }
    }, INTER),
  );

  async function misplacedIn(svg) {
    await tab.page.evaluate((markup) => {
      document.body.innerHTML = markup;
    }, svg);
    return tab.page.evaluate(misplacedTexts);
  }

  describe.each(['Inter', 'No Such Grotesk'])('set in %s', (font) => {
    it.each(Object.keys(gallery()))('the labels of a %s lie in their shapes and clear of one another', async (type) => {
      for (const text of Object.values(TEXTS)) {
        expect(await misplacedIn(renderMermaidSVG(gallery(text)[type], { font, padding: 2 }))).toEqual([]);
      }
    });
  });

  it('would notice a label that is too large', async () => {
    const svg = renderMermaidSVG('flowchart LR\nA{Harvest}').replace('font-size="14"', 'font-size="22"');
    expect(await misplacedIn(svg)).toEqual(['Harvest']);
  });
});
