// Writes the table of Inter's advance widths that SVG text is measured by.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import opentype from 'opentype.js';

const RANGES = [
  [0x20, 0x17f],
  [0x391, 0x3c9],
  [0x400, 0x45f],
  [0x2010, 0x2026],
];

function advances(face, [first, last]) {
  const file = readFileSync(
    createRequire(import.meta.url).resolve(`@expo-google-fonts/inter/${face}/Inter_${face}.ttf`),
  );
  const font = opentype.parse(file.buffer.slice(file.byteOffset, file.byteOffset + file.length));
  return Array.from({ length: last - first + 1 }, (_, at) => {
    const glyph = font.charToGlyph(String.fromCodePoint(first + at));
    return glyph.index === 0 ? 0 : Math.round((glyph.advanceWidth * 1000) / font.unitsPerEm);
  });
}

const table = RANGES.map((range) => ({
  first: range[0],
  regular: advances('400Regular', range),
  semibold: advances('600SemiBold', range),
}));
writeFileSync(
  'render/mermaid/paint/svg/font-advances.ts',
  `// Written by scripts/font-advances.mjs. Thousandths of an em, for the code points from \`first\` on; 0 where Inter has no glyph.
export const ADVANCES: readonly { first: number; regular: readonly number[]; semibold: readonly number[] }[] = ${JSON.stringify(table)};
`,
);
