import { stripVTControlCharacters } from 'node:util';
import * as peer from 'beautiful-mermaid';
import { build } from 'esbuild';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as library from '../../src/mermaid.ts';
import { CHROMIUM, openTab } from '../support/browser.ts';
import { FLOWCHART } from '../support/diagrams.ts';
import { gallery } from '../support/gallery.ts';

const { renderMermaidASCII, renderMermaidSVG } = library;
const DIAGRAMS = Object.entries(gallery());

it('exports every name that beautiful-mermaid does', async () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(Object.keys(peer)));
  const svg = renderMermaidSVG(FLOWCHART, { padding: 3 });
  expect(library.renderMermaidSync(FLOWCHART, { padding: 3 })).toBe(svg);
  await expect(library.renderMermaid(FLOWCHART, { padding: 3 })).resolves.toBe(svg);
  await expect(library.renderMermaidSVGAsync('no diagram')).rejects.toThrow(library.RenderError);
  expect(library.renderMermaidAscii(FLOWCHART)).toBe(renderMermaidASCII(FLOWCHART));
});

describe('the options of renderMermaidSVG', () => {
  const sizeOf = (source, options) => /viewBox="0 0 (\d+) (\d+)"/.exec(renderMermaidSVG(source, options)).slice(1);
  const growth = (source, options) => sizeOf(source, options).map((side, at) => side - sizeOf(source)[at]);

  it('have the documented defaults', () => {
    const defaults = { font: 'Inter', transparent: false, padding: 40, thoroughness: 3, interactive: false };
    const spacings = { nodeSpacing: 24, layerSpacing: 40, componentSpacing: 24 };
    for (const [, source] of DIAGRAMS) {
      expect(renderMermaidSVG(source, { ...library.DEFAULTS, ...defaults, ...spacings })).toBe(
        renderMermaidSVG(source),
      );
    }
  });

  it.each(DIAGRAMS)('pad a %s, name its font and clear its background', (_, source) => {
    expect(growth(source, { padding: 50 })).toEqual([20, 20]);
    expect(renderMermaidSVG(source, { font: 'IBM Plex Sans, serif' })).toContain(`font-family="'IBM Plex Sans',serif,`);
    const ground = /<\/style>\n<rect width/;
    expect(renderMermaidSVG(source)).toMatch(ground);
    expect(renderMermaidSVG(source, { transparent: true })).not.toMatch(ground);
  });

  it.each([
    ['nodeSpacing', 'graph TD\nA --> B & C', [76, 0]],
    ['nodeSpacing', 'graph LR\nA --> B & C', [0, 76]],
    ['layerSpacing', 'graph TD\nA --> B --> C', [0, 120]],
    ['layerSpacing', 'stateDiagram-v2\nA --> B', [0, 60]],
    ['layerSpacing', 'classDiagram\ndirection LR\nA <|-- B', [60, 0]],
    ['componentSpacing', 'graph TD\nA --> B\nC --> D', [76, 0]],
  ])('set %s in %j', (option, source, grown) => {
    expect(growth(source, { [option]: 100 })).toEqual(grown);
  });

  it('try more orders with more thoroughness', () => {
    const edges = Array.from({ length: 40 }, (_, at) => `a${at % 17} --> b${(at * 5) % 13}`);
    const tangle = `graph TD\n${edges.join('\n')}`;
    expect(renderMermaidSVG(tangle, { thoroughness: 7 })).not.toBe(renderMermaidSVG(tangle, { thoroughness: 1 }));
  });

  it('add tooltips to an XY chart when interactive', () => {
    expect(renderMermaidSVG(gallery().xychart)).not.toContain(':hover');
    expect(renderMermaidSVG(gallery().xychart, { interactive: true })).toContain(':hover');
  });

  it.each([{ padding: -1 }, { nodeSpacing: Number.NaN }, { layerSpacing: 1e9 }, { thoroughness: 8 }])(
    'refuse %o',
    (options) => {
      expect(() => renderMermaidSVG(FLOWCHART, options)).toThrow(Object.keys(options)[0]);
    },
  );
});

describe('linkStyle', () => {
  it.each(['graph TD', 'stateDiagram-v2'])('styles edges by index, over the default, in a %s', (header) => {
    const styles = 'linkStyle 0,2 stroke:#ff0000,stroke-width:3px\nlinkStyle default stroke:#0000ff';
    const svg = renderMermaidSVG(`${header}\nA --> B\nB --> C\nC --> D\n${styles}`);
    const strokes = Array.from(svg.matchAll(/class="edge".*? stroke="(.*?)" stroke-width="(.*?)"/g), (one) =>
      one.slice(1).join(' '),
    );
    expect(strokes).toEqual(['#ff0000 3', '#0000ff 1.5', '#ff0000 3']);
  });
});

