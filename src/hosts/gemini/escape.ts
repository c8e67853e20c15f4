// Gemini reads a result as markdown, so it would drop the stars of `a * b * c` and push the frame out of line. It knows
// no backslash escapes, and numbers the lines of a code fence. A code span it prints as it is, in the same columns.
import { longestBacktickRun } from '../fence.ts';

const BLOCK = /^ *(?:#{1,4} |[-*+] |\d+\. |`{3}|~{3}|(?:[-*_] *){3,}$)/;
const INLINE = /\*.*\*|(?<!\w)_.*_(?!\w)|~~.*~~|`.*`|\]\(|<u>|\$[^$\d\s].*\$|\\[a-zA-Z\\_%&#${}]/;
/** From the first word that holds a mark to the last. */
const MARKED_WORDS = /(?<!\S)\S*?[*_~`[<$\\](?:.*[*_~`)>$\\])?\S*/;

function inCodeSpan(text: string): string {
  const ticks = '`'.repeat(longestBacktickRun(text) + 1);
  // A space inside each end keeps a backtick apart from the span's own, and is not shown.
  return ticks.length > 1 ? `${ticks} ${text} ${ticks}` : ticks + text + ticks;
}

/** Changes only the lines that Gemini would. */
export function escapeForGemini(picture: string): string {
  return picture.replace(/^.+$/gm, (line) => {
    if (BLOCK.test(line)) return inCodeSpan(line);
    return INLINE.test(line) ? line.replace(MARKED_WORDS, inCodeSpan) : line;
  });
}
