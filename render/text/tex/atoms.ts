// Writes the parts of a formula on one line, with the brackets and spaces that keep its meaning.
import { type ScriptMark, scriptMarks, smallScript } from '../scripts.ts';
import type { SymbolKind } from './symbols.ts';

export interface Atom {
  readonly kind: SymbolKind | 'space' | 'fraction' | 'root' | ScriptMark;
  readonly text: string;
  /** It was a command, so a space after it may only have been there to end its name. */
  readonly named?: boolean;
}

/** A number, a word, a differential or one symbol, with any small scripts: what can follow `/` or `√` bare. */
const FACTOR = /^√?(?:[\d.,]+|[A-Za-z][a-z]{3,}|[fghpP]\(|[d∂Δ]?[^\s(]\p{M}?|\()[\p{Lm}\p{No}!′]*$/u;
const STARTS_OPERAND = /^[\p{L}\p{N}(√∂∇∑∏∫]/u;

/** The text with each outermost pair of brackets, and what is in it, as one character. */
function outsideBrackets(text: string): string {
  let depth = 0;
  let outside = '';
  for (const character of text) {
    if (depth === 0) outside += character;
    if (character === '(' || character === '[') depth++;
    else if (character === ')' || character === ']') depth = Math.max(0, depth - 1);
  }
  return outside;
}

export function asFactor(text: string): string {
  return FACTOR.test(outsideBrackets(text)) ? text : `(${text})`;
}

export function asTerm(text: string): string {
  return /^-?[^\s+−±∓/,=<>-]*$/.test(outsideBrackets(text)) ? text : `(${text})`;
}

const isScript = (atom: Atom | undefined): boolean => atom?.kind === '^' || atom?.kind === '_';

/** An atom as it is written between its neighbours, with brackets where they would seem to be part of it. */
function textOf({ kind, text }: Atom, before: string, next: Atom | undefined, afterSpace: Atom | undefined): string {
  const touched = next !== undefined && (isScript(next) || STARTS_OPERAND.test(next.text) || next.text === '!');
  if (kind === '^' || kind === '_') {
    const [open, close] = scriptMarks(kind, text, isScript(next) ? '' : (next?.text ?? ''));
    return smallScript(kind, text) ?? open + text + close;
  }
  if (kind === 'root') return touched && !(next?.kind === 'plain' && text.endsWith(')')) ? `(${text})` : text;
  if (kind !== 'fraction') return text;
  const multiplied = STARTS_OPERAND.test(afterSpace?.text ?? '');
  return touched || multiplied || /[\p{L}\p{N})/÷] ?$/u.test(before) ? `(${text})` : text;
}

/** Keeps the author's spaces, but for those that only end a command's name, and parts a function from its argument. */
export function join(atoms: readonly Atom[]): string {
  let text = '';
  let inFunction = false;
  for (const [at, atom] of atoms.entries()) {
    const [previous, next] = [atoms[at - 1], atoms[at + 1]];
    if (atom.kind === 'space') {
      const endsName =
        previous?.named &&
        (previous.kind === 'operator'
          ? atoms[at - 2] !== undefined && atoms[at - 2]?.kind !== 'space' && /[^,]{2}$/.test(text)
          : previous.kind === 'plain' && next?.kind !== 'operator' && STARTS_OPERAND.test(next?.text ?? ''));
      const inside = /[⟨⌊⌈([{]$/.test(text) || /^[⟩⌋⌉)\]}]/.test(next?.text ?? '');
      if (!(endsName || inside || isScript(next) || text.endsWith(' '))) text += ' ';
      inFunction = false;
      continue;
    }
    const parted =
      atom.kind === 'function'
        ? /[\p{L}\p{N})]$/u.test(text)
        : inFunction && !isScript(atom) && /^[\p{L}\p{N}]/u.test(atom.text);
    if (parted) text += ' ';
    text += textOf(atom, text.slice(-2), next, next?.kind === 'space' ? atoms[at + 2] : undefined);
    inFunction = atom.kind === 'function' || (inFunction && isScript(atom));
  }
  return text.trim();
}
