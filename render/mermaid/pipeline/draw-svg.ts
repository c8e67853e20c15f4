import { byPosition, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { svgDocument } from '../paint/svg/document.ts';
import { FONTS, fitLabel } from '../paint/svg/font.ts';
import { translate } from '../paint/svg/markup.ts';
import { type RenderOptions, resolveOptions } from '../paint/svg/options.ts';
import { Sheet } from '../paint/svg/sheet.ts';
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
  const room = Math.max(body.width, LEAST_CAPTION_ROOM);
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
  return { ...document, title, diagnostics: diagram.diagnostics.toSorted(byPosition) };
}
