import { readdirSync } from 'node:fs';
import { START } from '../../render/diagnostics/diagnostic.ts';
import type { Report } from '../../render/mermaid/source/codes.ts';
import { distPath } from '../files/assets.ts';
import { type FontFile, openFont } from './font-file.ts';
import { systemFonts } from './system-fonts.ts';

export const PACKAGED_FAMILY = 'Inter';
/** Regular, bold and their italics. */
const FACES_OF_A_FAMILY = 4;
const GLYPHS_NAMED = 12;

let packaged: FontFile[] | undefined;

/** Inter's faces, then outlines of the emoji. */
function packagedFonts(): readonly FontFile[] {
  packaged ??= readdirSync(distPath('fonts'))
    .sort()
    .flatMap((name) => openFont(distPath(`fonts/${name}`)) ?? []);
  return packaged;
}

/** The faces of the first family in the list that there is. */
function facesOf(families: readonly string[]): readonly FontFile[] {
  for (const family of families) {
    if (family === PACKAGED_FAMILY) return packagedFonts();
    const faces = systemFonts().filter((font) =>
      font.families.some((name) => name.toLowerCase() === family.toLowerCase()),
    );
    if (faces.length > 0) return faces.slice(0, FACES_OF_A_FAMILY);
  }
  return [];
}

/** The lists of families that an SVG of ours names: the document's, and the one for code. */
function familyLists(svg: string): string[][] {
  const lists = new Set(Array.from(svg.matchAll(/ font-family="([^"]*)"/g), (match) => match[1] ?? ''));
  return Array.from(lists, (list) => list.replace(/'|&#?\w+;/g, '').split(','));
}

/** The characters beyond ASCII that need a glyph. */
export function glyphsNeeded(text: string): number[] {
  const characters = new Set(text.match(/[^\0-\x7f\p{Default_Ignorable_Code_Point}\p{Z}]/gu));
  return Array.from(characters, (character) => character.codePointAt(0) ?? 0);
}

/** Adds, each time, the system font that has most of what is still lacking. Returns what none has. */
function cover(wanted: readonly number[], chosen: Set<FontFile>): readonly number[] {
  const lacking = wanted.filter((code) => ![...chosen].some((font) => font.has(code)));
  if (lacking.length === 0) return lacking;
  let best: { font: FontFile; count: number } | undefined;
  for (const font of systemFonts()) {
    const count = lacking.filter(font.has).length;
    if (count > (best?.count ?? 0)) best = { font, count };
    if (count === lacking.length) break;
  }
  return best ? cover(lacking, chosen.add(best.font)) : lacking;
}

/** The fonts that an SVG needs. `asked` is the caller's `font` option. */
export function chooseFonts(svg: string, asked: readonly string[], report: Report): FontFile[] {
  const chosen = new Set([...packagedFonts(), ...familyLists(svg).flatMap(facesOf)]);
  if (facesOf(asked).length === 0) {
    report('png-missing-font', START, `The font ${asked.join(', ')} is not installed, so the PNG uses another.`);
  }
  const missing = cover(glyphsNeeded(svg.slice(svg.indexOf('</desc>')).replace(/ href="[^"]*"/g, '')), chosen);
  if (missing.length > 0) {
    const named = missing.slice(0, GLYPHS_NAMED).map((code) => String.fromCodePoint(code));
    const more = missing.length > named.length ? ` and ${missing.length - named.length} more` : '';
    const advice = 'Install a font that has them, or ask for SVG.';
    report('png-missing-glyphs', START, `The PNG has no glyph for ${named.join(' ')}${more}. ${advice}`);
  }
  return [...chosen];
}