describe('the options of renderMermaidASCII', () => {
  const draw = (source, options) => renderMermaidASCII(source, { colorMode: 'none', ...options });
  afterEach(() => vi.unstubAllEnvs());

  it.each(DIAGRAMS)('draw a %s in ASCII alone', (_, source) => {
    expect(draw(source)).toMatch(/[^\n -~]/);
    expect(draw(source, { useAscii: true })).toMatch(/^[\n -~]+$/);
  });

  it.each([
    [undefined, 5],
    [9, 9],
  ])('leave, for paddings of %s, %i columns or rows between boxes', (padding, gap) => {
    expect(/┐( +)┌/.exec(draw('graph LR; A --> B', { paddingX: padding }))[1]).toHaveLength(gap);
    const rows = draw('graph TD; A --> B', { paddingY: padding }).split('\n');
    expect(rows.findLastIndex((row) => row.includes('┌')) - rows.findIndex((row) => row.includes('└')) - 1).toBe(gap);
  });

  it.each([
    [undefined, 1],
    [0, 0],
    [3, 3],
  ])('leave, for a boxBorderPadding of %s, %i cells beside a label', (boxBorderPadding, cells) => {
    const space = ' '.repeat(cells);
    expect(draw('graph TD; Barn', { boxBorderPadding })).toContain(`│${space}Barn${space}│`);
  });

  it.each([
    ['ansi16', '\u001b[34m'],
    ['ansi256', '\u001b[38;5;'],
    ['truecolor', '\u001b[38;2;59;130;246m'],
    ['html', '<span style="color:#3b82f6">'],
  ])('colour the same drawing in %s', (colorMode, code) => {
    const colored = draw(FLOWCHART, { colorMode });
    expect(colored).toContain(code);
    expect(stripVTControlCharacters(colored).replace(/<.*?>/g, '')).toBe(draw(FLOWCHART));
  });

  it('choose the colour mode from the environment by default', () => {
    vi.stubEnv('NO_COLOR', '');
    vi.stubEnv('FORCE_COLOR', '3');
    expect(renderMermaidASCII(FLOWCHART)).toBe(draw(FLOWCHART, { colorMode: 'truecolor' }));
    vi.stubEnv('NO_COLOR', '1');
    expect(renderMermaidASCII(FLOWCHART, { colorMode: 'auto' })).toBe(draw(FLOWCHART));
  });

  const FAN = 'graph TD; A --> B & C';
  it.each([
    ['fg', FAN, /^[ABC]+$/],
    ['border', FAN, /^[┌┐└┘─│┬]+$/],
    ['line', FAN, /^[┌┐└┘─│┴├┤]+$/],
    ['arrow', FAN, /^▼+$/],
    ['corner', FAN, /^[┌┐└┘┴├┤]+$/],
    ['junction', FAN, /^[┬┴]+$/],
    ['accent', 'xychart-beta\nbar [2, 4]', /^[▁-█]+$/],
  ])("paint their own part with the theme's %s", (key, source, glyphs) => {
    const html = draw(source, { colorMode: 'html', theme: { [key]: '#c81e78' } });
    const painted = Array.from(html.matchAll(/color:#c81e78[^>]*>([^<]*)/g), ([, text]) => text);
    expect(painted.join('').replaceAll(' ', '')).toMatch(glyphs);
  });

  it("mix the lines into the theme's bg", () => {
    const html = draw(FAN, { colorMode: 'html', theme: { fg: '#c8c8c8', bg: '#000064' } });
    expect(html).toContain('color:#646496');
  });
});

describe.skipIf(!CHROMIUM)('bundled for a browser', () => {
  const tab = openTab();

  it('draws every type as it does in Node, and text as HTML', async () => {
    const options = { bundle: true, platform: 'browser', globalName: 'inkpane', write: false };
    const { outputFiles } = await build({ entryPoints: ['src/mermaid.ts'], ...options });
    await tab.page.addScriptTag({ content: outputFiles[0].text });
    for (const [, source] of DIAGRAMS) {
      const drawn = await tab.page.evaluate(
        (text) => [inkpane.renderMermaidSVG(text), inkpane.renderMermaidASCII(text)],
        source,
      );
      expect(drawn).toEqual([renderMermaidSVG(source), renderMermaidASCII(source, { colorMode: 'html' })]);
    }
  });
});
