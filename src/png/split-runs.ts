// resvg fills a font's gaps by shaping the whole line again in another font, and gives up if the glyphs then differ in
// number, as one ligature makes them. So each run of one font is made a text chunk of its own, which is shaped alone.

import { pixels, SLACK } from '../../render/mermaid/paint/svg/font.ts';
import { num } from '../../render/mermaid/paint/svg/markup.ts';
import { graphemes, isAscii } from '../../render/text/width.ts';
import { glyphsNeeded } from './choose-fonts.ts';
import type { FontFile } from './font-file.ts';

const TEXT = /<text ([^>]*)>(.*?)<\/text>/g;
/** Chunks run left to right, so splitting would put such words out of order. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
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

function splitLine(attributes: string, content: string, fonts: readonly FontFile[]): string {
  const value = (name: string): string => new RegExp(`(?:^| )${name}="([^"]*)"`).exec(attributes)?.[1] ?? '';
  // A position starts a new chunk; with only `y` given, it goes on from where the last one ended.
  const chunk = (run: string): string => `<tspan y="${value('y')}">${run}</tspan>`;
  const chunks = content.replace(/(?<=^|>)[^<]+/g, (text) => runsOf(text, fonts).map(chunk).join(''));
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
  return svg.replace(TEXT, (line, attributes: string, content: string) => {
    const whole = isAscii(content) || RIGHT_TO_LEFT.test(content) || runsOf(content, fonts).length === 1;
    return whole ? line : splitLine(attributes, content, fonts);
  });
}
