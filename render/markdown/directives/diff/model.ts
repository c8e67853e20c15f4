import type { Range } from '../../../text/span.ts';

export interface DiffLine {
  /** A `note` is no line of the file: git's remark on a missing newline, or dots for lines left out. */
  readonly kind: 'added' | 'removed' | 'context' | 'note';
  /** Without its sign. */
  readonly text: string;
  /** Its number before and after the change, where it has one and the hunk's header gives it. */
  readonly oldNumber?: number | undefined;
  readonly newNumber?: number | undefined;
  /** The words that differ from the line that it replaces, or that replaces it. */
  readonly changed: readonly Range[];
}

export interface Hunk {
  /** The `@@` line, or nothing for lines that come before any. */
  readonly header: string;
  readonly lines: readonly DiffLine[];
}

export interface DiffFile {
  /** The lines that introduce it, such as `--- a/tide.ts`, as they were written. */
  readonly header: readonly string[];
  readonly language: string;
  readonly hunks: readonly Hunk[];
}

export interface Diff {
  readonly title: string;
  readonly files: readonly DiffFile[];
}

export const SIGNS: Readonly<Record<DiffLine['kind'], string>> = { added: '+', removed: '-', context: ' ', note: '' };

/** The digits of the highest line number, or 0 where the diff has none. */
export function numberDigits({ files }: Diff): number {
  const lines = files.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
  const highest = lines.reduce((most, { oldNumber = 0, newNumber = 0 }) => Math.max(most, oldNumber, newNumber), 0);
  return highest > 0 ? String(highest).length : 0;
}

/** The line of a header that names the file best. */
export function namingLine({ header }: Pick<DiffFile, 'header'>): string | undefined {
  const named = header.findLast((line) => /^(?:\+\+\+|---) /.test(line) && !/^.{4}\/dev\/null\b/.test(line));
  return named ?? header[0];
}
