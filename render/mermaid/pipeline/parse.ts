import { type Diagnostic, type Position, reporter, START } from '../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../diagnostics/limits.ts';
import { splitLines } from '../../text/sanitize.ts';
import type { DiagramType } from '../diagrams/diagram-type.ts';
import { MERMAID_CODES } from '../source/codes.ts';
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

/** Throws a `RenderError` for a type that is not drawn, or past a limit. */
export function parseDiagram(text: string): Diagram {
  checkLimit('characters', text.length);
  const lines = splitLines(text);
  const early: Diagnostic[] = [];
  const report = reporter(MERMAID_CODES, early);
  const preamble = readPreamble(lines, report);
  const { type, source } = detectType(preamble, report);
  const { model, diagnostics: found } = parseWithRewrites(type, source);
  const header = preamble.statements[0] ?? START;
  const matterTitle = parseLabel(preamble.title ?? '');
  if (model.title) reportReplaced('The title', matterTitle, model.title, header, report);
  const diagnostics = [...early, ...found];
  const faulty = faultyLinesOf({ diagnostics });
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

/** Tells Mermaid from markdown by its first statement. */
export function looksLikeMermaid(text: string): boolean {
  const lines = splitLines(text.slice(0, 20_000));
  let fenced = false;
  const { statements } = readPreamble(lines, (code) => {
    fenced ||= code === 'mermaid-fenced';
  });
  return !fenced && isDiagramHeader(statements[0]?.text ?? '');
}
