// `<sup>` and `<sub>` in a terminal, which has one size of letter.
import { type ScriptMark, scriptMarks, smallScript } from '../../text/scripts.ts';
import { type Span, span, textOf } from '../../text/span.ts';
import type { LineWriter } from './writer.ts';

export interface OpenScript {
  readonly mark: ScriptMark;
  readonly line: Span[];
  /** How many spans stood on the line before it. */
  readonly start: number;
}

/** Each level reads all the text inside it again, so those further in are left as they are. */
const MOST_NESTING = 8;

export function openScript(mark: ScriptMark, open: OpenScript[], { line }: LineWriter): void {
  open.push({ mark, line, start: line.length });
}

/** The `st` of `1st` reads best as it is. So does small print: words with nothing to be raised or lowered from. */
function staysPlain(text: string, before: string): boolean {
  if (/\d$/.test(before) && /^(?:st|nd|rd|th)$/.test(text)) return true;
  return !/\S$/.test(before) && (/\p{L}{2}/u.test(text) || !/[\p{L}\p{N}]/u.test(text));
}

/** Rewrites what was written since the innermost script was opened. `next` is the text after it. */
export function closeScript(open: OpenScript[], writer: LineWriter, next: string): void {
  const script = open.pop();
  if (script?.line !== writer.line || open.length >= MOST_NESTING) return;
  const { mark, line, start } = script;
  const parts = line.slice(start);
  const text = textOf(parts).trim();
  if (!text || staysPlain(text, line[start - 1]?.text ?? '')) return;
  const small = smallScript(mark, text);
  if (small) {
    line.length = start;
    writer.write(small, parts[0]?.style);
    return;
  }
  const [before, after] = scriptMarks(mark, text, next);
  line.splice(start, 0, span(before, writer.style));
  writer.write(after);
}
