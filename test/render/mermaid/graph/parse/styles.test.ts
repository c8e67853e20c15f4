import { expect, it } from 'vitest';
import { faultsOf, readGraph, validGraph } from '../../../../support/graphs.ts';

const flow = (body) => validGraph(`flowchart TD\n${body}`);

it('reads each property that has a meaning', () => {
  const css =
    'fill:#0000ff80,stroke:none,color:#FFF !important,stroke-width:3px,stroke-dasharray: 9,5,font-weight:700,font-style:italic,rx:4';
  expect(flow(`style a ${css}`).nodes[0].look).toEqual({
    fill: { hex: '#0000ff', alpha: expect.closeTo(0.5) },
    stroke: { hex: '#000000', alpha: 0 },
    color: { hex: '#ffffff', alpha: 1 },
    strokeWidth: 3,
    dash: [9, 5],
    bold: true,
    italic: true,
  });
});

it('lays a style over classes and classes over the default, in any order of statements', () => {
  const { nodes } = flow(
    'style a stroke-width:3;a:::x --> b --> c\nclass b x\nclassDef x,y stroke-width:2\nclassDef default stroke-width:1',
  );
  expect(nodes.map(({ look }) => look.strokeWidth)).toEqual([3, 2, 1]);
});

it('styles subgraphs, but not by the default class', () => {
  const { groups } = flow('subgraph s\nend\nsubgraph t\nend\nstyle s stroke-width:2\nclassDef default fill:red');
  expect(groups.map(({ look }) => look)).toEqual([{ strokeWidth: 2 }, undefined]);
});

it('styles links by default, by id and by index', () => {
  const styles = 'linkStyle default stroke-width:1\nclassDef x stroke-width:2\nclass e x\nlinkStyle 2,3 stroke-width:3';
  const { edges } = flow(`a --> b e@--> c --> d --> f\n${styles}`);
  expect(edges.map(({ look }) => look.strokeWidth)).toEqual([1, 2, 3, 3]);
});

it('reports and drops a value or a link that cannot be used', () => {
  const graph = readGraph('flowchart TD\na --> b\nstyle a fill:"><script>,stroke-width:9999\nlinkStyle 1 stroke:red');
  expect(graph.nodes[0].look).toEqual({ strokeWidth: 12 });
  expect(faultsOf(graph)).toEqual(['mermaid-ignored 3:1', 'mermaid-ignored 4:11']);
});
