import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { DIRECTIVES } from '../../../render/markdown/directives/index.ts';
import { BODIES } from '../../../src/hooks/reply/fences.ts';
import { freshScan, scanBatch } from '../../../src/hooks/reply/scan.ts';

/** Each batch gets its scan through JSON, as it does from the hook before. */
function piecesOf(batches) {
  let scan = freshScan();
  return batches.flatMap((batch, at) => {
    scan = JSON.parse(JSON.stringify(scan));
    return scanBatch(scan, batch, at === batches.length - 1);
  });
}

const linesOf = (reply) => reply.split(/(?<=\n)/);
const sourcesOf = (reply) => piecesOf(linesOf(reply)).flatMap(({ source }) => source ?? []);

describe('a mermaid fence', () => {
  it.each([
    ['at the top', 'Look:\n```mermaid\ngraph TD\n  a\n```\nDone'],
    ['of tildes', '~~~ Mermaid\ngraph TD\n  a\n~~~~\n'],
    ['that ends the reply', '```mermaid\ngraph TD\n  a\n```'],
    ['with CRLF', '```mermaid\r\ngraph TD\r\n  a\r\n```\r\n'],
    ['in a list item', '1. First\n\n   ```mermaid\n   graph TD\n     a\n   ```\n2. Second\n'],
    ['on the line of its marker', '- ```mermaid\n  graph TD\n    a\n  ```\n'],
    ['in a nested list', '- One\n    - Two\n      ```mermaid\n      graph TD\n        a\n      ```\n'],
    ['indented by a tab in a list', '1. One\n\t```mermaid\n\tgraph TD\n\t  a\n\t```\n'],
    ['in a quote', '> ```mermaid\n> graph TD\n>   a\n> ```\n'],
    ['after a code span of three backticks', '```x``` is code\n```mermaid\ngraph TD\n  a\n```\n'],
  ])('is found %s', (_, reply) => {
    expect(sourcesOf(reply)).toEqual(['graph TD\n  a\n']);
  });

  it.each([
    ['inside a longer fence', '````markdown\n```mermaid\ngraph TD\n```\n````\n'],
    ['inside a fence of tildes', '~~~\n```mermaid\ngraph TD\n```\n~~~\n'],
    ['inside indented code', 'Write:\n\n    ```mermaid\n    graph TD\n    ```\n'],
    ['inside code in a list', '- ````md\n  ```mermaid\n  graph TD\n  ```\n  ````\n'],
    ['that is never closed', '```mermaid\ngraph TD\n  a --> '],
    ['whose list item ends first', '- ```mermaid\n  graph TD\nThe end\n'],
  ])('is left alone %s', (_, reply) => {
    expect(sourcesOf(reply)).toEqual([]);
  });
});

describe('a directive', () => {
  it.each([
    ':::panel\nText\n:::\n',
    '::::columns\n:::col\nA\n:::\n:::col\nB\n:::\n::::\n',
    ':::panel\n:::callout\nEqual colons\n:::\n:::\n',
    ':::panel\n```md\n:::\n```\n:::\n',
    '::::code\n:::panel\n:::\n::::\n',
    ':::divider\n',
    ':::gauge\n:value: 3\n:::\n',
    '::::panel\n:::progress{value=1}\nNo closer above\n::::\n',
    ...DIRECTIVES.map(({ example }) => `${example}\n`).filter((example) => !/\n\n?:::[a-z]/.test(example)),
  ])('ends where its author meant: %j', (directive) => {
    expect(sourcesOf(`Before\n${directive}After\n`)).toEqual([directive]);
  });

  it('is given up as soon as it is closed, and text is not held at all', () => {
    const scan = freshScan();
    const counts = ['Text\n', ':::panel\n', 'Body\n', ':::\n', 'More\n'].map(
      (line) => scanBatch(scan, line, false).length,
    );
    expect(counts).toEqual([1, 0, 0, 1, 1]);
  });

  it.each(['```\n:::panel\nA\n:::\n```\n', ':::tabs\nA\n:::\n', '::: is a closer\n', '    :::panel\n    :::\n'])(
    'is not found in %j',
    (reply) => {
      expect(sourcesOf(reply)).toEqual([]);
    },
  );

  it('has the kind of body that its declaration gives it', () => {
    const kinds = { none: 'none', markdown: 'markdown', caption: 'markdown' };
    expect(BODIES).toEqual(Object.fromEntries(DIRECTIVES.map(({ name, body }) => [name, kinds[body] ?? 'literal'])));
  });
});

describe('any reply', () => {
  const margin = fc.constantFrom('', '', '', ' ', '  ', '   ', '    ', '- ', '1. ', '> ', '  - ', '> - ');
  const replyOf = (...texts) =>
    fc
      .array(fc.tuple(margin, fc.constantFrom(...texts)), { maxLength: 14 })
      .map((lines) => lines.map((line) => `${line.join('')}\n`).join(''));
  const MARKDOWN = ['```mermaid', '```', '```', '````', '~~~', 'text', 'text', '', '# Title'];

  it('comes out whole and in order, however it is cut into batches', () => {
    const reply = replyOf(...MARKDOWN, ':::panel', '::::columns', ':::divider', ':::code', ':::', '::::', '\t```');
    fc.assert(
      fc.property(reply, fc.nat(), (text, cut) => {
        const stopped = text.slice(0, text.length - (cut % 5));
        const pieces = piecesOf(linesOf(stopped));
        expect(pieces.map(({ written }) => written).join('')).toBe(stopped);
        expect(piecesOf([stopped, ''])).toEqual(pieces);
      }),
      { seed: 14, numRuns: 1000 },
    );
  });

  it('has just the diagrams that a CommonMark parser finds in it', () => {
    const parser = new MarkdownIt();
    const words = (source) => source.replace(/\s+/g, ' ').trim();
    fc.assert(
      fc.property(replyOf(...MARKDOWN), (text) => {
        const fences = parser.parse(text, {}).filter(({ info }) => info === 'mermaid');
        // A fence with a closer spans two lines more than its content.
        const closed = fences.filter(({ map, content }) => map[1] - map[0] === content.split('\n').length + 1);
        expect(sourcesOf(text).map(words)).toEqual(closed.map(({ content }) => words(content)));
      }),
      { seed: 14, numRuns: 3000 },
    );
  });
});
