import { type Diagnostic, editAt, type Position, reporter, START } from '../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../diagnostics/limits.ts';
import { COLOR_CODE, splitLines } from '../../text/sanitize.ts';
import type { DiagramType } from '../diagrams/diagram-type.ts';
import { MERMAID_CODES } from '../source/codes.ts';
import { keepingComments } from '../source/comments.ts';
import type { Titled } from '../source/label.ts';
import { type Label, parseLabel, plainLabel } from '../source/label.ts';
import { readPreamble } from '../source/read.ts';
import { reportReplaced } from '../source/replaced.ts';
import { detectType, isDiagramHeader } from './detect.ts';
import { faultyLinesOf, parseWithRewrites } from './rewrite.ts';

export interface Diagram {
  readonly type: DiagramType;
  readonly model: Titled;
  readonly header: Position;
  readonly title: Label;
  readonly accTitle: string | undefined;
  readonly accDescr: string | undefined;
  /** The source lines that have errors. They are shown under the picture, so that nothing is lost. */
  readonly unread: Label;
  readonly diagnostics: readonly Diagnostic[];
}

/** An `end` may close a block whose opening line could not be read, and must then stay. */
function keepingClosers(diagnostics: readonly Diagnostic[], faulty: ReadonlySet<number>): readonly Diagnostic[] {
  if (faulty.size === 0) return diagnostics;
  const first = [...faulty].reduce((least, line) => Math.min(least, line));
  return diagnostics.map((diagnostic) => {
    const { fix: _, ...unfixed } = diagnostic;
    return diagnostic.code === 'mermaid-stray-end' && diagnostic.line > first ? unfixed : diagnostic;
  });
}

function parseLines(lines: readonly string[]): Diagram {
  const early: Diagnostic[] = [];
  const report = reporter(MERMAID_CODES, early);
  const preamble = readPreamble(lines, report);
  const { type, source } = detectType(preamble, report);
  const { model, diagnostics: found } = parseWithRewrites(type, source);
  const header = preamble.statements[0] ?? START;
  const matterTitle = parseLabel(preamble.title ?? '');
  if (model.title) reportReplaced('The title', matterTitle, model.title, header, report);
  const faulty = faultyLinesOf({ diagnostics: [...early, ...found] });
  const diagnostics = keepingClosers([...early, ...found], faulty).map((one) => keepingComments(one, lines));
  return {
    type,
    model,
    header,
    title: model.title ?? matterTitle,
    accTitle: preamble.accTitle,
    accDescr: preamble.accDescr,
    unread:
      faulty.size === 0
        ? []
        : lines.flatMap((line, at) => (faulty.has(at + 1) ? plainLabel(`Not drawn: ${line}`) : [])),
    diagnostics,
  };
}

/** Source that was copied from a terminal may have colour codes anywhere, even inside a keyword. */
function parseColored(lines: readonly string[]): Diagram {
  const edits = lines.flatMap((line, at) =>
    Array.from(line.matchAll(COLOR_CODE), ({ 0: code, index }) =>
      editAt({ line: at + 1, column: index + 1 }, code.length, ''),
    ),
  );
  const diagram = parseLines(lines.map((line) => line.replace(COLOR_CODE, '')));
  // Their columns count no codes, so the other fixes are offered once those are gone.
  const diagnostics: Diagnostic[] = diagram.diagnostics.map(({ fix: _, ...diagnostic }) => diagnostic);
  const message = 'The source holds colour codes, which Mermaid itself would refuse or show.';
  reporter(MERMAID_CODES, diagnostics)('mermaid-miswritten', edits[0]?.start ?? START, message, {
    description: 'Remove them.',
    edits,
  });
  return { ...diagram, diagnostics };
}

/** Throws a `RenderError` for a type that is not drawn, or past a limit. */
export function parseDiagram(text: string): Diagram {
  checkLimit('characters', text.length);
  return (text.search(COLOR_CODE) < 0 ? parseLines : parseColored)(splitLines(text));
}

/** Tells Mermaid from markdown by its first statement. */
export function looksLikeMermaid(text: string): boolean {
  const lines = splitLines(text.slice(0, 20_000));
  let fenced = false;
  const { statements } = readPreamble(lines, (code) => {
    fenced ||= code === 'mermaid-fenced';
  });
  return !fenced && isDiagramHeader(statements[0]?.text ?? '');
}
