// resvg fills a font's gaps by shaping the whole line again in another font, and gives up if the glyphs then differ in
// number, as one ligature makes them. So each run of one font is made a text chunk of its own, which is shaped alone.

import { pixels, SLACK } from '../../render/mermaid/paint/svg/font.ts';
import { num } from '../../render/mermaid/paint/svg/markup.ts';
import { hasRightToLeft, RTL_LETTER as RTL } from '../../render/mermaid/paint/svg/text-markup.ts';
import { graphemes, isAscii } from '../../render/text/width.ts';
import { glyphsNeeded } from './choose-fonts.ts';
import type { FontFile } from './font-file.ts';

const TEXT = /<text ([^>]*)>(.*?)<\/text>/g;
const DIRECTION = ' direction="rtl" unicode-bidi="embed"';
/** A stretch that reads from the left, inside a line that does not. */
const LTR_PHRASE = new RegExp(
  `((?:&\\w+;)|(?:(?!${RTL})[\\p{L}\\d](?:(?:(?!${RTL}).)*(?!${RTL})[\\p{L}\\d])?;?))`,
  'u',
);
const TOP_LEVEL = /<a .*?<\/a>|<tspan.*?<\/tspan>|[^<]+/g;
const MIRRORED: Readonly<Record<string, string>> = { '(': ')', ')': '(', '[': ']', ']': '[', '{': '}', '}': '{' };
const LATIN_A = 0x61;
const SHARE_BEFORE_ANCHOR: Readonly<Record<string, number>> = { middle: 0.5, end: 1 };

function runsOf(text: string, fonts: readonly FontFile[]): string[] {
  const runs: { text: string; font: FontFile | undefined }[] = [];
  for (const grapheme of graphemes(text)) {
    const codes = glyphsNeeded(grapheme);
    const font = fonts.find((candidate) => codes.every(candidate.has));
    const last = runs.at(-1);
    if (last && last.font === font) last.text += grapheme;
    else runs.push({ text: grapheme, font });
  }
  return runs.map((run) => run.text);
}

/** The runs of a text from left to right, as chunks are set: those of a right-to-left phrase come last first. */
function visualRuns(text: string, fonts: readonly FontFile[]): string[] {
  if (!hasRightToLeft(text)) return runsOf(text, fonts);
  const phrases = new RegExp(`(${RTL}(?:\\P{L}*?${RTL})*(?: ?\\d+)?)`, 'u');
  return text.split(phrases).flatMap((part, at) => {
    if (at % 2 === 0) return runsOf(part, fonts);
    const own = fonts.filter((font) => font.has(part.charCodeAt(0)));
    // A space at the edge of a chunk would stay on its side when the chunk turns.
    const runs = runsOf(part, [...own, ...fonts]).flatMap((run) => run.split(/(^ | $)/));
    return runs.filter(Boolean).reverse();
  });
}

/** resvg ignores `direction`, but obeys Unicode's controls for an embedding. */
const embedded = (text: string): string => `\u202b${text}\u202c`;

/** The same, in a line that reads from the right as a whole. */
function visualRunsFromRight(text: string, fonts: readonly FontFile[]): string[] {
  const own = fonts.filter((font) => font.has(text.charCodeAt(text.search(RTL))));
  const parts = text.split(LTR_PHRASE).map((part, at) => {
    if (at % 2 === 1) return runsOf(part, fonts);
    // Each chunk is ordered as if it stood alone, so spaces and punctuation are turned here.
    const runs = runsOf(part, [...own, ...fonts]).flatMap((run) => run.split(/([ -~])/));
    return runs.flatMap((run) => MIRRORED[run] ?? (run || [])).reverse();
  });
  return parts.reverse().flat();
}

/** The attributes of a right-to-left line, as resvg needs them: without a direction, and so with the anchor turned back. */
function undirected(attributes: string): string {
  const anchor = /text-anchor="(\w+)"/.exec(attributes)?.[1];
  const others = attributes.replace(DIRECTION, '');
  return anchor === 'middle'
    ? others
    : anchor
      ? others.replace(/ text-anchor="\w+"/, '')
      : `${others} text-anchor="end"`;
}

function splitLine(attributes: string, content: string, fromRight: boolean, fonts: readonly FontFile[]): string {
  const value = (name: string): string => new RegExp(`(?:^| )${name}="([^"]*)"`).exec(attributes)?.[1] ?? '';
  // A position starts a new chunk; with only `y` given, it goes on from where the last one ended.
  const chunk = (run: string): string => `<tspan y="${value('y')}">${run}</tspan>`;
  const ordered = fromRight
    ? (content.match(TOP_LEVEL) ?? [])
        .reverse()
        .map((part) => `<tspan>${part}</tspan>`)
        .join('')
    : content;
  const runs = fromRight ? visualRunsFromRight : visualRuns;
  const chunks = ordered.replace(/(?<=^|>)[^<]+/g, (text) => runs(text, fonts).map(chunk).join(''));
  // An anchor would apply to each chunk apart, so the line is placed by its start.
  const font = {
    size: Number(value('font-size')),
    weight: value('font-weight') ? 500 : 400,
    mono: !!value('font-family'),
  } as const;
  const width = pixels(font)(content.replace(/<[^>]*>/g, '').replace(/&\w+;/g, '&')) / SLACK;
  const x = Number(value('x')) - width * (SHARE_BEFORE_ANCHOR[value('text-anchor')] ?? 0);
  return `<text x="${num(x)}" ${attributes.replace(/(?:^| )(?:x|text-anchor)="[^"]*"/g, '')}>${chunks}</text>`;
}

/** Rewrites the lines of an SVG of ours that need more than one of `fonts`. */
export function splitRuns(svg: string, fonts: readonly FontFile[]): string {
  return svg.replace(TEXT, (line, written: string, content: string) => {
    if (isAscii(content)) return line;
    const fromRight = written.includes(DIRECTION);
    const attributes = fromRight ? undirected(written) : written;
    const codes = hasRightToLeft(content) ? glyphsNeeded(content) : undefined;
    // Only whole is such a line ordered and joined across its bold and italic parts, so it takes one font if it can.
    const family = codes && fonts.find((font) => font.has(LATIN_A) && codes.every(font.has))?.families[0];
    if (family) {
      const others = attributes.replace(/ ?font-family="[^"]*"/, '');
      return `<text font-family="'${family.replace(/['"<&]/g, '')}'" ${others}>${fromRight ? embedded(content) : content}</text>`;
    }
    return !fromRight && runsOf(content, fonts).length === 1 ? line : splitLine(attributes, content, fromRight, fonts);
  });
}
