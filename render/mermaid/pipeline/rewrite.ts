// Reads a diagram's statements, and reads them again with any known mistakes rewritten. Valid source is read once.
import { byPosition, type Diagnostic, reporter } from '../../diagnostics/diagnostic.ts';
import type { DiagramType } from '../diagrams/diagram-type.ts';
import { MERMAID_CODES } from '../source/codes.ts';
import { FULL_WIDTH_REWRITE, mayHoldFullWidthSyntax, withAsciiSyntax } from '../source/full-width.ts';
import type { Titled } from '../source/label.ts';
import type { DiagramSource } from '../source/read.ts';
import { COMMON_REWRITE_RULES, type RewriteRule, type UnreadStatement } from '../source/rewrite-rule.ts';
import { between, endOf, quoted, type Statement } from '../source/statement.ts';

interface Reading {
  readonly model: Titled;
  readonly diagnostics: readonly Diagnostic[];
}

interface Rewrite {
  readonly written: readonly [Statement, ...Statement[]];
  readonly text: string;
  readonly causes: readonly string[];
}

/** The patterns may backtrack, so they see only so many lines, and only short ones. */
const MOST_TRIED = 200;
const LONGEST_LINE = 300;

function read(type: DiagramType, source: DiagramSource): Reading {
  const diagnostics: Diagnostic[] = [];
  return { model: type.parse(source, reporter(MERMAID_CODES, diagnostics)), diagnostics };
}

export function faultyLinesOf({ diagnostics }: Pick<Reading, 'diagnostics'>): Set<number> {
  return new Set(diagnostics.filter(({ severity }) => severity === 'error').map(({ line }) => line));
}

function applied({ pattern, meant }: RewriteRule, text: string, unread: UnreadStatement): string {
  if (typeof meant === 'string') return text.replace(pattern, meant);
  return text.replace(pattern, (...groups) => meant(groups, unread));
}

function rewriteOfLines(rewriteRules: readonly RewriteRule[], unread: UnreadStatement): Rewrite | undefined {
  for (const rule of rewriteRules) {
    const range = rule.range?.(unread);
    const [first, ...others] = range ? unread.statements.slice(range[0], range[1] + 1) : [];
    const written = [first, ...others].map((statement) => statement?.text).join('\n');
    if (!first || written.length > 5 * LONGEST_LINE) continue;
    const text = applied(rule, written, unread);
    if (text !== written) return { written: [first, ...others], text, causes: [rule.cause] };
  }
  return undefined;
}

function rewriteOfLine(rewriteRules: readonly RewriteRule[], unread: UnreadStatement): Rewrite | undefined {
  const statement = unread.statements[unread.index];
  if (!statement || statement.text.length > LONGEST_LINE) return undefined;
  let lines = [statement.text];
  const causes: string[] = [];
  for (const rule of rewriteRules.filter(({ range }) => !range)) {
    const next = lines.flatMap((line) => (line.startsWith('%%') ? line : applied(rule, line, unread).split('\n')));
    if (next.join('\n') !== lines.join('\n')) causes.push(rule.cause);
    lines = next;
  }
  return causes.length > 0 ? { written: [statement], text: lines.join('\n'), causes } : undefined;
}

function rewritesOf(type: DiagramType, { statements }: DiagramSource, faultyLines: ReadonlySet<number>): Rewrite[] {
  const rewriteRules = [
    ...COMMON_REWRITE_RULES,
    ...(type.fullWidth ? [] : [FULL_WIDTH_REWRITE]),
    ...(type.rewriteRules?.() ?? []),
  ];
  const [early, late] = [rewriteRules.filter(({ last }) => !last), rewriteRules.filter(({ last }) => last)];
  const rewrites: Rewrite[] = [];
  let tried = 0;
  let reached = 0;
  for (const [index, { line }] of statements.entries()) {
    if (line <= reached || !faultyLines.has(line) || tried++ >= MOST_TRIED) continue;
    const unread = { statements, index, faultyLines };
    const rewrite = rewriteOfLines(early, unread) ?? rewriteOfLine(early, unread) ?? rewriteOfLines(late, unread);
    if (!rewrite || rewrite.written[0].line <= reached) continue;
    rewrites.push(rewrite);
    reached = rewrite.written.at(-1)?.line ?? line;
  }
  return rewrites;
}

