import type { Report } from '../source/codes.ts';
import type { DiagramSource } from '../source/read.ts';
import { partOf, quoted, type Statement, withoutComment } from '../source/statement.ts';
import { reportRewrite } from './flaws.ts';

const QUOTED_OR_ENTITY = /"[^"]*"|[#&]\w{1,32};|[\s\S]/g;

/** The offsets of a character, outside double quotes and entities. */
export function offsetsOf(text: string, character: string): number[] {
  const offsets: number[] = [];
  if (!text.includes(character)) return offsets;
  for (const match of text.matchAll(QUOTED_OR_ENTITY)) if (match[0] === character) offsets.push(match.index);
  return offsets;
}

/** The parts between the one-character separators at `offsets`. */
export function splitAt(statement: Statement, offsets: readonly number[]): Statement[] {
  return [-1, ...offsets].map((offset, at) => partOf(statement, offset + 1, offsets[at]));
}

export function splitOn(statement: Statement, separator: string): Statement[] {
  return splitAt(statement, offsetsOf(statement.text, separator));
}

/** The rest of the header and the lines after it, without comments. */
export function linesOf({ header, statements }: DiagramSource): Statement[] {
  return [header, ...statements].map(withoutComment).filter(({ text }) => text);
}

/** The same for the types in which a semicolon ends a statement. */
export function statementsOf(source: DiagramSource): Statement[] {
  return linesOf(source)
    .flatMap((line) => splitOn(line, ';'))
    .filter(({ text }) => text);
}

export interface Command<Keyword> {
  readonly keyword: Keyword;
  readonly rest: Statement;
}

const spelling = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');

/** Reads the keyword that opens a statement, forgiving `xAxis` for `x-axis` and a colon after it. */
export function readCommand<Keyword extends string>(
  statement: Statement,
  keywords: readonly Keyword[],
  report: Report,
  flaw: 'chart-punctuation' | 'chart-misread' = 'chart-punctuation',
): Command<Keyword> | undefined {
  const [written, word = '', colon] = /^([A-Za-z][\w-]{0,30})(?:( ?:)|(?=[\s"[]|$))/.exec(statement.text) ?? [];
  const keyword = keywords.find((one) => spelling(one) === spelling(word));
  // A capital and a colon, as in "Title: 5: Ann", are more likely a name.
  if (!written || !keyword || (colon === ':' && /^[A-Z]/.test(word))) return undefined;
  if (colon === ' :' && /^[A-Z]/.test(word)) return { keyword, rest: partOf(statement, word.length) };
  if (colon || word.toLowerCase() !== keyword.toLowerCase()) {
    const gap = /\S/.test(statement.text.charAt(written.length)) && colon ? ' ' : '';
    const cause = `${quoted(written)} stands for "${keyword}"`;
    // Mermaid takes a colon after a space for the start of the text.
    reportRewrite(
      report,
      colon === ' :' ? 'chart-misread' : flaw,
      cause,
      partOf(statement, 0, written.length),
      keyword + gap,
    );
  }
  return { keyword, rest: partOf(statement, written.length) };
}
