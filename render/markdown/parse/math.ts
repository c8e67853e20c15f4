// Tells maths from the other things that stand between dollars or escaped brackets.
import { plainTex } from '../../text/tex/index.ts';

/** A command, or a script that no name in a program has. */
const TEX = /\\[A-Za-z{,;]|\^|_\{|^_\w$/;
/** Three letters in a row are a word, but for the names of functions and for a call such as `len(x)`. */
const WORD =
  /(?<![A-Za-z])(?!(?:log|sin|cos|tan|exp|min|max|mod|lim)\b)[A-Za-z]{3,}(?![A-Za-z(])|[^\0-\u036f\u0370-\u03ff\u2000-\u2bff]/;
/** A price with the words after it, up to the next dollar sign. */
const PRICE = /^[\d.,][^\s\\^_]*\s+(?:[A-Za-z]{2}|[(*_]+\w)/;
/** The end of what was cut off at a dollar sign, as in `$a/$b` or `"$@" "$1"`. */
const UNFINISHED = /[-/([{,:;="<>&@#]$/;
/** A variable or a substitution of the shell. */
const SHELL = /^(?:\{[^}]*\}|\([A-Za-z]{2,}[^)]*\))\W*$|^[@#?!*"')\],.;:/]/;

const LONGEST_SIMPLE = 1000;

export function hasTex(text: string): boolean {
  return TEX.test(text);
}

/** Whether a text between the delimiters of maths is that, and no price, shell variable or aside. */
export function looksLikeMath(text: string): boolean {
  const tex = text.trim();
  if (!tex || tex.includes('`') || /\]\((?:https?:|[#/.])/.test(tex) || PRICE.test(tex)) return false;
  if (hasTex(tex)) return true;
  if (SHELL.test(tex) || (tex.length > 1 && UNFINISHED.test(tex))) return false;
  return !WORD.test(tex) || /\s[=<>]\s|^[A-Za-z]\(.*\)$/.test(tex);
}

/** Maths as Unicode, unless some of it has no such form. */
export function unicodeMath(tex: string): string | undefined {
  if (tex.length > LONGEST_SIMPLE) return undefined;
  const { text, simple } = plainTex(tex);
  return simple && text ? text : undefined;
}
