import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { clutterOf } from '../../../../render/mermaid/layout/clutter.ts';
import { layOut, untangled } from '../../../../render/mermaid/layout/index.ts';
import { WorkBudget } from '../../../../render/mermaid/layout/work-budget.ts';
import { CellMeasures } from '../../../../render/mermaid/paint/text/measures.ts';
import { parseDiagram } from '../../../../render/mermaid/pipeline/parse.ts';
import { screenOf } from '../../../../render/text/screen.ts';
import { parseMermaid, renderMarkdown, renderMermaidText } from '../../../../src/index.ts';
import { readBack } from '../../../reader/compare.ts';
import { thickets } from './flowcharts.ts';

const BAKERY = `flowchart TD
  subgraph Ovens
    deck[Deck oven] & rack[Rack oven] & stone[Stone oven]
  end
  subgraph Counter
    till[Till by the door]
  end
  subgraph Stores
    flour[Flour silo] & yeast[Yeast fridge] & salt[Salt barrel] & seeds[Seed drawers] & wood[Wood pile]
  end
  deck & rack & stone -.->|draws flour| flour
  deck & rack -.->|draws fresh yeast| yeast
  deck -.->|weighs out salt| salt
  rack -.->|sprinkles seeds| seeds
  stone -.->|scatters poppy| seeds
  stone -.->|burns beech logs| wood
  deck & rack & stone -->|sends loaves| till
  till -.->|orders more| flour
  till -.->|counts sacks| salt
  till --> books[Day book]`;

const NO_BUDGET = new WorkBudget(0);

function sceneOf(source, width, budget = new WorkBudget()) {
  const graph = parseDiagram(source).model;
  return untangled(layOut(graph, new CellMeasures(graph, screenOf(width), {}), width), budget);
}

const clutter = (source, width, budget) => clutterOf(sceneOf(source, width, budget), source.includes(' BT'));
const rises = ({ points }) => points[0].y > points.at(-1).y;

test('a tangle is drawn as it should be', async () => {
  await expect(`${renderMermaidText(BAKERY).text}\n`).toMatchFileSnapshot('golden/untangled.txt');
});

test('clutter counts the crossings that show, and a fan as one turn', () => {
  const { text } = renderMermaidText(BAKERY);
  expect(text).toContain('┼');
  expect(clutter(BAKERY, 80).crossings).toBe(text.match(/┼/g).length);
  expect(clutter('graph TD; a --> w & x & y & z', 80)).toMatchObject({ turns: 1, crossings: 0 });
});

test('tangles lose a fifth of their turns, and none gets worse', () => {
  const turns = { before: 0, after: 0 };
  for (const source of fc.sample(thickets, { seed: 1, numRuns: 20 })) {
    const before = clutter(source, 80, NO_BUDGET);
    const after = clutter(source, 80);
    expect(after.cost).toBeLessThanOrEqual(before.cost);
    turns.before += before.turns;
    turns.after += after.turns;
  }
  expect(turns.after).toBeLessThan(0.8 * turns.before);
});

test.each([60, 80])('at %i columns an untangled picture fits, and reads back whole', (width) => {
  const property = fc.property(thickets, (source) => {
    const { text } = renderMermaidText(source, { width });
    expect(Math.max(...text.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
    const { found, expected } = readBack(text, parseMermaid(source));
    expect(found).toEqual(expected);
  });
  fc.assert(property, { seed: width, numRuns: 20 });
});

test('an arrow may be turned against the flow, but not past an invisible edge', () => {
  const hubs = ['north', 'east', 'south', 'west'];
  const source = [
    'flowchart TD',
    ...hubs.map((hub) => `dispatch -->|for the ${hub} depot| ${hub}["The ${hub} depot and its yard"]`),
    ...hubs.flatMap((hub) => ['Tyres', 'Fuel', 'Parts'].map((one) => `${hub} <-->|${hub} ${one}| ${one}`)),
  ].join('\n');
  expect(sceneOf(source, 60, NO_BUDGET).edges.some(rises)).toBe(false);
  expect(sceneOf(source, 60).edges.some(rises)).toBe(true);
  const pinned = `${source}\ndispatch ~~~ ${hubs.join(' & ')} ~~~ Tyres & Fuel & Parts`;
  expect(sceneOf(pinned, 60).edges.some(rises)).toBe(false);
});

test('a picture that is clear is not drawn again', () => {
  const spent = [];
  const budget = { spend: (work) => spent.push(work) > 0 };
  sceneOf('graph TD; a --> b & c & d --> e --> a', 80, budget);
  expect(spent).toEqual([]);
  sceneOf(BAKERY, 80, budget);
  expect(spent.length).toBeGreaterThan(3);
});

test('the diagrams of a document share one work budget, and those that come too late are still drawn', async () => {
  const turnsOf = (one) => clutter(one, 80, NO_BUDGET).turns;
  const [source] = fc.sample(thickets, { seed: 1, numRuns: 12 }).sort((a, b) => turnsOf(b) - turnsOf(a));
  const { text } = await renderMarkdown(`:::mermaid\n${source}\n:::\n\nNext\n\n`.repeat(32), { colorMode: 'none' });
  const pictures = text.split('Next').map((picture) => picture.replace(/^\n+|\s+$/g, ''));
  expect(pictures[1]).toBe(pictures[0]);
  expect(pictures[31]).not.toBe(pictures[0]);
  const { found, expected } = readBack(pictures[31], parseMermaid(source));
  expect(found).toEqual(expected);
});

test('a tall chain with a side exit at each step keeps its spine straight', () => {
  const steps = Array.from({ length: 18 }, (_, at) => [
    `s${at}[Step number ${at} of the long batch] -->|goes well| s${at + 1}`,
    `s${at} -->|fails at ${at}| bin`,
  ]);
  const source = ['flowchart TD', ...steps.flat()].join('\n');
  const spread = (budget) => {
    const middles = sceneOf(source, 80, budget)
      .nodes.filter(({ node }) => /^s1?\d$/.test(node.id) && node.id !== 's0')
      .map(({ rect }) => rect.x + rect.width / 2);
    return Math.max(...middles) - Math.min(...middles);
  };
  expect(spread()).toBeLessThan(spread(NO_BUDGET) / 2);
});

test('a label is not written once for edges that are screens away from it', () => {
  const steps = Array.from({ length: 18 }, (_, at) => [
    `s${at}[Step number ${at} of the long batch] -->|goes well| s${at + 1}`,
    `s${at} -->|fails| bin`,
  ]);
  const aside = [
    'subgraph Proving',
    'p[Leave the dough somewhere warm] & q[Wash up the bowls and the scraper] & r[Heat the oven]',
    'end',
    's5 --> Proving',
  ];
  const { text } = renderMermaidText(['flowchart TD', ...steps.flat(), ...aside].join('\n'));
  expect(text.match(/fails/g)).toHaveLength(18);
});
