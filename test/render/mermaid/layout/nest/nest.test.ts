import { describe, expect, test } from 'vitest';
import { parseMermaid, renderMermaidSVG, renderMermaidText } from '../../../../../src/mermaid.ts';
import { readBack } from '../../../../reader/compare.ts';
import { laidOut } from '../stages.ts';

test.each([
  ['TD', 'TB', 'y'],
  ['TD', 'LR', 'x'],
  ['LR', 'TB', 'y'],
  ['LR', 'LR', 'x'],
])('in a %s graph, nodes without edges follow the %s of their frame', (flow, own, axis) => {
  const { rect } = laidOut(`graph ${flow}\nsubgraph g\ndirection ${own}\na; b; c\nend\nx --> g`);
  const places = ['a', 'b', 'c'].map((id) => rect(id)[axis]);
  expect(places[0]).toBeLessThan(places[1]);
  expect(places[1]).toBeLessThan(places[2]);
});

describe('a frame that its author made invisible', () => {
  const source = 'graph TD\nsubgraph g[" "]\na --> b\nend\n';
  const hidden = `${source}style g fill:none,stroke:none`;

  test('is not drawn in text', () => {
    expect(renderMermaidText(source).text).toContain('┄');
    expect(renderMermaidText(hidden).text).toBe(renderMermaidText('graph TD\na --> b').text);
  });

  test('takes no room in SVG', () => {
    const sizeOf = (one) => renderMermaidSVG(one).match(/viewBox="[^"]+"/)[0];
    expect(sizeOf(source)).not.toBe(sizeOf('graph TD\na --> b'));
    expect(sizeOf(hidden)).toBe(sizeOf('graph TD\na --> b'));
  });
});

describe('a bus', () => {
  const source = 'graph TD\na & b & c --> x & y & z';

  test('stands for every edge from its sources to its targets, and crosses nothing', () => {
    const { text } = renderMermaidText(source);
    const { found, expected } = readBack(text, parseMermaid(source));
    expect(found).toEqual(expected);
    expect(text).not.toContain('─│─');
    expect(text.match(/▼/g)).toHaveLength(3);
  });

  test('has the label of all its edges once', () => {
    const labelled = 'graph TD\na & b -->|reports| x & y';
    const { text } = renderMermaidText(labelled);
    const { found, expected } = readBack(text, parseMermaid(labelled));
    expect(found).toEqual(expected);
    expect(text.match(/reports/g)).toHaveLength(1);
  });

  test('keeps its targets in one row with the other children of its sources', () => {
    const { rect } = laidOut('graph TD\na & b --> x & y\na --> z');
    expect(rect('z').y).toBe(rect('x').y);
  });

  test('is not used for an edge that the graph lacks', () => {
    const lacking = 'graph TD\na & b --> x & y & z\nc --> x & y';
    const { found, expected } = readBack(renderMermaidText(lacking).text, parseMermaid(lacking));
    expect(found).toEqual(expected);
  });
});

test('C4 relations go the way that they name', () => {
  const { rect, middle } = laidOut(
    `C4Context
    System(mill, "Mill")
    System(north, "Reservoir")
    System(south, "Weir")
    System(west, "Field")
    System(east, "Bakery")
    Rel_U(mill, north, "draws on")
    Rel_D(mill, south, "drains to")
    Rel_L(mill, west, "buys from")
    Rel_R(mill, east, "sells to")`,
    100,
  );
  expect(['north', 'west', 'east', 'south'].map((id) => Math.sign(rect(id).y - rect('mill').y))).toEqual([-1, 0, 0, 1]);
  expect(['north', 'west', 'east', 'south'].map((id) => Math.sign(middle(id) - middle('mill')))).toEqual([0, -1, 1, 0]);
});
