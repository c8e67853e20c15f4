import { byPosition, type Diagnostic, reporter } from '../../diagnostics/diagnostic.ts';
import { fitToWidth, svgDocument } from '../paint/svg/document.ts';
import { FONTS, fitLabel } from '../paint/svg/font.ts';
import { translate } from '../paint/svg/markup.ts';
import { type RenderOptions, resolveOptions } from '../paint/svg/options.ts';
import { Sheet } from '../paint/svg/sheet.ts';
import { MERMAID_CODES } from '../source/codes.ts';
import { labelText } from '../source/label.ts';
import { parseDiagram } from './parse.ts';

const CAPTION_GAP = 20;
const LEAST_CAPTION_ROOM = 360;

export interface DrawnSvg {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** Its accessible name. */
  readonly title: string;
  readonly diagnostics: Diagnostic[];
}

export function drawSvg(source: string, options: RenderOptions = {}): DrawnSvg {
  const sheet = new Sheet(resolveOptions(options));
  const diagram = parseDiagram(source);
  const body = diagram.type.toSvg(diagram.model, sheet);
  const room = Math.max(body.width, Math.min(LEAST_CAPTION_ROOM, sheet.room));
  const heading = fitLabel(diagram.title, FONTS.title, room);
  const footing = fitLabel(diagram.unread, FONTS.small, room);
  const inner = Math.max(body.width, heading.width, footing.width);
  const top = heading.height && heading.height + CAPTION_GAP;
  const bottom = top + body.height + (footing.height && CAPTION_GAP);
  const markup =
    sheet.text(heading, { x: inner / 2, y: heading.height / 2 }) +
    translate((inner - body.width) / 2, top, body.markup) +
    sheet.text(footing, { x: 0, y: bottom + footing.height / 2, anchor: 'start', paint: 'secondary' });
  const { name } = diagram.type;
  const title = diagram.accTitle || labelText(diagram.title) || name.charAt(0).toUpperCase() + name.slice(1);
  const document = svgDocument({ markup, width: inner, height: bottom + footing.height }, sheet, {
    title,
    description: diagram.accDescr || sheet.summary(name),
  });
  const diagnostics = [...diagram.diagnostics];
  const report = reporter(MERMAID_CODES, diagnostics);
  const { maxWidth } = sheet.options;
  if (body.turned)
    report(
      'diagram-turned',
      diagram.header,
      `As written it is wider than ${maxWidth} px, so it was turned to run downward.`,
    );
  const { scale } = fitToWidth(inner, sheet.options);
  if (scale < 1) {
    const cause = `No drawing fits ${maxWidth} px, so it was scaled to ${Math.floor(scale * 100)}%, text and all.`;
    report('diagram-scaled', diagram.header, `${cause} Allow more width, or split the diagram.`);
  }
  return { ...document, title, diagnostics: diagnostics.sort(byPosition) };
}
