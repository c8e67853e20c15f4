import type { Position } from '../../diagnostics/diagnostic.ts';
import type { Report } from './codes.ts';
import { type Label, labelText } from './label.ts';
import { quoted } from './statement.ts';

/**
 * Reports that one thing was given two texts, of which only `shown` is drawn. `what` names the thing, as in
 * `The label of "a"`.
 */
export function reportReplaced(
  what: string,
  lost: Label | undefined,
  shown: Label,
  at: Position,
  report: Report,
): void {
  if (!lost || lost === shown) return;
  const [dropped, kept] = [labelText(lost), labelText(shown)];
  if (!dropped || dropped === kept) return;
  const outcome = `${quoted(kept)} is used and ${quoted(dropped)} is not, as in Mermaid.`;
  report('mermaid-misread', at, `${what} is given twice. ${outcome} Keep one of them.`);
}

/** Gives the later of two titles, and reports the earlier one. */
export function laterTitle(earlier: Label | undefined, later: Label, at: Position, report: Report): Label {
  reportReplaced('The title', earlier, later, at, report);
  return later;
}
