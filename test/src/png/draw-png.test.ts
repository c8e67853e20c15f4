import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { drawSvg } from '../../../render/mermaid/pipeline/draw-svg.ts';
import { distPath } from '../../../src/files/assets.ts';
import { renderMermaidPNG, THEMES } from '../../../src/index.ts';
import { drawPng } from '../../../src/png/draw-png.ts';
import { openFont } from '../../../src/png/font-file.ts';
import { systemFonts } from '../../../src/png/system-fonts.ts';
import { SEQUENCE } from '../../support/diagrams.ts';

const read = (png) => PNG.sync.read(Buffer.from(png));
const saying = (text) => `sequenceDiagram\n  A->>B: ${text}`;
const codesOf = async (...args) => (await drawPng(...args)).diagnostics.map(({ code }) => code);

describe('renderMermaidPNG', () => {
  it("is twice the SVG's size, on the theme's background", async () => {
    const { width, height } = drawSvg(SEQUENCE);
    const picture = read(await renderMermaidPNG(SEQUENCE, THEMES.nord));
    expect([picture.width, picture.height]).toEqual([2 * width, 2 * height]);
    expect(picture.data.toString('hex', 0, 4)).toBe('2e3440ff');
  });

  it('takes a scale and a transparent background', async () => {
    const picture = read(await renderMermaidPNG(SEQUENCE, { scale: 1, transparent: true }));
    expect(picture.width).toBe(drawSvg(SEQUENCE).width);
    expect(picture.data[3]).toBe(0);
  });

  it('draws the letters of a label', async () => {
    expect(await renderMermaidPNG(saying('ab'))).not.toEqual(await renderMermaidPNG(saying('ba')));
  });

  it.runIf(process.env.CI || systemFonts().some((font) => font.has(0x65e5)))(
    "draws other scripts with the system's fonts",
    async () => {
      expect(await codesOf(saying('日本'))).toEqual([]);
      expect(await renderMermaidPNG(saying('日本'))).not.toEqual(await renderMermaidPNG(saying('本日')));
    },
  );

  it.each([
    ['🚀', '✅'],
    ['👩‍💻', '👩‍🚀'],
  ])('draws %s and %s, not two empty boxes, even beside a ligature or a missing glyph', async (one, other) => {
    expect(await codesOf(saying(one))).toEqual([]);
    for (const before of ['a -> b', '\u{10fffd}']) {
      expect(await renderMermaidPNG(saying(`${before} ${one}`))).not.toEqual(
        await renderMermaidPNG(saying(`${before} ${other}`)),
      );
    }
  });

  it.runIf(process.env.CI || systemFonts().some((font) => font.has(0x633)))(
    'draws right-to-left words, not empty boxes, beside a glyph of another font',
    async () => {
      // A missing letter is the same box whichever it is, and these two words measure the same.
      for (const rest of ['🚀', '-> 🚀 لا']) {
        expect(await renderMermaidPNG(saying(`سلام ${rest}`))).not.toEqual(
          await renderMermaidPNG(saying(`كلام ${rest}`)),
        );
      }
    },
  );

  it('fits maxWidth, at its scale, and draws links', async () => {
    const linked = (click) => `flowchart LR\nSow --> Water --> Weed --> Reap --> Thresh\n${click}`;
    expect(read(await renderMermaidPNG(linked(''), { maxWidth: 300 })).width).toBeLessThanOrEqual(600);
    expect(await renderMermaidPNG(linked('click Sow "/sow"'))).not.toEqual(await renderMermaidPNG(linked('')));
  });

  it.runIf(process.env.CI || systemFonts().some((font) => font.has(0x5e9)))(
    'starts a right-to-left label at the right, whether or not one font has all of it',
    async () => {
      for (const rest of ['', ' 🚀']) {
        // Only the first word is red in the one, and only the last in the other.
        const redAt = async (label) => {
          const { data, width } = read(
            await renderMermaidPNG(`flowchart TD\nA["${label}${rest}"]`, { accent: '#e00000' }),
          );
          return (data.findIndex((_, at) => at % 4 === 0 && data[at] > 150 && data[at + 1] < 60) / 4) % width;
        };
        expect(await redAt("<a href='/'>שלח</a> PDF ללקוח")).toBeGreaterThan(
          await redAt("שלח PDF <a href='/'>ללקוח</a>"),
        );
      }
    },
  );

  it('warns of a character or a font that the machine lacks', async () => {
    expect(await codesOf(saying('\u{10fffd}'))).toEqual(['png-missing-glyphs']);
    expect(await codesOf(SEQUENCE, { font: 'No Such Grotesk' })).toEqual(['png-missing-font']);
  });

  it('shrinks to the room that it has, and refuses where nothing would be legible', async () => {
    const whole = await drawPng(SEQUENCE);
    const room = { pixels: 1e9, side: 1e6, bytes: whole.png.length * 0.7 };
    expect((await drawPng(SEQUENCE, {}, room)).png.length).toBeLessThanOrEqual(room.bytes);
    await expect(drawPng(SEQUENCE, {}, { ...room, side: 10 })).rejects.toThrow('too large for a PNG');
  });
});

describe('openFont', () => {
  it('knows the family and the glyphs of a font, and passes over what is none', () => {
    const font = openFont(distPath('fonts/Inter_400Regular.ttf'));
    expect(font.families).toContain('Inter');
    expect(Array.from('aéЖ日', (char) => font.has(char.codePointAt(0)))).toEqual([true, true, true, false]);
    expect(openFont(distPath('fonts/Inter-OFL.txt'))).toBeUndefined();
  });
});
