import { describe, expect, it } from 'vitest';
import { drawMarkdown } from '../../../render/markdown/text/render.ts';
import { screenOf } from '../../../render/text/screen.ts';
import { textOf } from '../../../render/text/span.ts';

async function rows(source, width, options) {
  const { lines } = await drawMarkdown(source, screenOf(width), options);
  return lines.map((line) => textOf(line).trimEnd());
}

const widest = (lines) => Math.max(...lines.map(({ length }) => length));
const CHAIN = `:::mermaid\nflowchart LR\n${'ABCDEF'.split('').join('[Harbour] --> ')}[Harbour]\n:::`;

describe('with a text width', () => {
  const draw = (source) => rows(source, 120, { textWidth: 40 });

  it.each(['tide '.repeat(40), '# Tides', ':::bar\nebb: 3\n:::', ':::gauge{value=3}', '```\nebb\n```'])(
    'keeps %j to it',
    async (source) => expect(await draw(source)).toEqual(await rows(source, 40)),
  );

  it('lets code, tables and diagrams take what they need', async () => {
    const long = 'tide '.repeat(14).trim();
    expect(widest(await draw(`\`\`\`\n${long}\n\`\`\``))).toBe(long.length + 4);
    expect(widest(await draw(`| a |\n|---|\n| ${long} |`))).toBe(long.length + 4);
    expect((await draw(CHAIN)).length).toBe(3);
  });

  it('widens the frames and columns round them, within the screen', async () => {
    const code = `\`\`\`\n${'tide '.repeat(40)}\n\`\`\``;
    const lines = await draw(`:::::panel\n::::columns\n:::col\n${code}\n:::\n:::col\n${code}\n:::\n::::\n:::::`);
    expect(new Set(lines.map(({ length }) => length)).size).toBe(1);
    expect(widest(lines)).toBeGreaterThan(100);
    expect(widest(lines)).toBeLessThanOrEqual(120);
  });
});

it('draws diagrams at their natural size on request, in frames that hold them', async () => {
  const lines = await rows(`::::panel\n${CHAIN}\n::::`, 40, { naturalDiagrams: true });
  expect(lines.map(({ length }) => length)).toEqual(Array(5).fill(widest(await rows(CHAIN, 90)) + 2));
});

it('lines up the values and changes of stats, whichever label wraps', async () => {
  const stat = (label, value) => `:::stat{label="${label}" value="${value}" delta="+1%"}\n:::`;
  const lines = await rows(`::::columns\n${stat('Boats', 12)}\n${stat('Tonnes landed since Monday', 340)}\n::::`, 44);
  expect(lines.filter((line) => /12.*340/.test(line) || /▲.*▲/.test(line))).toHaveLength(2);
});

it.each([
  [0.1, /^▇▁+$/],
  [47, /^▇+▁+$/],
  [99.9, /^▇+▁$/],
])('draws a meter at %d with its track against its fill', async (value, pattern) => {
  expect((await rows(`:::gauge{value=${value}}`, 30))[0]).toMatch(pattern);
});
