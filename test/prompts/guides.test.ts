import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { DIAGRAM_TYPES } from '../../render/mermaid/diagrams/index.ts';
import { MERMAID_CODES } from '../../render/mermaid/source/codes.ts';
import { GUIDES, readGuides } from '../../src/files/guides.ts';
import { renderMermaidText, validateDirectives } from '../../src/index.ts';

const text = await readGuides(GUIDES);
const examples = new MarkdownIt().parse(text, {}).filter(({ type }) => type === 'fence');

describe('the guides', () => {
  it('hold the directive reference, with its examples', () => {
    expect(text).not.toContain('<!--');
    expect(examples.length).toBeGreaterThan(20);
  });

  it.each(examples.map(({ info, content }) => [content, info]))('have no fault in %j', (source, language) => {
    const { diagnostics } = language === 'mermaid' ? renderMermaidText(source) : validateDirectives(source);
    expect(diagnostics).toEqual([]);
  });

  it('name every diagram type, and every piece of advice from the layout', () => {
    const words = text.match(/(?<=`)[\w-]+(?=[` ])/g);
    for (const { keywords } of DIAGRAM_TYPES)
      expect(keywords.filter((keyword) => words.includes(keyword))).not.toEqual([]);
    expect(words).toEqual(
      expect.arrayContaining(Object.keys(MERMAID_CODES).filter((code) => code.startsWith('diagram-'))),
    );
  });
});
