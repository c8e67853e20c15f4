import type { VFile } from 'vfile';
import { byPosition, type Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import type { Read } from './read.ts';

/** Faults that are ours to report even on a line that the pipeline reads. */
const MISWRITTEN = ['stray-closer', 'backtick-directive'];
const OF_BADGES = ['opener-syntax', 'unknown-attribute', 'duplicate-attribute', 'bad-attribute'];
const FATAL = { error: true, warning: false, info: undefined } as const;

/** What is wrong with that which we drew. Other people's directives, and plain markdown, are not ours to judge. */
export function ownDiagnostics({ document, groups }: Read, ofDiagrams: readonly Diagnostic[]): Diagnostic[] {
  const drawn = new Uint8Array(document.lines.length + 1);
  // A group comes before those in its bodies.
  for (const [line, { lastLine, holders }] of groups) {
    drawn.fill(1, line, lastLine + 1);
    for (const { range } of holders) if (range.body) drawn.fill(0, range.body.line, range.body.lastLine + 1);
  }
  const isOwn = ({ line, code }: Diagnostic): boolean =>
    drawn[line] === 1 ||
    MISWRITTEN.includes(code) ||
    (OF_BADGES.includes(code) && /:badge\[/i.test(document.lines[line - 1] ?? ''));
  return [...document.diagnostics.filter(isOwn), ...ofDiagrams].sort(byPosition);
}

/** An error is marked fatal, as a linter's is, but is not thrown: the rest of the page is still drawn. */
export function addMessage(file: VFile, { severity, code, line, column, message, fix }: Diagnostic): Error {
  const added = file.message(message, { line, column }, `inkpane:${code}`);
  return Object.assign(added, { fatal: FATAL[severity], note: fix?.description });
}
