import type { ThemeRegistration } from 'shiki/core';
import type { Color } from '../../theme/palette.ts';

/** Scopes by the palette's colours, so that code is legible wherever the rest of a document is. */
const SCOPES: readonly (readonly [Color, string])[] = [
  ['text', 'keyword.operator, variable, meta.template.expression, meta.embedded'],
  ['muted', 'comment, punctuation.definition.comment, markup.quote'],
  ['magenta', 'keyword, storage, keyword.operator.new, keyword.operator.expression, keyword.operator.word, meta.diff'],
  ['green', 'string, markup.inserted, markup.inline.raw'],
  ['yellow', 'constant, support.constant, keyword.other.unit, entity.other.attribute-name, markup.changed'],
  ['blue', 'entity.name.function, support.function, entity.name.tag, support.type.property-name, markup.heading'],
  ['cyan', 'entity.name, entity.other.inherited-class, support.type, support.class, string.regexp'],
  ['red', 'variable.language, invalid, markup.deleted'],
];

/** A theme must give hex colours, so each of ours stands in it as its index. */
const standIn = (index: number): string => `#00000${index}`;

export const PALETTE_THEME: ThemeRegistration = {
  name: 'inkpane',
  fg: standIn(0),
  bg: '#ffffff',
  settings: SCOPES.map(([, scope], index) => ({ scope: scope.split(', '), settings: { foreground: standIn(index) } })),
};

/** The palette's colour that a colour of `PALETTE_THEME` stands for. */
export function paletteColor(hex: string): Color {
  return SCOPES[Number(hex.slice(1))]?.[0] ?? 'text';
}
