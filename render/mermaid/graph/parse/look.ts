import { type ParsedColor, parseColor } from '../../../theme/css-color.ts';
import type { Declarations, Look } from '../model.ts';

const MAX_STROKE_WIDTH = 12;
const MAX_DASH = 100;
const MAX_VALUE_LENGTH = 200;

function colorOf(value: string): ParsedColor | undefined {
  return parseColor(value === 'none' ? 'transparent' : value);
}

function lengthOf(value: string, most: number): number | undefined {
  const length = Number.parseFloat(value);
  return length >= 0 ? Math.min(length, most) : undefined;
}

function dashOf(value: string): number[] | undefined {
  if (value === 'none') return [];
  const lengths = value.split(/[\s,]+/, 8).map((part) => lengthOf(part, MAX_DASH));
  if (!lengths.every((length) => length !== undefined)) return undefined;
  return lengths.some((length) => length > 0) ? lengths : [];
}

/** The CSS properties that have a meaning here. Each gives `undefined` for a value that cannot be read. */
const PROPERTIES: Readonly<Record<string, (value: string) => Look>> = {
  fill: (value) => ({ fill: colorOf(value) }),
  stroke: (value) => ({ stroke: colorOf(value) }),
  color: (value) => ({ color: colorOf(value) }),
  'stroke-width': (value) => ({ strokeWidth: lengthOf(value, MAX_STROKE_WIDTH) }),
  'stroke-dasharray': (value) => ({ dash: dashOf(value) }),
  'font-weight': (value) => ({ bold: value.startsWith('bold') || Number(value) >= 600 }),
  'font-style': (value) => ({ italic: value !== 'normal' }),
};

export function isLookProperty(property: string): boolean {
  return Object.hasOwn(PROPERTIES, property);
}

/** What one declaration sets, or `undefined` if it cannot be applied. */
export function lookOfDeclaration(property: string, value: string): Look | undefined {
  if (!isLookProperty(property) || value.length > MAX_VALUE_LENGTH) return undefined;
  const look = PROPERTIES[property]?.(value.replace('!important', '').trim().toLowerCase());
  return look && Object.values(look)[0] !== undefined ? look : undefined;
}

/** Later declarations win. */
export function lookOf(layers: readonly (Declarations | undefined)[]): Look | undefined {
  let look: Look | undefined;
  for (const layer of layers) {
    for (const property in layer && PROPERTIES) {
      const value = layer?.[property];
      const set = value && lookOfDeclaration(property, value);
      if (set) look = { ...look, ...set };
    }
  }
  return look;
}
