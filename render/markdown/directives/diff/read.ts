// Reads a unified diff as git prints it, and as agents write it: with no headers, wrong counts, or unsigned context.
import { expandTabs, sanitize, sanitizeInline } from '../../../text/sanitize.ts';
import { cells } from '../../../text/width.ts';
import type { DirectiveSource } from '../../declaration/directive.ts';
import { languageOfFile } from '../../highlight/file-language.ts';
import { withChangedWords } from './changed-words.ts';
import { type Diff, type DiffFile, type DiffLine, type Hunk, namingLine } from './model.ts';

/** As git, Subversion and Codex's patches start a file. */
const FILE_START = /^(?:diff (?:-\S+ )+\S|Index: \S|\*\*\* (?:Add|Update|Delete) File: )/;
const FILE_DETAIL =
  /^(?:index |(?:old|new|new file|deleted file) mode |(?:dis)?similarity index |(?:rename|copy) (?:from|to) |Binary files |={10}|\*\*\* Move to: )/;
const HUNK_START = /^@(?:@|\s|$)/;
const HUNK_RANGES = /^@@ -(\d{1,9})(?:,(\d+))? \+(\d{1,9})(?:,(\d+))? @@/;
const ELISION = /^ ?(?:\.{3}|…|⋮)\s*$/;
const NOTE = /^(?:\\ |\*\*\* (?:Begin|End) )/;

/** Where a hunk has got to in the old file and the new, and how many lines its header has still promised. */
interface Count {
  old: number;
  new: number;
  left: number;
}

function countOf(header: string): Count | undefined {
  const [found, old, oldLength = 1, next, newLength = 1] = HUNK_RANGES.exec(header) ?? [];
  return found ? { old: Number(old), new: Number(next), left: Number(oldLength) + Number(newLength) } : undefined;
}

function readLine(row: string, count: Count | undefined): DiffLine {
  const sign = /^[-+ ]/.exec(row)?.[0] ?? '';
  if (NOTE.test(row) || (!sign && ELISION.test(row))) return { kind: 'note', text: row.trimEnd(), changed: [] };
  const kind = sign === '+' ? 'added' : sign === '-' ? 'removed' : 'context';
  const whole = expandTabs(row.slice(sign.length), cells);
  // Trailing spaces may be all that a change is about.
  const text = kind === 'context' ? whole.trimEnd() : whole;
  // Counts are often too low, so a signed line is numbered even past them.
  if (!count || (!sign && count.left <= 0)) return { kind, text, changed: [] };
  count.left -= kind === 'context' ? 2 : 1;
  const oldNumber = kind === 'added' ? undefined : count.old++;
  const newNumber = kind === 'removed' ? undefined : count.new++;
  return { kind, text, oldNumber, newNumber, changed: [] };
}

/** `--- x` is also how the removal of `-- x` looks, so inside a hunk it takes the start of another to be a header. */
function startsNames(rows: readonly string[], at: number, count?: Count): boolean {
  const paired = rows[at]?.startsWith('--- ') === true && rows[at + 1]?.startsWith('+++ ') === true;
  return paired && (!count || count.left <= 0 || HUNK_START.test(rows[at + 2] ?? ''));
}

/** The row after the file header that starts at `start`, which is `start` itself where none does. */
function headerEnd(rows: readonly string[], start: number, count: Count | undefined): number {
  let at = start;
  if (FILE_START.test(rows[at] ?? '')) {
    do at++;
    while (FILE_DETAIL.test(rows[at] ?? ''));
  }
  return startsNames(rows, at, at === start ? count : undefined) ? at + 2 : at;
}

function readFiles(rows: readonly string[]): Omit<DiffFile, 'language'>[] {
  let lines: DiffLine[] = [];
  let hunks: Hunk[] = [{ header: '', lines }];
  const files = [{ header: [] as string[], hunks }];
  let count: Count | undefined;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? '';
    const end = headerEnd(rows, at, count);
    if (end > at) {
      [lines, count] = [[], undefined];
      hunks = [{ header: '', lines }];
      files.push({ header: rows.slice(at, end).map((line) => sanitizeInline(line).trimEnd()), hunks });
      at = end - 1;
    } else if (HUNK_START.test(row)) {
      [lines, count] = [[], countOf(row)];
      hunks.push({ header: sanitizeInline(row).trimEnd(), lines });
    } else {
      // Nobody knows how many lines the dots stand for.
      if (ELISION.test(row)) count = undefined;
      lines.push(readLine(row, count));
    }
  }
  return files;
}

export function readDiff({ values, rows }: DirectiveSource<{ title: string }>): Diff {
  // A title may be a fence's info string, as in `diff-ts` or `diff title="tide.ts"`.
  const title = sanitizeInline(values.title).replace(/^(?:diff|patch) +title=(["']?)([^"']+)\1$/i, '$2');
  const texts = rows.map(({ text }) => sanitize(text));
  const written = (text: string): boolean => text.trim() !== '';
  const body = texts.slice(Math.max(0, texts.findIndex(written)), texts.findLastIndex(written) + 1);
  const titled = languageOfFile(title.replace(/^(?:diff|patch)(?:[-:_ ]+|$)/i, ''));
  const files = readFiles(body).map(
    ({ header, hunks }): DiffFile => ({
      header,
      language: languageOfFile(namingLine({ header })?.replace(/^\S+ /, '') ?? '') || titled,
      hunks: hunks
        .filter((hunk) => hunk.header || hunk.lines.length > 0)
        .map((hunk) => ({ ...hunk, lines: withChangedWords(hunk.lines) })),
    }),
  );
  return { title, files: files.filter(({ header, hunks }) => header.length + hunks.length > 0) };
}
