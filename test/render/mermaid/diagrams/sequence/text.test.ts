import { describe, expect, it } from 'vitest';
import { renderMermaidASCII, renderMermaidText } from '../../../../../src/mermaid.ts';
import { BAKERY, LIFETIMES, RELAY } from './examples.ts';

const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const rowsOf = (source, options = {}) => renderMermaidText(source, options).text.split('\n');
const STATIONS = [
  'Harbourside',
  'Marketplace',
  'Observatory',
  'Waterworks',
  'Racecourse',
  'University',
  'Lighthouse',
  'Greenhouse',
];
const EIGHT = RELAY(8, (at) => STATIONS[at]);

describe('a sequence diagram as text', () => {
  it.each([
    ['bakery-80', BAKERY, { width: 80 }],
    ['bakery-44-ascii', BAKERY, { width: 44, useAscii: true }],
    ['lifetimes', LIFETIMES, {}],
    ['staggered', EIGHT, { width: 80 }],
    ['keyed', EIGHT, { width: 40 }],
    ['outline', BAKERY, { width: 16 }],
  ])('looks like %s', async (name, source, options) => {
    await expect(`${renderMermaidText(source, options).text}\n`).toMatchFileSnapshot(`golden/${name}.txt`);
  });

  it('staggers the headers, then keys them, and only then gives up the drawing', () => {
    const [staggered, keyed, outlined] = [80, 40, 20].map((width) => renderMermaidText(EIGHT, { width }));
    expect([staggered, keyed, outlined].map(codes)).toEqual([[], ['diagram-keyed'], ['diagram-outlined']]);
    expect([staggered.form, keyed.form, outlined.form]).toEqual(['drawing', 'drawing', 'outline']);
    expect(keyed.diagnostics[0].message).toContain('split the diagram');
    for (const { text } of [staggered, keyed, outlined]) for (const name of STATIONS) expect(text).toContain(name);
  });

  it('runs a long word across idle lifelines instead of breaking it', () => {
    const source = `${RELAY(6)}\nrunner2->>runner3: incomprehensibilities`;
    expect(renderMermaidText(source, { width: 60 }).text).toContain('incomprehensibilities');
  });

  it('wraps nothing without a width, unless the author asks', () => {
    const long = 'a label that goes on for a good deal longer than any terminal of eighty columns would care to show';
    const draw = (text, front = '') =>
      renderMermaidASCII(`${front}sequenceDiagram\nA->>B: ${text}`, { colorMode: 'none' });
    expect(draw(long)).toContain(long);
    expect(draw(`wrap: ${long}`)).not.toMatch(/wrap|goes on for a good deal longer/);
    expect(draw(long, '%%{init: {"sequence": {"wrap": true}}}%%\n')).not.toContain(long);
    expect(draw(`nowrap: ${long}`, '%%{init: {"wrap": true}}%%\n')).toContain(long);
  });

  it('honours the paddings', () => {
    const source = 'sequenceDiagram\nA->>B: x\nB->>A: y';
    expect(rowsOf(source, { paddingX: 9 })[1]).toBe('│ A │         │ B │');
    expect(rowsOf(source, { boxBorderPadding: 3 })[1]).toBe('│   A   │  │   B   │');
    expect(rowsOf(source, { paddingY: 6 })).toHaveLength(rowsOf(source).length + 4);
  });

  it('names the participants again under a tall diagram, or as the settings say', () => {
    const heads = (messages, mirrorActors) =>
      renderMermaidText(
        `%%{init: ${JSON.stringify({ sequence: { mirrorActors } })}}%%\nsequenceDiagram${'\nAnt->>Bee: hum'.repeat(messages)}`,
      ).text.match(/Ant/g).length;
    expect([heads(2), heads(30), heads(2, true), heads(30, false)]).toEqual([1, 2, 2, 1]);
  });
});
