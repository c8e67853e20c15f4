// Display width by the rules of the string-width package, which a property test holds this file to. That package
// builds a segmenter and an emoji matcher as it loads; here text that needs neither never pays for them.
import { eastAsianWidth } from 'get-east-asian-width';
import type { Measure } from './span.ts';

const PRINTABLE_ASCII = /^[ -~]*$/;
/** What most drawings consist of: Latin, punctuation, arrows, box drawing, blocks and a few marks. */
const NARROW =
  /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027\u2190-\u2319\u2500-\u25fc\u2610-\u2613\u26a0\u2713-\u2727\u2139]*$/;
/** Latin, Greek, Cyrillic, punctuation, symbols, box drawing, kana, Han and Hangul: each is a grapheme by itself. */
const STANDALONE =
  /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u205e\u2070-\u20c0\u2100-\u2bff\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]*$/;

/** Emoji that join nothing by themselves, so no skin tone or flag, and the selector that makes a sign an emoji. */
const PLAIN_EMOJI = /[\u{1f300}-\u{1f3fa}\u{1f400}-\u{1faff}]|\ufe0f/gu;
const SELECTED = /.\ufe0f*/gsu;

let segmenter: Intl.Segmenter | undefined;
let patterns: { visible: RegExp; emoji: RegExp; pictograph: RegExp; spacing: RegExp } | undefined;

export function isAscii(text: string): boolean {
  // Wrapping asks for each character by itself.
  return text.length === 1 ? text >= ' ' && text <= '~' : PRINTABLE_ASCII.test(text);
}

/** The segmenter copies its whole input for each segment, so long text goes to it in pieces. */
const SEGMENTER_WINDOW = 256;

export function graphemes(text: string): string[] {
  if (STANDALONE.test(text)) return [...text];
  if (STANDALONE.test(text.replace(PLAIN_EMOJI, ''))) return text.match(SELECTED) ?? [];
  segmenter ??= new Intl.Segmenter();
  const found: string[] = [];
  for (let at = 0; at < text.length; ) {
    const piece = Array.from(segmenter.segment(text.slice(at, at + SEGMENTER_WINDOW)), ({ segment }) => segment);
    // The window may have cut the last grapheme, and half a surrogate pair may have hidden the end of the one before.
    if (at + SEGMENTER_WINDOW < text.length) piece.length = Math.max(1, piece.length - 2);
    for (const grapheme of piece) {
      found.push(grapheme);
      at += grapheme.length;
    }
  }
  return found;
}

const isLeadingJamo = (code: number): boolean =>
  (code >= 0x1100 && code <= 0x115f) || (code >= 0xa960 && code <= 0xa97c);

function clusterWidth(cluster: string, options: { ambiguousAsWide: boolean }): number {
  patterns ??= {
    visible: /[^\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\p{Mn}\p{Me}\p{Cs}]/gu,
    emoji: /^(?:[\d#*]\ufe0f?\u20e3|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}|(?![\d#*])\p{Emoji}\ufe0f|\p{RI}{2})$/u,
    pictograph: /\p{Extended_Pictographic}/gu,
    spacing: /[\p{Mc}\uff00-\uffef]/u,
  };
  const visible = cluster.match(patterns.visible);
  if (!visible) return 0;
  if (patterns.emoji.test(cluster)) return 2;
  if (cluster.includes('\u200d') && (cluster.match(patterns.pictograph)?.length ?? 0) > 1) return 2;
  let width = 0;
  for (const [at, character] of visible.entries()) {
    const code = character.codePointAt(0) ?? 0;
    const advances = at === 0 || isLeadingJamo(code) || patterns.spacing.test(character);
    if (advances) width += eastAsianWidth(code, options);
  }
  return width;
}

function cellMeasure(ambiguousAsWide: boolean): Measure {
  const options = { ambiguousAsWide };
  return (text) => {
    if (isAscii(text)) return text.length;
    if (!ambiguousAsWide && NARROW.test(text)) return text.length;
    let width = 0;
    if (STANDALONE.test(text)) {
      for (let at = 0; at < text.length; at++) width += eastAsianWidth(text.charCodeAt(at), options);
    } else {
      for (const cluster of graphemes(text)) width += isAscii(cluster) ? 1 : clusterWidth(cluster, options);
    }
    return width;
  };
}

/** Terminal cells. */
export const cells: Measure = cellMeasure(false);

/** Terminal cells where characters of ambiguous width take two, as in many East Asian locales. */
export const cjkCells: Measure = cellMeasure(true);
