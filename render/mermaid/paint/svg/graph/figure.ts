import type { Point, Rect } from '../../../../text/canvas.ts';
import { sanitizeInline } from '../../../../text/sanitize.ts';
import type { GraphNode, NodeRole } from '../../../graph/model.ts';
import { element } from '../markup.ts';
import { NOTE_FINISH, type Paint, tint } from '../paint.ts';
import type { Finish, Sheet } from '../sheet.ts';
import { anchor } from '../text-markup.ts';
import { type Caption, captionOf } from './caption.ts';
import { box, type Contour, closedPath, openPath, polygonOf } from './contour.ts';
import type { Form, Tone } from './form.ts';
import { FORMS } from './forms.ts';
import { type Appearance, appearanceOf } from './look.ts';
import { tableOf } from './table.ts';
import { roomierThan, wrapAt } from './wraps.ts';

/** A node, measured and ready to be drawn wherever the layout puts it. */
export interface Figure {
  /** The least size, in whole and even pixels. */
  readonly width: number;
  readonly height: number;
  /** Edges should meet it near the middle of a side, and it should not be stretched. */
  readonly pointed: boolean;
  /** Set where it is a rectangle with corners of this radius. Ports keep clear of those. */
  readonly radius: number | undefined;
  /** The true outline as a closed polygon. */
  outline(rect: Rect): Point[];
  /** `behind` is the fill of the frame that holds it. */
  draw(rect: Rect, behind?: Paint): string;
}

const STROKE_WIDTH = 1.4;
const FINISHES: Readonly<Record<Tone | NodeRole, Finish>> = {
  plain: { fill: 'surface', stroke: 'border', strokeWidth: STROKE_WIDTH },
  accented: { fill: tint('arrow', 5, 'surface'), stroke: tint('arrow', 20, 'border'), strokeWidth: STROKE_WIDTH },
  note: { ...NOTE_FINISH, strokeWidth: 1 },
  solid: { fill: 'arrow', stroke: 'arrow', strokeWidth: STROKE_WIDTH },
  bare: { strokeWidth: STROKE_WIDTH },
  focus: { fill: tint('accent', 16), stroke: 'accent', strokeWidth: 1.5 },
  person: { fill: tint('accent', 34), stroke: tint('accent', 75, 'fg'), strokeWidth: 1.5 },
  external: { fill: tint('fg', 6), stroke: tint('fg', 42), strokeWidth: STROKE_WIDTH, dash: '5 3' },
};

function drawForm(form: Form, rect: Rect, { finish }: Appearance, sheet: Sheet): string {
  const { x, y, width, height } = rect;
  if (form.radius) return sheet.shape('rect', { x, y, width, height, rx: form.radius }, finish);
  const filled = (contour: Contour, how: Finish): string => sheet.shape('path', { d: closedPath(contour, rect) }, how);
  const contour = form.contour(width, height);
  const core = form.core?.(width, height);
  if (core) return filled(contour, { ...finish, fill: undefined }) + filled(core, { fill: finish.fill });
  const rules = form.rules?.(width, height).map((rule) => openPath(rule, rect));
  // Where the rules are all there is of a shape, the stroke belongs to them alone.
  const body = form.tone === 'bare' && rules ? { fill: finish.fill } : finish;
  const layers = body.fill || body.stroke ? (form.layers?.(width, height) ?? [contour]) : [];
  const stroke = finish.stroke ?? (form.tone === 'bare' ? 'line' : undefined);
  const ruled = rules ? sheet.shape('path', { d: rules.join('') }, { ...finish, fill: undefined, stroke }) : '';
  return layers.map((layer) => filled(layer, body)).join('') + ruled;
}

function drawCaption(caption: Caption, form: Form, rect: Rect, appearance: Appearance): string {
  const [dx, dy] = form.shift?.(caption.height, rect.height) ?? [0, 0];
  return caption.draw({ x: rect.x + rect.width / 2 + dx, y: rect.y + rect.height / 2 + dy }, appearance);
}

const even = (length: number): number => 2 * Math.ceil(length / 2);

/** `sideways` says that the flow runs across the page, which stands a fork bar upright. */
export function figureOf(node: GraphNode, sheet: Sheet, sideways = false, wrap = wrapAt(0)): Figure {
  const form = FORMS[node.compartments ? 'rectangle' : node.icon ? 'rounded' : node.shape];
  const appearanceOn = (behind?: Paint): Appearance =>
    appearanceOf(node.look, FINISHES[node.role ?? form.tone ?? 'plain'], sheet, behind);
  const caption = captionOf(node, form.compact ?? false, wrap, sheet);
  const grouped = (markup: string): string =>
    element(
      'g',
      { class: 'node', 'data-id': sanitizeInline(node.id), 'stroke-linejoin': 'round' },
      node.link ? anchor(node.link, markup) : markup,
    );
  if (node.compartments) {
    const table = tableOf(node, caption, wrap, sheet);
    return {
      width: even(table.width),
      height: even(table.height),
      pointed: false,
      radius: table.radius,
      outline: (rect) => polygonOf(box(rect.width, rect.height, table.radius), rect),
      draw: (rect, behind) => grouped(table.draw(rect, appearanceOn(behind))),
    };
  }
  const [width, height] = form.size(caption.width, caption.height);
  // The layout may widen a box to match its neighbours, and then its text need not wrap so much.
  const captionIn = (rect: Rect): Caption => {
    if (rect.width <= even(width) || form.pointed) return caption;
    for (const roomier of roomierThan(wrap)) {
      const other = captionOf(node, form.compact ?? false, roomier, sheet);
      if (other.height < caption.height && form.size(other.width, other.height)[0] <= rect.width) return other;
    }
    return caption;
  };
  const upright = node.shape === 'fork' && sideways;
  return {
    width: even(upright ? height : width),
    height: even(upright ? width : height),
    pointed: form.pointed ?? false,
    radius: form.radius,
    outline: (rect) => polygonOf(form.contour(rect.width, rect.height), rect),
    draw: (rect, behind) => {
      const appearance = appearanceOn(behind);
      return grouped(drawForm(form, rect, appearance, sheet) + drawCaption(captionIn(rect), form, rect, appearance));
    },
  };
}
