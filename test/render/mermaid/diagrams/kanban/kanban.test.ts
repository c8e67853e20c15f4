import { describe, expect, it } from 'vitest';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { codesOf, mended, textOf } from '../../../../support/charts.ts';
import { expectMended } from '../mistakes.ts';

const board = (card) => `kanban\n  Sown\n    ${card}`;

describe('a kanban board', () => {
  it('sets columns side by side, in even bands where they do not all fit', () => {
    const source = `kanban\n${['Sown', 'Growing', 'Ripe', 'Cut'].map((name) => `  ${name}\n    Winter barley`).join('\n')}`;
    expect(textOf(source)).toMatch(/^ Sown \(1\) +Growing \(1\) +Ripe \(1\) +Cut \(1\)$/m);
    expect(textOf(source, { width: 60 }).match(/^ \w.*/gm)).toEqual([
      expect.stringMatching(/Sown.*Growing \(1\)$/),
      expect.stringMatching(/Ripe.*Cut/),
    ]);
  });

  it.each([
    "rye[Rye]@{ ticket: F-7, assigned: 'Ann, Bo', priority: High }",
    "rye[Rye]@{\n ticket: F-7\n assigned: Ann, Bo\n priority: 'High'\n }",
  ])('shows the metadata of %j', (card) => {
    expect(textOf(board(card))).toMatch(/Rye.*F-7.*@Ann, Bo.*▲ High/s);
    expect(codesOf(board(card))).toEqual([]);
  });

  it('shows metadata that Mermaid hides, and says so', () => {
    expect(textOf(board('Rye@{ due: May }'))).toContain('due: May');
    expect(codesOf(board('Rye@{ due: May }'))).toEqual(['chart-misread']);
  });

  it('links a ticket only to a web address', () => {
    const svg = (base) =>
      renderMermaidSVG(`---\nconfig:\n  kanban:\n    ticketBaseUrl: '${base}'\n---\n${board('Rye@{ ticket: F-7 }')}`);
    expect(svg('https://example.com/t/#TICKET#')).toContain('href="https://example.com/t/F-7"');
    expect(svg('javascript:#TICKET#')).not.toContain('href');
  });
});

describe('a mistake in a kanban board', () => {
  it.each([
    ['Rye (winter) by the road', 'chart-unquoted', '["Rye (winter) by the road"]'],
    ['a[Rye (winter)]', 'chart-unquoted', 'a["Rye (winter)"]'],
    ["a[Rye] @{ assigned: 'Ann' }", 'chart-punctuation', "a[Rye]@{ assigned: 'Ann' }"],
    ['a[Rye]@{ assigned: @ann }', 'chart-unquoted', "a[Rye]@{ assigned: '@ann' }"],
  ])('%j is drawn as meant, and mended', (card, code, meant) => {
    expectMended(board(card), code, board(meant));
  });

  it.each([
    ['Sow rye (urgent)', '["Sow rye (urgent)"]'],
    ['a[Rye]@{ assignee: Ann }', "a[Rye]@{ assigned: 'Ann' }"],
    ['a[Rye]@{ ticket: 007 }', "a[Rye]@{ ticket: '007' }"],
  ])('%j keeps the words that Mermaid would lose', (card, meant) => {
    expect(codesOf(board(card))).toEqual(['chart-misread']);
    expect(mended(board(card))).toBe(board(meant));
    expect(textOf(board(card))).toBe(textOf(board(meant)));
  });

  it('moves a title to front matter', () => {
    expectMended(
      "kanban\ntitle Ann's fields\n  Sown\n    Rye",
      'mermaid-miswritten',
      `---\ntitle: 'Ann''s fields'\n---\n${board('Rye')}`,
    );
  });
});

it('reads full-width brackets round a label and round metadata, and leaves those in a sentence', () => {
  const written = "kanban\nLater\n  a［種まき（北）］＠｛ ticket：7，assigned：'Ann' ｝\n  Call ［Bo］ first";
  const meant = 'kanban\nLater\n  a["種まき（北）"]@{ ticket: 7, assigned: \'Ann\' }\n  Call ［Bo］ first';
  expect(textOf(written)).toBe(textOf(meant));
  expect(codesOf(written)).toEqual(['mermaid-miswritten']);
  expect(codesOf(meant)).toEqual([]);
});
