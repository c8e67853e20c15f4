import { expect, test } from 'vitest';
import { renderMermaidText } from '../../../../src/mermaid.ts';

const draw = (lines, width) => renderMermaidText(['flowchart TD', ...lines].join('\n'), { width }).text;
const frame = (title, boxes) => [`subgraph ${title}`, ...boxes, 'end'];
const JARS = ['salt', 'smoked_paprika', 'bay', 'cardamom_pods', 'dill', 'star_anise', 'mace'];

test('boxes without edges fill their rows, and a short last row keeps to the columns', () => {
  expect(`\n${draw(frame('Rack', JARS.slice(1, 6)), 40)}`).toMatchInlineSnapshot(`
    "
    ╭┄ Rack ┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄╮
    ┆ ┌────────────────┐  ┌──────┐ ┆
    ┆ │ smoked_paprika │  │ bay  │ ┆
    ┆ └────────────────┘  └──────┘ ┆
    ┆ ┌───────────────┐  ┌───────┐ ┆
    ┆ │ cardamom_pods │  │ dill  │ ┆
    ┆ └───────────────┘  └───────┘ ┆
    ┆ ┌───────────────┐            ┆
    ┆ │  star_anise   │            ┆
    ┆ └───────────────┘            ┆
    ╰┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄╯"
  `);
});

test('stacked frames of such boxes are equally wide', () => {
  const racks = ['One', 'Two', 'Three', 'Four', 'Five', 'Six'].flatMap((title, at) => [
    ...frame(
      title,
      JARS.slice(1, at < 5 ? 5 : 7).map((jar) => `${title}_${jar}`),
    ),
    `${title} --> pot`,
  ]);
  const lefts = draw(racks, 80)
    .split('\n')
    .filter((line) => line.includes('╭┄'))
    .map((line) => line.indexOf('╭'));
  expect(lefts).toHaveLength(6);
  expect(new Set(lefts).size).toBe(1);
});

test('a row is folded sooner than an identifier in it is broken', () => {
  const names = ['weigh_every_sack_at_the_gate', 'count_the_loaves_left_at_closing', 'order_more_flour_from_the_mill'];
  const text = draw(frame('Chores', names), 60);
  for (const name of names) expect(text).toContain(name);
});

test('a row that is not folded keeps the gap that was asked for', () => {
  const { text } = renderMermaidText(['flowchart TD', ...frame('Rack', ['salt', 'bay'])].join('\n'), { paddingX: 7 });
  expect(text).toContain(`│ salt │${' '.repeat(7)}│ bay │`);
});
