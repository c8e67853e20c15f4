import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { renderMermaidText } from '../../../../../src/mermaid.ts';
import { cellsOf, readMessages } from './read-back.ts';

const NAMES = [
  'Kiln',
  'Glaze Room',
  'Potter',
  '窯元の倉庫',
  'ClayMixer',
  'Drying Rack Two',
  'Shop',
  'Van',
  'Till',
  'Wheel',
];
const WORDS = ['fire', 'the', 'bowls', 'slowly', 'overnight', 'stack', '釉薬', 'cool', 'a', 'inspect'];
const ARROWS = {
  '->>': ['none', 'filled'],
  '-->>': ['none', 'filled'],
  '->': ['none', 'none'],
  '-->': ['none', 'none'],
  '-x': ['none', 'cross'],
  '--)': ['none', 'open'],
  '<<->>': ['filled', 'filled'],
};
const BLOCKS = [['loop'], ['alt', 'else'], ['par', 'and'], ['critical', 'option'], ['opt'], ['rect']];

const words = fc.array(fc.constantFrom(...WORDS), { maxLength: 9 });
const lane = fc.nat(NAMES.length - 1);
const { steps } = fc.letrec((tie) => ({
  message: fc.record({
    from: lane,
    to: lane,
    arrow: fc.constantFrom(...Object.keys(ARROWS)),
    sign: fc.constantFrom('', '', '+'),
    words,
  }),
  note: fc.record({ place: fc.constantFrom('over', 'left of', 'right of'), from: lane, to: lane, words }),
  block: fc.record({ keywords: fc.constantFrom(...BLOCKS), words, first: tie('steps'), second: tie('steps') }),
  steps: fc.array(
    fc.oneof(
      { maxDepth: 2, depthIdentifier: 'nesting' },
      { weight: 5, arbitrary: tie('message') },
      tie('note'),
      tie('block'),
    ),
    { maxLength: 5, depthIdentifier: 'nesting' },
  ),
}));
const diagrams = fc.record({ count: fc.integer({ min: 1, max: NAMES.length }), steps });

/** The source of a diagram, and the messages that it holds. Each text ends in a word of its own, such as `m3`. */
function written({ count, steps }) {
  const lines = [
    'sequenceDiagram',
    ...NAMES.slice(0, count).map((name, at) => `${at % 3 ? 'participant' : 'actor'} p${at} as ${name}`),
  ];
  const messages = [];
  const texts = [];
  const text = (step) => {
    texts.push([...step.words, `m${texts.length}z`]);
    return texts.at(-1).join(' ');
  };
  const write = (step) => {
    const [from, to] = [step.from % count, step.to % count];
    if (step.arrow) {
      lines.push(`p${from}${step.arrow}${step.sign}p${to}: ${text(step)}`);
      messages.push({ from, to, arrow: step.arrow, mark: texts.at(-1).at(-1) });
    } else if (step.place) {
      lines.push(`Note ${step.place} p${from}${step.place === 'over' ? `,p${to}` : ''}: ${text(step)}`);
    } else {
      for (const [at, keyword] of step.keywords.entries()) {
        lines.push(keyword === 'rect' ? 'rect pink' : `${keyword} ${text(step)}`);
        (at ? step.second : step.first).forEach(write);
      }
      lines.push('end');
    }
  };
  steps.forEach(write);
  return { source: lines.join('\n'), messages, texts };
}

function expectMessage(drawn, { from, to, arrow, mark }, rows) {
  const names = [Math.min(from, to), Math.max(from, to)].map((at) => NAMES[at].replaceAll(' ', ''));
  expect(drawn.names).toEqual(names);
  if (from === to) return;
  expect(drawn.heads).toEqual(from < to ? ARROWS[arrow] : ARROWS[arrow].toReversed());
  if (drawn.dotted !== undefined) expect(drawn.dotted).toBe(arrow.includes('--'));
  expect(rows[drawn.y - 1]).toContain(mark);
}

describe('a drawn sequence diagram, read back', () => {
  it('has every arrow between the right lifelines, in order, right under its label', () => {
    let drawings = 0;
    const property = fc.property(diagrams, fc.integer({ min: 36, max: 130 }), (diagram, width) => {
      const { source, messages } = written(diagram);
      const { text, form } = renderMermaidText(source, { width });
      if (form === 'outline') return;
      drawings++;
      const drawn = readMessages(text);
      expect(drawn).toHaveLength(messages.length);
      for (const [at, message] of messages.entries()) expectMessage(drawn[at], message, cellsOf(text));
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
    expect(drawings).toBeGreaterThan(185);
  });

  it('keeps within any width from 20 up and loses no word, in Unicode and in ASCII', () => {
    const property = fc.property(
      diagrams,
      fc.integer({ min: 20, max: 90 }),
      fc.boolean(),
      (diagram, width, useAscii) => {
        const { source, texts } = written(diagram);
        const { text, diagnostics } = renderMermaidText(source, { width, useAscii });
        expect(Math.max(...text.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
        for (const word of ['overnight', 'bowls', '薬', ...texts.map((one) => one.at(-1))]) {
          expect(text.split(word).length).toBe(source.split(word).length);
        }
        if (useAscii) expect(text).toMatch(/^[\n -~\u3040-\u9fff]*$/);
        expect(diagnostics.filter(({ code }) => !code.startsWith('diagram-'))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
