import { expect, it } from 'vitest';
import { parseDocument } from '../../../../render/markdown/parse/index.ts';
import { UNICODE_GLYPHS } from '../../../../render/markdown/text/glyphs.ts';
import { blockStacker } from '../../../../render/markdown/text/stack.ts';

it('refuses a block that its enclosing blocks would take past the limit, before any of them is finished', () => {
  const { blocks } = parseDocument(`${'> '.repeat(40)}text`, false);
  const stack = blockStacker();
  const tall = Array.from({ length: 5000 }, () => []);
  let finished = 0;
  const context = {
    width: 1000,
    measure: (text) => text.length,
    glyphs: UNICODE_GLYPHS,
    inline: () => tall,
    blocks(...args) {
      const lines = stack(...args);
      finished++;
      return lines;
    },
  };
  expect(() => context.blocks(blocks, context)).toThrow('cells in a document');
  expect(finished).toBe(0);
});
