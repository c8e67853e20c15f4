import fc from 'fast-check';
import { expect, it } from 'vitest';
import { appearanceOf, emphasized } from '../../../../../../render/mermaid/paint/svg/graph/look.ts';
import { resolveOptions } from '../../../../../../render/mermaid/paint/svg/options.ts';
import { readable } from '../../../../../../render/mermaid/paint/svg/paint.ts';
import { Sheet } from '../../../../../../render/mermaid/paint/svg/sheet.ts';
import { contrast, hexOf } from '../../../../../../render/theme/color.ts';
import { THEMES } from '../../../../../../render/theme/themes.ts';

const BASE = { fill: 'surface', stroke: 'border', strokeWidth: 1, dash: '2 2' };
const [light, dark] = ['zinc-light', 'tokyo-night'].map((name) => new Sheet(resolveOptions(THEMES[name])));
const opaque = (hex) => ({ hex, alpha: 1 });

it('keeps text legible on any fill, in a light and a dark theme', () => {
  const hex = fc.record({ r: fc.nat(255), g: fc.nat(255), b: fc.nat(255) }).map(hexOf);
  const color = fc.record({ hex, alpha: fc.constantFrom(0, 0.2, 0.6, 1) });
  const looks = fc.record({ fill: color, color }, { requiredKeys: [] });
  const property = fc.property(looks, fc.constantFrom(light, dark), (look, sheet) => {
    const { finish, ground, text } = appearanceOf(look, BASE, sheet);
    expect(contrast(sheet.hex(readable(text, ground)), sheet.hex(finish.fill ?? 'bg'))).toBeGreaterThanOrEqual(4.5);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

it('keeps what an author chose where it can be read', () => {
  const look = {
    fill: opaque('#000080'),
    color: opaque('#ffff00'),
    stroke: opaque('#111111'),
    strokeWidth: 3,
    dash: [],
  };
  const { finish, text } = appearanceOf(look, BASE, dark);
  expect([finish, text]).toEqual([{ fill: '#000080', stroke: '#111111', strokeWidth: 3 }, '#ffff00']);
});

it('gives text on an opaque fill a colour that no theme switch changes', () => {
  const [first, second] = [light, dark].map((sheet) =>
    sheet.hex(appearanceOf({ fill: opaque('#ffeeaa') }, BASE, sheet).text),
  );
  expect(second).toBe(first);
});

it('lifts a line that would vanish on the background', () => {
  const { stroke } = appearanceOf({ stroke: opaque('#222222') }, { stroke: 'line' }, dark).finish;
  expect(contrast(dark.hex(stroke), dark.hex('bg'))).toBeGreaterThanOrEqual(1.6);
});

it('sets a label in bold or italic', () => {
  expect(emphasized([[{ text: 'a' }]], { bold: true })).toEqual([[{ text: 'a', style: { bold: true } }]]);
});
