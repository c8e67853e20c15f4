// CommonMark takes the stars of `2*3*4` and of `src/*.ts, test/*.ts` for emphasis, and so drops them.
import type { MarkdownIt, StateInline } from 'markdown-it';

/** A run of stars, with what stands on either side of it in its word. */
interface Run {
  readonly before: string;
  readonly length: number;
  readonly after: string;
}

const CONTEXT = 60;
/** A file extension after a star, as in `*.py`, or after the next star, as in `*test*.py`. */
const EXTENSION = /^(?:[\w-]+\*)?\.(?:[a-z][a-z\d]*\b|[{*[])/;

function runAt(src: string, start: number, length: number): Run {
  let [from, to] = [start, start + length];
  while (from > start - CONTEXT && src.charAt(from - 1) > ' ') from--;
  while (to < start + length + CONTEXT && src.charAt(to) > ' ') to++;
  return { before: src.slice(from, start), length, after: src.slice(start + length, to) };
}

/** Between two operands, as in `w*h` and `x**2`. */
function isOperator({ before, length, after }: Run): boolean {
  if (length === 1 && /\d\p{L}$/u.test(before) && /^\d/.test(after)) return true;
  if (length === 1)
    return /[A-Za-z\d)\]%°²³\u00c0-\u04ff]$/.test(before) && /^(?:[A-Za-z\d([$\u00c0-\u04ff]|[-.]\d)/.test(after);
  if (length > 2 || !/[A-Za-z\d)\]]$/.test(before)) return false;
  const lone = /(?<![A-Za-z])[a-z]$|[\d)\]]$/.test(before);
  return /^-?\d/.test(after) || (lone && /^(?:[a-z](?![A-Za-z])|\()/.test(after));
}

/** A wildcard that can be nothing else: in `a/**\/b`, `*.ts`, `test_*.py` or `count(*)`. */
function isWildcard({ before, length, after }: Run): boolean {
  if (/[^*][/\\]$/.test(before) && /^[/\\][^*]|^\/\*[^*\p{L}]/u.test(after)) return true;
  if (length > 1) return false;
  // `*_both_*` is emphasis twice over.
  if (/^_[^_*]+(?:_[^_*]+)*$/.test(after) || (/[^\W_]_$/.test(before) && !before.includes('*_'))) return true;
  return EXTENSION.test(after) || /^(?:\(\)|\[\]|""|'')$/.test(before.slice(-1) + after.charAt(0));
}

/** A wildcard, unless it ends emphasis: the stars in `logs/*` and `user.*`, but not in `**src/**` and `*Done.*`. */
function followsSeparator({ before, length, after }: Run): boolean {
  if (!/(?:[\w.][/\\]|\w[._-])$/.test(before)) return false;
  return /^[,;:.)\]}"'/\\|*-]/.test(after) || (length === 1 && /[/\\_]$/.test(before));
}

/** Stars before a slash, where the next ones are a wildcard too: `**\/dist/**`, but not `**\/api/users**`. */
function startsGlob(src: string, end: number): boolean {
  if (src[end] !== '/') return false;
  const next = src.indexOf('*', end);
  return next > 0 && '/.'.includes(src.charAt(next - 1));
}

/** The underscore of `a/_b`, `a_.js`, `test_*` or `*_id`. */
function isInName(src: string, start: number, length: number): boolean {
  const { before, after } = runAt(src, start, length);
  if (/[^\\]\\$/.test(before) || (/[A-Za-z\d.]\/$/.test(before) && /^\w/.test(after))) return true;
  if (/\w$/.test(before) && /^\.[a-z]{2}/.test(after)) return true;
  return [start - 1, start + length].some(
    (at) => src[at] === '*' && src[at - 1] !== '*' && src[at + 1] !== '*' && isWildcard(runAt(src, at, 1)),
  );
}

/** Lets no star or underscore of a product, a glob or a path open emphasis, nor close any that began outside its word. */
export function literalDelimiters(md: MarkdownIt): void {
  md.inline.State = class extends md.inline.State {
    override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline['scanDelims']> {
      const scanned = super.scanDelims(start, canSplitWord);
      if (this.src[start] === '~' || !(scanned.can_open || scanned.can_close)) return scanned;
      const literal = { ...scanned, can_open: false, can_close: false };
      if (this.src[start] === '_') return isInName(this.src, start, scanned.length) ? literal : scanned;
      const run = runAt(this.src, start, scanned.length);
      if (isWildcard(run)) return literal;
      if (isOperator(run)) {
        // `*n*th` and `**2**x` end emphasis, and so may `**step 2**(a)`.
        const opened = new RegExp(`^[^\\w*]*\\*{${run.length}}[^*]+$`).test(run.before);
        const ends = run.length === 1 ? opened && !/\*/.test(run.after) : !/^-?\d/.test(run.after) || opened;
        return { ...literal, can_close: scanned.can_close && ends };
      }
      if (followsSeparator(run) || startsGlob(this.src, start + run.length)) return { ...scanned, can_open: false };
      return scanned;
    }
  };
}
