import { describe, expect, it } from 'vitest';
import { MARKS } from '../../../../../../render/mermaid/diagrams/flowchart/shapes.ts';
import { FONTS, pixels } from '../../../../../../render/mermaid/paint/svg/font.ts';
import { figureOf } from '../../../../../../render/mermaid/paint/svg/graph/figure.ts';
import { FORMS } from '../../../../../../render/mermaid/paint/svg/graph/forms.ts';
import { LAST_GENTLE_WRAP, wrapAt } from '../../../../../../render/mermaid/paint/svg/graph/wraps.ts';
import { resolveOptions } from '../../../../../../render/mermaid/paint/svg/options.ts';
import { Sheet } from '../../../../../../render/mermaid/paint/svg/sheet.ts';
import { parseLabel } from '../../../../../../render/mermaid/source/label.ts';
import { validGraph } from '../../../../../support/graphs.ts';

const sheet = new Sheet(resolveOptions({}));
const LABELS = [
  'I',
  'Boil the water',
  'W'.repeat(60),
  'warm the pot and wait '.repeat(12),
  'WWWWWW<br>'.repeat(9),
  '紅茶を注ぐ',
];

function holds(polygon, [x, y]) {
  const crossed = polygon.filter((a, at) => {
    const b = polygon.at(at - 1);
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
  });
  return crossed.length % 2 === 1;
}

/** The box of each line of text in a drawing. */
function textBoxes(markup) {
  return Array.from(markup.matchAll(/<text x="(.*?)" y="(.*?)"(.*?)>(.*?)<\/text>/g), ([, x, y, rest, content]) => {
    const size = Number(/font-size="(.*?)"/.exec(rest)[1]);
    const font = { size, weight: rest.includes('font-weight') ? 600 : 400, mono: rest.includes('monospace') };
    const text = content.replace(/<.*?>/g, '').replace(/&\w+;/g, '<');
    const width = pixels(font)(text);
    const left = x - (rest.includes('middle') ? width / 2 : 0);
    return { text, left, right: left + width, top: y - size * 0.85, bottom: Number(y) + size * 0.25 };
  });
}

function expectTextInside(figure, rect) {
  const outline = figure.outline(rect);
  const boxes = textBoxes(figure.draw(rect));
  const leaves = ({ left, right, top, bottom }) =>
    [left, right].some((x) => [top, bottom].some((y) => !holds(outline, [x, y])));
  expect(boxes).not.toEqual([]);
  expect(boxes.filter(leaves)).toEqual([]);
  return boxes;
}

function rectsFor({ width, height, pointed }) {
  const least = { x: 30, y: 50, width, height };
  return pointed ? [least] : [least, { ...least, width: width + 200 }, { ...least, height: height + 200 }];
}

describe.each(Object.keys(FORMS))('%s', (shape) => {
  const labels = MARKS.includes(shape) ? [''] : LABELS;
  const figures = labels.map((text) => figureOf({ id: 'n', shape, label: parseLabel(text) }, sheet));

  it('has an even size, and an outline that stays within its rectangle', () => {
    for (const figure of figures) {
      expect([figure.width % 2, figure.height % 2]).toEqual([0, 0]);
      for (const { x, y, width, height } of rectsFor(figure)) {
        const within = (point) =>
          Math.abs(point.x - x - width / 2) <= width / 2 + 0.5 &&
          Math.abs(point.y - y - height / 2) <= height / 2 + 0.5;
        expect(figure.outline({ x, y, width, height }).filter((point) => !within(point))).toEqual([]);
      }
    }
  });

  if (MARKS.includes(shape)) return;
  it('holds its label, also when stretched', () => {
    for (const figure of figures) for (const rect of rectsFor(figure)) expectTextInside(figure, rect);
  });
});

it('draws no two shapes alike', () => {
  const rect = { x: 0, y: 0, width: 120, height: 80 };
  const drawn = Object.keys(FORMS)
    .filter((shape) => !MARKS.includes(shape) && shape !== 'ellipse')
    .map((shape) => figureOf({ id: 'n', shape, label: [] }, sheet).draw(rect));
  expect(new Set(drawn).size).toBe(drawn.length);
});

it('wraps a long label, and more tightly in a diamond', () => {
  const label = parseLabel('Has the water in the kettle come to a rolling boil yet?');
  const [wide, tight] = ['rectangle', 'diamond'].map((shape) => {
    const figure = figureOf({ id: 'n', shape, label }, sheet);
    return Math.max(...expectTextInside(figure, rectsFor(figure)[0]).map(({ left, right }) => right - left));
  });
  expect(wide).toBeLessThanOrEqual(200);
  expect(tight).toBeLessThan(wide);
});

it('stands a fork upright when the flow runs sideways', () => {
  const [flat, upright] = [false, true].map((sideways) =>
    figureOf({ id: 'f', shape: 'fork', label: [] }, sheet, sideways),
  );
  expect(flat.width).toBeGreaterThan(flat.height);
  expect([upright.width, upright.height]).toEqual([flat.height, flat.width]);
});

it.each([
  `classDiagram\nclass Pot~T~ {\n<<interface>>\n-int level\n+pour(${'cup: Cup, '.repeat(12)}) bool\n}`,
  `erDiagram\nPOT {\nint id PK, FK "${'long comment '.repeat(9)}"\nvarchar(200) name\n}`,
  'stateDiagram\na : Brewing\na : entry / start the timer',
  `C4Context\nPerson(a, "Ann", "${'drinks tea '.repeat(20)}")`,
])('keeps all the texts of %j inside and apart', (source) => {
  const figure = figureOf(validGraph(source).nodes[0], sheet);
  const boxes = expectTextInside(figure, rectsFor(figure)[0]);
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
});

it('aligns the columns of attributes', () => {
  const figure = figureOf(validGraph('erDiagram\nA {\nint id\ntimestamp at\n}').nodes[0], sheet);
  const lefts = Object.fromEntries(textBoxes(figure.draw(rectsFor(figure)[0])).map(({ text, left }) => [text, left]));
  expect([lefts.int, lefts.id]).toEqual([lefts.timestamp, lefts.at]);
  expect(lefts.at - lefts.int).toBeGreaterThan(pixels(FONTS.code)('timestamp'));
});

it('escapes the id and the label', () => {
  const figure = figureOf({ id: '"><x\u0001', shape: 'rectangle', label: parseLabel('<script>') }, sheet);
  const markup = figure.draw(rectsFor(figure)[0]);
  expect(markup).toMatch(/^<g class="node" data-id="&quot;&gt;&lt;x/);
  for (const raw of ['<script', '\u0001']) expect(markup).not.toContain(raw);
});

it('unwraps a label as far as the box that it is given allows', () => {
  const [node] = validGraph('flowchart TD\na[Warm the brown pot]').nodes;
  const figure = figureOf(node, sheet, false, wrapAt(LAST_GENTLE_WRAP));
  const linesAt = (width) => textBoxes(figure.draw({ x: 0, y: 0, width, height: figure.height })).length;
  expect([linesAt(figure.width), linesAt(figure.width + 10), linesAt(figureOf(node, sheet).width)]).toEqual([2, 2, 1]);
});
