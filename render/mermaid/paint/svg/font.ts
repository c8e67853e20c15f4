import { Breakable } from '../../../text/breakable.ts';
import { Break } from '../../../text/breaks.ts';
import { type Line, type Measure, widest } from '../../../text/span.ts';
import { cells, graphemes, isAscii } from '../../../text/width.ts';
import type { Label } from '../../source/label.ts';
import { ADVANCES } from './font-advances.ts';

export interface Font {
  readonly size: number;
  readonly weight: 400 | 500 | 600;
  readonly mono?: boolean;
}

/** The type scale that all diagrams share. */
export const FONTS = {
  title: { size: 18, weight: 600 },
  heading: { size: 14, weight: 600 },
  body: { size: 14, weight: 500 },
  caption: { size: 13, weight: 600 },
  label: { size: 13, weight: 400 },
  small: { size: 12, weight: 400 },
  code: { size: 13, weight: 400, mono: true },
} as const satisfies Record<string, Font>;

/** Room for a viewer that lacks the font and takes a wider one. */
export const SLACK = 1.06;
const MONO_ADVANCE = 0.6;
const UNKNOWN_ADVANCE = 0.75;
const EMOJI_ADVANCE = 1.25;

const LATIN = ADVANCES[0] ?? { first: 0, regular: [], semibold: [] };

function advance(grapheme: string, bold: boolean, mono: boolean): number {
  const code = grapheme.codePointAt(0) ?? 0;
  const width = code < 0x300 && grapheme.length === 1 ? 1 : cells(grapheme);
  const ideograph = code >= 0x2e80 && (code < 0x1f000 || code >= 0x20000);
  if (width > 1) return ideograph ? 1 : EMOJI_ADVANCE;
  if (width === 0) return 0;
  for (const { first, regular, semibold } of ADVANCES) {
    const thousandths = (bold ? semibold : regular)[code - first];
    if (thousandths) return mono ? MONO_ADVANCE : thousandths / 1000;
  }
  return code >= 0x2190 ? 1 : UNKNOWN_ADVANCE;
}

/** Measures in pixels, by Inter's own advance widths. */
export function pixels({ size, weight, mono = false }: Font): Measure {
  return (text, style) => {
    const bold = weight > 400 || style?.bold === true;
    let ems = 0;
    if (isAscii(text)) {
      const advances = bold ? LATIN.semibold : LATIN.regular;
      for (let at = 0; at < text.length; at++)
        ems += mono ? MONO_ADVANCE : (advances[text.charCodeAt(at) - LATIN.first] ?? 0) / 1000;
    } else {
      for (const grapheme of graphemes(text)) ems += advance(grapheme, bold, mono);
    }
    return ems * size * SLACK;
  };
}

export function lineHeight(font: Font): number {
  return Math.round(font.size * 1.35);
}

/** A label broken into its final lines, with the room that they take. */
export interface TextBlock {
  readonly lines: readonly Line[];
  readonly font: Font;
  readonly width: number;
  readonly height: number;
}

function blockOf(lines: readonly Line[], font: Font): TextBlock {
  return { lines, font, width: Math.ceil(widest(lines, pixels(font))), height: lines.length * lineHeight(font) };
}

function partsOf(label: Label, font: Font): Breakable[] {
  const measure = pixels(font);
  return label.map((line) => new Breakable(line, measure));
}

function widestPiece(parts: readonly Breakable[], kind: number): number {
  return parts.reduce((most, part) => Math.max(most, Math.ceil(part.widestPiece(kind))), 0);
}

function wrapped(parts: readonly Breakable[], font: Font, room: number): TextBlock {
  const width = Math.max(room, widestPiece(parts, Break.digit));
  return blockOf(
    parts.flatMap((part) => part.evenly(width)),
    font,
  );
}

/** Wraps a label to about `room` pixels. A word is never broken, so the block can be wider. */
export function fitLabel(label: Label, font: Font, room = Number.POSITIVE_INFINITY): TextBlock {
  const unwrapped = blockOf(label, font);
  return unwrapped.width <= room ? unwrapped : wrapped(partsOf(label, font), font, room);
}

/** How much more than its room an identifier may take to stay whole. */
const NAME_STRETCH = 1.6;

/** Like `fitLabel`, but an identifier or a path of up to `longest` pixels is left whole. */
export function fitName(label: Label, font: Font, room: number, longest = room * NAME_STRETCH): TextBlock {
  const unwrapped = blockOf(label, font);
  if (unwrapped.width <= room) return unwrapped;
  const parts = partsOf(label, font);
  const whole = widestPiece(parts, Break.space);
  const stretched = Math.max(room, whole <= longest ? whole : longest * 0.6);
  return unwrapped.width <= stretched ? unwrapped : wrapped(parts, font, stretched);
}