function warningOf({ written, text, causes }: Rewrite): Diagnostic {
  const [{ line, column, indent }] = written;
  const last = written.at(-1) ?? written[0];
  const edit = between(written[0], endOf(last), text.replaceAll('\n', `\n${' '.repeat(indent)}`));
  const fix = { description: `Write ${text.split('\n', 3).map(quoted).join(', then ')}.`, edits: [edit] };
  const message = `Mermaid itself would not read this as meant: ${causes.join('; ')}.`;
  return { severity: 'warning', code: 'mermaid-miswritten', line, column, message, fix };
}

function rewritesByLine(rewrites: readonly Rewrite[]): Map<number, Rewrite> {
  return new Map(rewrites.flatMap((rewrite) => rewrite.written.map(({ line }) => [line, rewrite] as const)));
}

/** Adds a warning for each rewrite to what reading the rewritten source found. */
function withWarnings(diagnostics: readonly Diagnostic[], rewrites: readonly Rewrite[]): Diagnostic[] {
  const byLine = rewritesByLine(rewrites);
  const isAnyRewritten = (first: number, last: number): boolean =>
    Array.from({ length: last - first + 1 }).some((_, at) => byLine.has(first + at));
  // Columns in a rewritten line are not the source's. Fixes that touch one are offered once it has been mended.
  const placed = diagnostics.map(({ fix, ...diagnostic }) => {
    const stale = fix?.edits.some(({ start, end }) => isAnyRewritten(start.line, end.line));
    const { column } = byLine.get(diagnostic.line)?.written[0] ?? diagnostic;
    return { ...diagnostic, column, ...(fix && !stale && { fix }) };
  });
  return [...rewrites.map(warningOf), ...placed].sort(byPosition);
}

function readRewritten(type: DiagramType, source: DiagramSource, rewrites: readonly Rewrite[]): Reading {
  const byLine = rewritesByLine(rewrites);
  const statements = source.statements.flatMap((statement) => {
    const rewrite = byLine.get(statement.line);
    if (!rewrite) return statement;
    const texts = rewrite.written[0] === statement ? rewrite.text.split('\n') : [];
    return texts.filter((text) => !text.startsWith('%%')).map((text) => ({ ...statement, text }));
  });
  const { model, diagnostics } = read(type, { ...source, statements });
  return { model, diagnostics: withWarnings(diagnostics, rewrites) };
}

/** A rewrite is kept only if it can be read. */
function parseWithRules(type: DiagramType, source: DiagramSource): Reading {
  const asWritten = read(type, source);
  const faultyLines = faultyLinesOf(asWritten);
  // Rewrites are keyed by line, so they are not tried where statements share one.
  const ownLines = source.statements[0]?.line !== source.header.line;
  const rewrites = faultyLines.size > 0 && ownLines ? rewritesOf(type, source, faultyLines) : [];
  if (rewrites.length === 0) return asWritten;
  const rewritten = readRewritten(type, source, rewrites);
  const stillFaulty = faultyLinesOf(rewritten);
  const kept = rewrites.filter(({ written }) => !stillFaulty.has(written[0].line));
  if (kept.length === rewrites.length) return rewritten;
  const partly = readRewritten(type, source, kept);
  const faulty = faultyLinesOf(partly);
  return kept.some(({ written }) => faulty.has(written[0].line)) ? asWritten : partly;
}

/** The statements whose syntax has full-width punctuation. Most of them would read without an error, and wrongly. */
function fullWidthRewrites({ fullWidth }: DiagramType, { header, statements }: DiagramSource): Rewrite[] {
  if (!fullWidth) return [];
  const all = [header, ...statements];
  if (!all.some(({ text }) => mayHoldFullWidthSyntax(text)) || statements[0]?.line === header.line) return [];
  const meant = withAsciiSyntax(all.map(({ text }) => text).join('\n'), fullWidth).split('\n');
  return all.flatMap((statement, at) => {
    const text = meant[at] ?? statement.text;
    return text === statement.text ? [] : { written: [statement], text, causes: [FULL_WIDTH_REWRITE.cause] };
  });
}

export function parseWithRewrites(type: DiagramType, source: DiagramSource): Reading {
  const rewrites = fullWidthRewrites(type, source);
  if (rewrites.length === 0) return parseWithRules(type, source);
  const byLine = rewritesByLine(rewrites);
  const inAscii = (statement: Statement): Statement => ({
    ...statement,
    text: byLine.get(statement.line)?.text.trim() ?? statement.text,
  });
  const { header, statements } = source;
  const reading = parseWithRules(type, { ...source, header: inAscii(header), statements: statements.map(inAscii) });
  const faulty = faultyLinesOf(reading);
  const kept = rewrites.filter(({ written }) => !faulty.has(written[0].line));
  return { model: reading.model, diagnostics: withWarnings(reading.diagnostics, kept) };
}
