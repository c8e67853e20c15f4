import { describe, expect, it } from 'vitest';
import { RenderError, renderMermaidASCII, renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { CHROMIUM, openTab } from '../../../../support/browser.ts';
import { gallery } from '../../../../support/gallery.ts';

const SHOWN = `</text><script>&"'`;
const WRITTEN = '#60;/text#62;#60;script#62;#38;#34;#39;';
const DIAGRAMS = Object.entries(gallery(WRITTEN));
const SVG_TAGS = ['svg', 'title', 'desc', 'style', 'g', 'rect', 'circle', 'line', 'path', 'text', 'tspan'];
const BAD_VALUES = ['red" onload="mark()', 'red;}body{display:none', '</style><b>', 'url(tile.png)', 'var(--a,url(b))'];

/** Runs in the page. */
function parse([markup, type]) {
  const parsed = new DOMParser().parseFromString(markup, type);
  const elements = [...(parsed.body ?? parsed).querySelectorAll('*')];
  return {
    tags: [...new Set(elements.map((element) => element.localName))],
    attributes: [...new Set(elements.flatMap((element) => element.getAttributeNames()))],
    ids: elements.flatMap((element) => element.getAttribute('data-id') ?? []),
    text: [...parsed.querySelectorAll('text, pre')].map((element) => element.textContent).join(''),
  };
}

describe.skipIf(!CHROMIUM)('read by a browser', () => {
  const tab = openTab();

  /** Parses an SVG as XML, where a fault would add a `parsererror` element, and checks that it only draws. */
  async function inert(svg) {
    const parsed = await tab.page.evaluate(parse, [svg, 'image/svg+xml']);
    expect(SVG_TAGS).toEqual(expect.arrayContaining(parsed.tags));
    expect(parsed.attributes.filter((name) => /^on|href|^src$|^id$/.test(name))).toEqual([]);
    expect(svg).not.toMatch(/url\(|@import|@font-face/);
    await tab.page.setContent(svg);
    expect(tab.requests).toEqual([]);
    return parsed;
  }

  it.each(DIAGRAMS)('the labels of a %s are text in SVG', async (_, source) => {
    expect((await inert(renderMermaidSVG(source, { interactive: true }))).text).toContain(SHOWN);
  });

  it.each(DIAGRAMS)('the labels of a %s are text in the html colour mode', async (_, source) => {
    const html = renderMermaidASCII(source, { colorMode: 'html' });
    const { tags, attributes, text } = await tab.page.evaluate(parse, [`<pre>\n${html}</pre>`, 'text/html']);
    expect([tags, attributes]).toEqual([['pre', 'span'], ['style']]);
    expect(text).toBe(renderMermaidASCII(source, { colorMode: 'none' }));
    expect(text).toContain(SHOWN);
  });

  it.each(Object.entries(gallery('a\u0001b\ud800c\uffff')))(
    'a %s holds no character that XML forbids',
    async (_, source) => {
      expect((await inert(renderMermaidSVG(source))).text).toContain('ab\ufffdc');
    },
  );

  it('an id, a title and a description are text', async () => {
    const source = `erDiagram\naccTitle: </title><g>\naccDescr: </desc>&\n"a<b>&'c" ||--o{ D : has`;
    expect((await inert(renderMermaidSVG(source))).ids).toContain("a<b>&'c");
  });

  it('a script or an image is not followed', async () => {
    const source =
      'flowchart TD\nA["<img src=\'a.png\'> Barn"]\nB@{ img: "b.png" }\nclick A "javascript:mark()"\nclick B call mark()';
    expect((await inert(renderMermaidSVG(source))).text).toContain('Barn');
  });

  it.each(BAD_VALUES)('the style value %s stays out of the markup', async (value) => {
    const style = ['fill', 'stroke', 'color', 'stroke-width', 'stroke-dasharray', 'font-family'].map(
      (name) => `${name}:${value}`,
    );
    const styled = style.map((one) => `style A ${one}\nstyle S ${one}\nclassDef default ${one}\nlinkStyle 0 ${one}`);
    const sources = [
      `flowchart TD\nsubgraph S\nA --> B\nend\n${styled.join('\n')}`,
      `sequenceDiagram\nrect ${value}\nA->>B: hello\nend`,
      `---\nconfig:\n  themeVariables:\n    xyChart:\n      plotColorPalette: '${value}'\n---\nxychart\nbar [1]`,
    ];
    for (const source of sources) {
      // A statement that cannot be read is shown as text under the diagram.
      await inert(renderMermaidSVG(source).replaceAll(/(<(?:text|desc)\b[^>]*>)[^<]*/g, '$1'));
    }
  });
});

describe.each(BAD_VALUES)('the value %s', (value) => {
  it.each(['bg', 'fg', 'line', 'accent', 'muted', 'surface', 'border', 'font'])('is refused as %s', (option) => {
    expect(() => renderMermaidSVG('graph TD\nA', { [option]: value })).toThrow(new RegExp(`^${option} must be`));
  });

  it('is refused as a colour of text', () => {
    for (const key of ['fg', 'border', 'line', 'arrow', 'accent', 'bg', 'corner', 'junction']) {
      expect(() => renderMermaidASCII('graph TD\nA', { colorMode: 'html', theme: { [key]: value } })).toThrow(
        RenderError,
      );
    }
  });
});
