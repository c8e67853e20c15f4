/** Kinds of place where a line may break, best first. A worse kind is used only inside a piece that is too wide. */
export const Break = { space: 0, punctuation: 1, hump: 2, digit: 3, anywhere: 4, never: 5 } as const;

const IDEOGRAPH = /^[\u2e80-\u2fdf\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
/** Scripts that may break between any two letters, but prefer their spaces. */
const SYLLABIC = /^[\u0e00-\u0eff\u1000-\u11ff\u1780-\u17ff\u3130-\u318f\uac00-\ud7a3]/;
const CLOSING = /^[)\]}>.,;:!?%'"”’、。，．：；！？）］｝」』】〉》ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/;
const OPENING = /^[([{<“‘（［｛「『【〈《]/;

const isLower = (grapheme: string): boolean =>
  grapheme < '\u0080' ? grapheme >= 'a' && grapheme < '{' : grapheme !== grapheme.toUpperCase();
const isUpper = (grapheme: string): boolean =>
  grapheme < '\u0080' ? grapheme >= 'A' && grapheme < '[' : grapheme !== grapheme.toLowerCase();
const isDigit = (grapheme: string): boolean => grapheme >= '0' && grapheme <= '9';

const standsAlone = (letter: string): boolean =>
  letter >= '\u0e00' && (SYLLABIC.test(letter) || IDEOGRAPH.test(letter));

let letterPattern: RegExp | undefined;

function isLetter(grapheme: string): boolean {
  if (grapheme < '\u0080') return isLower(grapheme) || isUpper(grapheme);
  letterPattern ??= /^\p{L}/u;
  return letterPattern.test(grapheme);
}

let emojiPattern: RegExp | undefined;

function isEmoji(grapheme: string | undefined): boolean {
  if (grapheme === undefined || grapheme < '\u2190') return false;
  emojiPattern ??= /^[\p{Extended_Pictographic}\p{Regional_Indicator}]/u;
  return emojiPattern.test(grapheme);
}

const BULLETS = ['-', '*', '•'];

/** Whether the space before `graphemes[at]` is all that joins a bullet, or an emoji first or last in its line, to its word. */
const partsMark = (graphemes: readonly string[], at: number): boolean =>
  (at === 2 && (BULLETS.includes(graphemes[0] ?? '') || isEmoji(graphemes[0]))) ||
  (at === graphemes.length - 1 && isEmoji(graphemes[at]));

/** Whether a line may break before `graphemes[at]` without parting a word. */
export function breaksFreely(graphemes: readonly string[], at: number): boolean {
  const before = graphemes[at - 1] ?? '';
  const after = graphemes[at] ?? '';
  if (after === ' ') return false;
  if (before === ' ') return !partsMark(graphemes, at);
  if (before < '\u2e80' && after < '\u2e80') return false;
  return (IDEOGRAPH.test(before) || IDEOGRAPH.test(after)) && !CLOSING.test(after) && !OPENING.test(before);
}

/** The kind of break before `graphemes[at]`. */
export function breakBefore(graphemes: readonly string[], at: number): number {
  if (breaksFreely(graphemes, at)) return Break.space;
  const before = graphemes[at - 1] ?? '';
  const after = graphemes[at] ?? '';
  if (after === ' ') return Break.never;
  if (before === ' ') return Break.punctuation;
  const letterBefore = isLetter(before);
  const letterAfter = isLetter(after);
  if (letterBefore && letterAfter) {
    if (standsAlone(before) || standsAlone(after)) return Break.hump;
    const hump = isUpper(after) && (isLower(before) || (isUpper(before) && isLower(graphemes[at + 1] ?? '')));
    return hump ? Break.hump : Break.anywhere;
  }
  if (isDigit(after) && (isDigit(before) || (/[.,]/.test(before) && isDigit(graphemes[at - 2] ?? '')))) {
    return Break.anywhere;
  }
  if (OPENING.test(after) && !OPENING.test(before)) return Break.punctuation;
  const leading = at < 2 || graphemes[at - 2] === ' ' || OPENING.test(before) || /['’]/.test(before);
  if (!letterBefore && !isDigit(before) && (letterAfter || isDigit(after)) && !leading) return Break.punctuation;
  return Break.digit;
}
