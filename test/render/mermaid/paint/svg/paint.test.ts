import { execaSync } from 'execa';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { resolveOptions } from '../../../../../render/mermaid/paint/svg/options.ts';
import { Sheet } from '../../../../../render/mermaid/paint/svg/sheet.ts';
import { mix } from '../../../../../render/theme/color.ts';
import { renderMermaidPNG, renderMermaidSVG, THEMES } from '../../../../../src/index.ts';
import { gallery } from '../../../../support/gallery.ts';
import { findProgram } from '../../../../support/programs.ts';

const RSVG = findProgram('rsvg-convert');
const GRAPH = 'flowchart TD\nsubgraph Barn\nA[Reap] -->|cart| B[Store]\nend';

/** Where each role shows in `GRAPH`. */
const PLACES = {
  text: /fill="(#\w+)">Reap/,
  'secondary text': /fill="(#\w+)">Barn/,
  'edge labels': /fill="(#\w+)">cart/,
  connectors: /class="edge".*? stroke="(#\w+)"/,
  arrowheads: /class="edge".*? fill="(#\w+)"/,
  'node fill': /class="node".*? fill="(#\w+)"/,
  'group header': /class="subgraph".*?<path.*? fill="(#\w+)"/,
  'inner strokes': /class="edge-label".*? stroke="(#\w+)"/,
  'node stroke': /class="node".*? stroke="(#\w+)"/,
};
const colorOf = (role, options) => PLACES[role].exec(renderMermaidSVG(GRAPH, options))[1];

describe('two colours', () => {
  const options = { bg: '#000000', fg: '#fafafa' };
  const gray = (percent) => mix(options.fg, percent, options.bg);

  it.each([
    ['text', 100],
    ['secondary text', 74],
    ['edge labels', 82],
    ['connectors', 72],
    ['arrowheads', 85],
    ['node fill', 3],
    ['group header', 5],
    ['inner strokes', 12],
    ['node stroke', 55],
  ])('give %s %i%% of the foreground', (role, percent) => {
    expect(colorOf(role, options)).toBe(gray(percent));
  });

  it('give what is faint 25%', () => {
    expect(new Sheet(resolveOptions(options)).hex('faint')).toBe(gray(25));
  });
});

it.each([
  ['line', 'connectors', []],
  ['accent', 'arrowheads', []],
  ['muted', 'edge labels', ['secondary text']],
  ['surface', 'node fill', ['text']],
  ['border', 'node stroke', []],
])('%s colours the %s, and leaves the other roles mixed', (option, role, tinted) => {
  const options = { [option]: '#c81e78' };
  expect(colorOf(role, options)).toBe('#c81e78');
  expect(Object.keys(PLACES).filter((one) => one !== role && colorOf(one, options) !== colorOf(one))).toEqual(tinted);
});

const RASTERISERS = {
  resvg: (source, options) => renderMermaidPNG(source, { ...options, scale: 2 }),
  librsvg: (source, options) =>
    execaSync(RSVG, ['--zoom', '2'], {
      input: renderMermaidSVG(source, options),
      encoding: 'buffer',
      stripFinalNewline: false,
    }).stdout,
};

describe.each(Object.entries(RASTERISERS).filter(([name]) => RSVG || name !== 'librsvg'))('drawn by %s', (_, draw) => {
  /** The colours of a picture as `#rrggbbaa`, the commonest first. */
  async function colorsOf(source, options) {
    const { data } = PNG.sync.read(Buffer.from(await draw(source, { padding: 8, ...options })));
    const counts = new Map();
    for (let at = 0; at < data.length; at += 4) {
      const pixel = data.readUInt32BE(at);
      counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1]).map(([pixel]) => `#${pixel.toString(16).padStart(8, '0')}`);
  }

  it.each(['zinc-light', 'dracula'])('every role of a graph has its colour in %s', async (name) => {
    const colors = await colorsOf(GRAPH, THEMES[name]);
    for (const role in PLACES) expect(colors, role).toContain(`${colorOf(role, THEMES[name])}ff`);
  });

  it.each(Object.entries(gallery()))('a %s has its background and its text, and nothing black', async (_, source) => {
    const colors = await colorsOf(source, THEMES.nord);
    expect(colors).toEqual(expect.arrayContaining(['#2e3440ff', '#d8dee9ff']));
    expect(colors).not.toContain('#000000ff');
  });

  it("a variable takes its fallback, and an author's colours hold", async () => {
    const source = `${GRAPH}\nstyle A fill:#ffcc00\nlinkStyle 0 stroke:#ff0000,stroke-width:3px`;
    const colors = await colorsOf(source, { bg: 'var(--paper, #102030)', fg: 'white' });
    expect(colors[0]).toBe('#102030ff');
    expect(colors).toEqual(expect.arrayContaining(['#ffcc00ff', '#ff0000ff']));
  });

  it.each([{ transparent: true }, { bg: 'transparent' }])('the background is clear with %o', async (options) => {
    expect((await colorsOf(GRAPH, options))[0]).toBe('#00000000');
  });
});
