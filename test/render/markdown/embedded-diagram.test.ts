import { describe, expect, it } from 'vitest';
import { draw, faults, fixed, source } from './draw.ts';

describe('a diagram in a document', () => {
  const chain = ['flowchart LR', '  harbour --> market --> bakery --> station'];

  it('is drawn from a backtick fence only when asked', async () => {
    const fenced = source('```mermaid', ...chain, '```');
    expect(await draw(fenced)).toContain('flowchart LR');
    expect(await draw(fenced, { mermaidFences: true })).toMatch(/│ harbour │/);
    expect(faults(fenced, { mermaidFences: true })).toEqual([]);
  });

  it('is fitted to the room that is left, and says what that took', () => {
    const column = source('::::panel', ':::mermaid', ...chain, ':::', '::::');
    expect(faults(column, { width: 80 })).toEqual([]);
    expect(faults(column, { width: 40 })).toEqual(['3:1 diagram-turned']);
  });

  it('is mended inside a quote, with new lines quoted too', () => {
    const quoted = (...body) => source(...[':::mermaid', ...body, ':::'].map((line) => `> ${line}`));
    expect(fixed(quoted('a --> b'))).toBe(quoted('flowchart TD', 'a --> b'));
  });

  it('has its type mended only where the word is near one', () => {
    expect(fixed(source(':::mermaid', 'sequence', 'a->>b: hi', ':::'))).toContain('sequenceDiagram');
    expect(faults(source(':::mermaid', 'ab', ':::'))).toEqual(['2:1 mermaid-unknown-type']);
  });
});
