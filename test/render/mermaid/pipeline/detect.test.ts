import { describe, expect, it } from 'vitest';
import { DIAGRAM_TYPES } from '../../../../render/mermaid/diagrams/index.ts';
import { looksLikeMermaid, parseDiagram } from '../../../../render/mermaid/pipeline/parse.ts';
import { renderMarkdown } from '../../../../src/index.ts';
import { mended } from '../../../support/charts.ts';

describe('a type that is not drawn', () => {
  const KEYWORDS = DIAGRAM_TYPES.flatMap(({ keywords }) => keywords);

  it.each([
    'agentflow-beta',
    'cynefin-beta',
    'eventmodeling',
    'ishikawa',
    'railroad-ebnf-beta',
    'swimlane-beta',
    'usecase-beta',
    'venn-beta',
    'wardley-beta',
    'zenuml',
  ])('%s is refused with the nearest one that is', (keyword) => {
    expect(looksLikeMermaid(`${keyword}\n  Rye`)).toBe(true);
    expect(() => parseDiagram(`${keyword}\n  Rye`)).toThrow(
      new RegExp(`not draw ${keyword} .* nearest that it draws is (?:${KEYWORDS.join('|')})\\b`),
    );
  });

  it('is shown as source in a document', async () => {
    const { text } = await renderMarkdown(':::mermaid\nvenn-beta\n  set Rye\n:::');
    expect(text).toMatch(/venn-beta.*set Rye/s);
  });
});

it.each([
  ['radar', 'radar-beta'],
  ['radarChart', 'radar-beta'],
  ['treeview', 'treeView-beta'],
  ['architectureDiagram', 'architecture-beta'],
  ['requirement', 'requirementDiagram'],
  ['kanban-beta', 'kanban'],
  ['sankeyDiagram', 'sankey'],
  ['flowchart-v2', 'flowchart'],
  ['sequence', 'sequenceDiagram'],
])('the header %s is read as %s', (written, keyword) => {
  expect(mended(written)).toBe(keyword);
});
