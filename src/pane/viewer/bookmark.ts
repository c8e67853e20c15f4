// Rows do not survive a reflow or an edit, but the order of the words does. So a place is kept as the letters found
// there, with spaces, punctuation and frames left out.

export interface Bookmark {
  /** All there is to go by where no letters follow. */
  readonly top: number;
  /** How many letters come before it. */
  readonly offset: number;
  /** The letters that start at it. */
  readonly text: string;
  /** How far above its first letter it is, in rows. */
  readonly above: number;
}

/** Letters enough that meeting them again is no accident. */
const SURE_SAMPLES = [120, 40];
/** Likelier to be clear of an edit or of a table's next cell, but it may turn up in any document. */
const SHORT_SAMPLE = 16;
const NOT_LETTER = /[^0-9A-Za-z\u00c0-\u1fff\u3040-\ud7ff]+/g;

const lettersOf = (row: string): string => row.replace(NOT_LETTER, '');

export function bookmarkAt(rows: readonly string[], top: number): Bookmark {
  const letters = rows.map(lettersOf);
  const after = letters.slice(top);
  const above = Math.max(0, after.findIndex(Boolean));
  return { top, offset: letters.slice(0, top).join('').length, text: after.join('').slice(0, SURE_SAMPLES[0]), above };
}

function nearest(whole: string, sample: string, offset: number): number | undefined {
  const found = [whole.lastIndexOf(sample, offset), whole.indexOf(sample, offset)].filter((at) => at >= 0);
  return found.sort((a, b) => Math.abs(a - offset) - Math.abs(b - offset))[0];
}

/** The row of a bookmark in another drawing, and whether its words are surely still there. */
export function findBookmark(rows: readonly string[], bookmark: Bookmark): { row: number; sure: boolean } {
  const { top, offset, text, above } = bookmark;
  if (!text) return { row: top, sure: false };
  const letters = rows.map(lettersOf);
  const whole = letters.join('');
  const seek = (size: number): number | undefined => nearest(whole, text.slice(0, size), offset);
  const sure = SURE_SAMPLES.map(seek).find((at) => at !== undefined);
  const target = sure ?? seek(SHORT_SAMPLE) ?? offset;
  let row = 0;
  for (let passed = 0; row < letters.length; row++) {
    passed += letters[row]?.length ?? 0;
    if (passed > target) break;
  }
  const first = row;
  while (row > 0 && first - row < above && !letters[row - 1]) row--;
  return { row, sure: sure !== undefined };
}
