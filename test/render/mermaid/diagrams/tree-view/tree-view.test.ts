import { describe, expect, it } from 'vitest';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { codesOf, mended, textOf } from '../../../../support/charts.ts';
import { expectMended } from '../mistakes.ts';

const TREE = 'farm/\n├── barn/\n│   └── hay.txt\n└── gate.md';

describe('a tree view', () => {
  it.each([
    ['indents', '  farm/\n    barn/\n        hay.txt\n    "gate.md"'],
    ['guides', TREE],
    ['heavy guides', 'farm/\n┣━ barn/\n┃  ┗━ hay.txt\n┃\n┗━ gate.md'],
  ])('nests by %s', (_, body) => {
    expect(textOf(`treeView-beta\n${body}`)).toBe(TREE);
    expect(codesOf(`treeView-beta\n${body}`)).toEqual([]);
  });

  it('shows names as they are written', () => {
    expect(textOf('treeView-beta\n<b>__init__</b>.py\n**/*.ts\nnote #1.txt')).toBe(
      '<b>__init__</b>.py\n**/*.ts\nnote #1.txt',
    );
  });

  it('sets descriptions in a column, or under their names where there is no room', () => {
    const source = 'treeView-beta\nfarm/ ## all of it\n  machinery.csv :::highlight icon(file) ## what we own';
    expect(textOf(source)).toBe('farm/                all of it\n└── machinery.csv ◄  what we own');
    expect(textOf(source, { width: 24 })).toBe('farm/\n│ all of it\n└── machinery.csv ◄\n      what we own');
  });

  it('draws icons where they are asked for', () => {
    const icons = (source) => renderMermaidSVG(source).match(/scale\(/g)?.length ?? 0;
    expect(icons('treeView-beta\nfarm/')).toBe(0);
    expect(icons('treeView-beta\nfarm/ icon(folder)')).toBe(1);
    expect(icons("%%{init: {'treeView': {'showIcons': true}}}%%\ntreeView-beta\nfarm/\n  barn/ icon(none)")).toBe(1);
  });
});

describe('a mistake in a tree view', () => {
  it.each([
    ['farm/\n|-- barn/\n|   `-- hay.txt\n`-- gate.md', TREE],
    ['gate.md   # keep shut', 'gate.md   ## keep shut'],
    ['gate.md:::highlight', 'gate.md :::highlight'],
  ])('%j is drawn as meant, where Mermaid would take it for a name', (body, meant) => {
    const source = `treeView-beta\n${body}`;
    expect(codesOf(source)).toEqual(['chart-misread']);
    expect(mended(source)).toBe(`treeView-beta\n${meant}`);
    expect(textOf(source)).toBe(textOf(mended(source)));
  });

  it('moves the root of a tree with guides to the margin', () => {
    expectMended('treeView-beta\n  farm/\n  └── gate.md', 'chart-punctuation', 'treeView-beta\nfarm/\n  └── gate.md');
  });
});
