import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { mend } from '../../../../render/diagnostics/fix.ts';
import { renderMermaidSVG, renderMermaidText } from '../../../../src/mermaid.ts';
import { RELEASE } from './git-graph/examples.ts';
import { GARDEN } from './mindmap/examples.ts';
import { diagnose } from './mistakes.ts';
import { BAKERY, LIFETIMES } from './sequence/examples.ts';

const SCRAPS = [
  '',
  '\n',
  '\nend\n',
  '\nelse ',
  '\nloop ',
  '\nbox ',
  ';',
  ':',
  '"',
  '(',
  ')',
  '[',
  '-',
  '->>',
  '<-',
  '#',
  '%%',
  ',',
  ' ',
  '漢',
  '\u001b',
  '<br>',
  '@{',
];
const mutations = fc.array(fc.record({ at: fc.nat(), cut: fc.nat(12), scrap: fc.constantFrom(...SCRAPS) }), {
  minLength: 1,
  maxLength: 6,
});

/** Changes anything but the first line, so that the diagram keeps its type. */
function mutated(source, changes) {
  const start = source.indexOf('\n') + 1;
  const body = changes.reduce((text, { at, cut, scrap }) => {
    const place = at % (text.length + 1);
    return text.slice(0, place) + scrap + text.slice(place + cut);
  }, source.slice(start));
  return source.slice(0, start) + body;
}

describe.each(Object.entries({ BAKERY, LIFETIMES, RELEASE, GARDEN }))('mangled copies of %s', (_, example) => {
  it('are drawn within the width and as sound SVG, and their fixes come to an end', () => {
    const property = fc.property(mutations, fc.integer({ min: 20, max: 90 }), (changes, width) => {
      const source = mutated(example, changes);
      const { text } = renderMermaidText(source, { width });
      expect(Math.max(...text.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
      expect(text).not.toContain('\u001b');
      expect(renderMermaidSVG(source)).not.toMatch(/NaN|Infinity|undefined|(?:width|height)="-/);
      expect(diagnose(mend(source, diagnose)).filter(({ fix }) => fix)).toEqual([]);
    });
    fc.assert(property, { seed: 6, numRuns: 80 });
  });
});
