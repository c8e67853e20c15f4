import { describe, expect, it } from 'vitest';
import { drawSvg } from '../../../../../render/mermaid/pipeline/draw-svg.ts';
import { gallery } from '../../../../support/gallery.ts';

const LONG = 'Bring the late barley in from the upper field';
const times = (count, write, separator = '\n') => Array.from({ length: count }, (_, at) => write(at)).join(separator);
const chain = (direction, count) => `flowchart ${direction}\n${times(count, (at) => `N${at}[Harvest ${at}]`, ' --> ')}`;

/** Each is far wider than a page as it is written. */
const WIDE = {
  fan: `flowchart TD\n${times(30, (at) => `Farm --> F${at}[${LONG} ${at}]`)}`,
  chain: chain('LR', 16),
  sequence: `sequenceDiagram\n${times(9, (at) => `GrainElevator${at}->>GrainElevator${at + 1}: weigh_and_record(load) ${LONG}`)}`,
  'git graph': `gitGraph\ncommit\n${times(12, (at) => `branch harvest/field-${at}\ncommit id: "${LONG} ${at}"`)}`,
  'mind map': `mindmap\n Farm\n${times(4, () => times(4, (depth) => `${' '.repeat(depth + 2)}${LONG}`))}`,
  journey: `journey\nsection Year\n${times(20, (at) => `Harvest ${at}: ${1 + (at % 5)}: Farmer`)}`,
  timeline: `timeline LR\n${times(20, (at) => `${2000 + at} : ${LONG}`)}`,
  'XY chart': `xychart\nx-axis [${times(70, (at) => `Field${at}`, ',')}]\nbar [${times(70, (at) => at, ',')}]`,
};

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const viewWidthOf = ({ svg }) => Number(/viewBox="0 0 (\d+)/.exec(svg)[1]);
const textsOf = ({ svg }) =>
  Array.from(svg.matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*>([^<]*)/g), ([, x, y, text]) => ({
    x: Number(x),
    y: Number(y),
    text,
  }));

describe('with maxWidth', () => {
  it.each(Object.entries(WIDE))('a wide %s fits 900 px with no smaller type', (_, source) => {
    expect(viewWidthOf(drawSvg(source, { maxWidth: 100_000 }))).toBeGreaterThan(1400);
    expect(viewWidthOf(drawSvg(source, { maxWidth: 900 }))).toBeLessThanOrEqual(900);
  });

  it.each(Object.entries(gallery(LONG)))('a %s fits 600 px with no smaller type', (_, source) => {
    expect(viewWidthOf(drawSvg(source, { maxWidth: 600 }))).toBeLessThanOrEqual(600);
  });

  it.each(Object.entries(gallery(LONG)))('a %s that cannot fit is scaled, and says so', (_, source) => {
    const drawn = drawSvg(source, { maxWidth: 100 });
    expect(drawn.width).toBeLessThanOrEqual(100);
    expect(codesOf(drawn).includes('diagram-scaled')).toBe(viewWidthOf(drawn) > 100);
  });

  it('a diagram that fits is left as it is', () => {
    expect(drawSvg(chain('LR', 3), { maxWidth: 900 }).svg).toBe(drawSvg(chain('LR', 3)).svg);
  });

  it('a sideways graph is turned, and says so', () => {
    expect(codesOf(drawSvg(WIDE.chain, { maxWidth: 900 }))).toEqual(['diagram-turned']);
  });

  it.each([0, 99, Number.NaN, '900'])('%j is refused', (maxWidth) => {
    expect(() => drawSvg(WIDE.chain, { maxWidth })).toThrow('maxWidth must be a number from 100');
  });
});

describe('without maxWidth', () => {
  it.each(['fan', 'sequence', 'mind map', 'journey', 'timeline'])('a wide %s wraps and folds', (name) => {
    expect(drawSvg(WIDE[name]).width).toBeLessThanOrEqual(1440);
  });

  it.each([
    ['LR', 1],
    ['RL', -1],
  ])('a long chain that runs %s goes on in a second band', (direction, sign) => {
    const drawn = drawSvg(chain(direction, 16));
    expect([drawn.width <= 1440, codesOf(drawn)]).toEqual([true, []]);
    const texts = textsOf(drawn);
    const steps = texts.slice(1).map(({ x, y }, at) => (y > texts[at].y ? 'down' : Math.sign(x - texts[at].x)));
    expect(steps.filter((step) => step !== sign)).toEqual(['down']);
  });

  it.each([11, 17, 23])('a sideways chain of %i boxes goes on in bands when wrapping is not enough', (count) => {
    const boxes = times(count, (at) => `N${at}[Weigh the load ${at}]`, ' --> ');
    expect(drawSvg(`flowchart LR\n${boxes}`).width).toBeLessThanOrEqual(1440);
  });

  it.each(['flowchart TD\nA[ID] -->|ID| B', 'sequenceDiagram\nA->>B: ID', 'classDiagram\nclass A {\n+ID\n}'])(
    'an identifier stays whole in %j',
    (source) => {
      const identifier = 'GrainElevatorController.weigh_and_record_incoming_load';
      const texts = textsOf(drawSvg(source.replaceAll('ID', identifier)));
      expect(texts.filter(({ text }) => text.includes(identifier))).toHaveLength(source.match(/ID/g).length);
    },
  );
});
