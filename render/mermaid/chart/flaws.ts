import type { Edit } from '../../diagnostics/diagnostic.ts';
import type { Report } from '../source/codes.ts';
import { type Label, parseLabel, unquote } from '../source/label.ts';
import { inQuotes, withoutQuotes } from '../source/quotes.ts';
import { quoted, rewrite, type Statement } from '../source/statement.ts';

type Flaw = Extract<Parameters<Report>[0], `chart-${string}`>;

/** Reports a mistake that is drawn as meant, at the first of the edits that mend it. No edits, no report. */
export function reportFlaw(report: Report, flaw: Flaw, cause: string, remedy: string, edits: readonly Edit[]): void {
  const [first] = edits;
  const verdict = flaw === 'chart-misread' ? 'misread' : 'refuse';
  if (first)
    report(flaw, first.start, `${cause}, which Mermaid itself would ${verdict}.`, { description: remedy, edits });
}

/** `reportFlaw` for one part of a statement that should read `text`. */
export function reportRewrite(report: Report, flaw: Flaw, cause: string, part: Statement, text: string): void {
  reportFlaw(report, flaw, cause, `Write ${quoted(text)}.`, [rewrite(part, text)]);
}

export function nameOf(part: Statement): Label {
  return parseLabel(withoutQuotes(part.text).replaceAll('\\"', '"'));
}

/** Reads names that may stand bare unless they hold a character that `refused` matches. */
export function readNames(parts: readonly Statement[], refused: RegExp, report: Report): Label[] {
  const bare = parts.filter(({ text }) => !/^".*"$/.test(text) && refused.test(text));
  const cause = `${quoted(bare[0]?.text ?? '')} is not in double quotes`;
  const edits = bare.map((part) => rewrite(part, inQuotes(part.text)));
  reportFlaw(report, 'chart-unquoted', cause, 'Put the name in double quotes.', edits);
  return parts.map(nameOf);
}

/** Reads a name in a type that has no quotes, where a colon can only be written as an entity. */
export function readColonName(part: Statement, flaw: Flaw, report: Report): Label {
  if (part.text.includes(':')) {
    const edit = rewrite(part, part.text.replaceAll(':', '#58;'));
    reportFlaw(report, flaw, `The name ${quoted(part.text)} holds a colon`, 'Write the colon as #58;.', [edit]);
  }
  return parseLabel(unquote(part.text));
}
