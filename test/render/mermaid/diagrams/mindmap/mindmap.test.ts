import { describe, expect, it } from 'vitest';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { renderMermaidText } from '../../../../../src/mermaid.ts';
import { diagnose, expectMended } from '../mistakes.ts';
import { GARDEN } from './examples.ts';

const source = (body) => `mindmap\n${body}`;
const shapes = ({ shape, children }) => [shape, ...children.flatMap(shapes)];

describe('a mind map', () => {
  it.each([
    ['fan', { width: 80 }],
    ['tree-ascii', { width: 30, useAscii: true }],
  ])('looks like %s', async (name, options) => {
    await expect(`${renderMermaidText(GARDEN, options).text}\n`).toMatchFileSnapshot(`golden/${name}.txt`);
  });

  it('reads each shape', () => {
    expect(shapes(parseDiagram(GARDEN).model.root).join(' ')).toBe(
      'circle plain square rounded plain plain hexagon plain cloud bang square',
    );
    expect(diagnose(GARDEN)).toMatchObject([{ message: expect.stringContaining('"Watering" for an id') }]);
  });

  it('hangs a node with an odd indent under the nearest one that is indented less', () => {
    expect(renderMermaidText(source('a\n    b\n        c\n      d')).text).toBe('a ─── b ─┬─ c\n         ╰─ d');
  });

  it.each([
    ['mindmap-unquoted-label', 'a\n  call f(x) twice', 'a\n  ["call f(x) twice"]'],
    ['mindmap-unquoted-label', 'a((Tea (green) time))', 'a(("Tea (green) time"))'],
    ['mindmap-second-root', 'a\n  b\nc\n  d', 'a\n  b\n  c\n    d'],
    ['mermaid-ignored', 'a\n  b ::icon(fa fa-book)', 'a\n  b\n  ::icon(fa fa-book)'],
  ])('%s: draws %j as meant, and mends it', (code, body, meant) => {
    expectMended(source(body), code, source(meant));
  });

  it('refuses nesting past the limit', () => {
    const deep = Array.from({ length: 60 }, (_, at) => `${' '.repeat(at)}x`).join('\n');
    expect(() => diagnose(source(deep))).toThrow(/levels of nesting/);
  });
});
