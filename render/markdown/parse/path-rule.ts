// CommonMark takes the backslashes of a Windows path for escapes, and the underscores of `__init__.py` for bold.
import type { StateInline } from 'markdown-it';

/** A drive, a share, a variable, a registry hive or a dot, and the one backslash after it. */
const ROOT =
  /(?<![\w\\])(?:(?:[A-Za-z]:|%\w+%|\$env:\w+|\$[A-Za-z]\w+|HK[A-Z_]+:?|(?<![^\s"'(*])(?:\.\.?|~))\\(?!\\)|\\\\[\w.$?-]+\\(?!\\))/;
/** A backslash that escapes nothing, or that no one would write as an escape: that of `app\.git`. */
const SEPARATOR = /(?<!\\)\\[\p{L}\p{N}]|\w(?<!www)\\\.[A-Za-z]|\w\w\\\*\.[a-z]{2}/u;
/** A folder's name may hold spaces, so a path with a root goes on in a word this near. */
const MOST_WORDS_IN_NAME = 3;

/** The offsets of the backslashes that belong to a path, or to a pattern such as `\d+\.\d+`. */
function literalBackslashes(text: string): Set<number> {
  const offsets = new Set<number>();
  let sinceRoot = Number.POSITIVE_INFINITY;
  for (const { 0: word, index } of text.matchAll(/[^\s\u3001\u3002\uff0c]+/g)) {
    sinceRoot++;
    if (word.includes('\\')) {
      const root = word.search(ROOT);
      if (root >= 0 || (sinceRoot <= MOST_WORDS_IN_NAME && /^[^\\]+\\[_.#$@]/.test(word))) sinceRoot = 0;
      if (sinceRoot === 0 || (SEPARATOR.test(word) && !word.includes('\\\\'))) {
        for (let at = word.indexOf('\\', root); at >= 0; at = word.indexOf('\\', at + 1)) offsets.add(index + at);
      }
    }
    if (/[,.;:"']$/.test(word)) sinceRoot = Number.POSITIVE_INFINITY;
  }
  return offsets;
}

const backslashes = new WeakMap<StateInline, Set<number>>();

function isLiteralBackslash(state: StateInline): boolean {
  const offsets = backslashes.get(state) ?? literalBackslashes(state.src);
  backslashes.set(state, offsets);
  return offsets.has(state.pos);
}

/** Names that are plainly no bold word, even standing alone. */
const SPECIAL_NAME =
  /^(?:init|main|name|file|all|doc|dict|class|slots|str|repr|call|len|eq|hash|iter|enter|exit|[gs]et(?:attr|item)|future|version|pycache|tests?|mocks|snapshots|fixtures|proto|FILE|LINE|DATE|TIME|DEV|\w+_\w+)$/;

/** The length of a name between underscores, where it is part of a path, a file name or a member's name. */
function underscoredName({ src, pos }: StateInline): number {
  // Most underscores are inside a word. Ruling those out saves compiling the pattern, which takes a millisecond.
  if (/\w/.test(src.charAt(pos - 1))) return 0;
  const underscored =
    /(?<![\p{L}\p{N}_])(_{1,2})([\p{L}\p{N}](?:[\p{L}\p{N}-]|_(?=[\p{L}\p{N}])){0,60})\1(?![\p{L}\p{N}_])/uy;
  underscored.lastIndex = pos;
  const [whole = '', marks, name = ''] = underscored.exec(src) ?? [];
  if (!whole) return 0;
  const before = src.slice(Math.max(0, pos - 2), pos);
  const after = src.slice(pos + whole.length, pos + whole.length + 3);
  const inPath =
    /^\.[a-z]{2}|^\.[ch]\b/.test(after) ||
    /[^_]\\$|[a-z\d)]\.$/.test(before) ||
    (/\/$/.test(before) && /^\//.test(after));
  const doubled = SPECIAL_NAME.test(name) || /[^_]\/$/.test(before) || /^(?:[/\\](?!_)|\()/.test(after);
  return inPath || (marks === '__' && doubled) ? whole.length : 0;
}

export function pathRule(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const length = src[pos] === '_' ? underscoredName(state) : Number(src[pos] === '\\' && isLiteralBackslash(state));
  if (length === 0 || pos + length > state.posMax) return false;
  if (!silent) state.pending += src.slice(pos, pos + length);
  state.pos += length;
  return true;
}
