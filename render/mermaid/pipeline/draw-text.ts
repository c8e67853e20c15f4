import { byPosition, type Diagnostic, reporter } from '../../diagnostics/diagnostic.ts';
import type { Screen } from '../../text/screen.ts';
import { pad, spaced, styled, widest } from '../../text/span.ts';
import { wrapAll, wrapEvenly } from '../../text/wrap.ts';
import { WorkBudget } from '../layout/work-budget.ts';
import type { Paddings, TextDrawing } from '../paint/drawing.ts';
import { MERMAID_CODES } from '../source/codes.ts';
import { parseDiagram } from './parse.ts';

/** About three screens. */
const TALL = 120;

export interface DrawnText extends TextDrawing {
  readonly diagnostics: Diagnostic[];
}

/** Draws a diagram, with its title, as styled lines. Positions count from the start of `source`. */
export function drawText(
  source: string,
  screen: Screen,
  paddings: Paddings = {},
  budget = new WorkBudget(),
): DrawnText {
  const { type, model, header, title, unread, diagnostics: found } = parseDiagram(source);
  const { width, ascii, measure } = screen;
  const { paddingX, paddingY, boxBorderPadding } = paddings;
  const diagnostics = [...found];
  const report = reporter(MERMAID_CODES, diagnostics);
  const { lines: body, form } = type.toText(model, {
    width,
    ascii,
    measure,
    paddingX,
    paddingY,
    boxBorderPadding,
    report,
    header,
    budget,
  });
  if (body.length === 0 && unread.length === 0)
    report('mermaid-empty', header, `The ${type.name} has nothing to draw.`);
  if (body.length > TALL && form === 'drawing') {
    const advice = 'Keep to one idea a diagram: split it, or move detail into the text around it.';
    report('diagram-tall', header, `The ${type.name} is ${body.length} rows tall. ${advice}`);
  }
  if (title.length + unread.length === 0) return { lines: body, form, diagnostics: diagnostics.sort(byPosition) };
  const room = form === 'drawing' ? widest(body, measure) : 0;
  const heading = wrapEvenly(title, width, measure).map((line) =>
    pad(styled(line, { bold: true }), room, measure, 'center'),
  );
  const footing = wrapAll(unread, width, measure).map((line) => styled(line, { color: 'red' }));
  return { lines: spaced([heading, body, footing]), form, diagnostics: diagnostics.sort(byPosition) };
}

/** Draws the diagrams of one document. They share one work budget, so that many dense ones take no longer than a few. */
export function diagramDrawer(): (source: string, screen: Screen) => DrawnText {
  const budget = new WorkBudget();
  return (source, screen) => drawText(source, screen, {}, budget);
}
