import type { Point } from '../../../../text/canvas.ts';
import { span } from '../../../../text/span.ts';
import type { GraphNode } from '../../../graph/model.ts';
import { LINKED } from '../../../source/link.ts';
import { FONTS, type Font, fitLabel, fitName, lineHeight } from '../font.ts';
import { drawIcon } from '../icons.ts';
import type { Sheet } from '../sheet.ts';
import { type Appearance, emphasized } from './look.ts';
import type { Wrap } from './wraps.ts';

/** A node's icon, stereotype, label and detail, one under the other. */
export interface Caption {
  readonly width: number;
  readonly height: number;
  draw(middle: Point, appearance: Appearance): string;
}

const ROOM = 210;
const LEAST_COMPACT_ROOM = 92;
/** The ratio of width to height that a compact label is wrapped toward. */
const COMPACT_ASPECT = 3.8;
const DETAIL_GAP = 5;
const ICON_SIZE = 36;
const ICON_GAP = 6;

function fontOf({ shape, stereotype, detail, compartments }: GraphNode): Font {
  return shape === 'note' ? FONTS.label : stereotype || detail || compartments ? FONTS.heading : FONTS.body;
}

function roomFor({ label }: GraphNode, font: Font, compact: boolean): number {
  const { width } = fitLabel(label, font);
  const squarish = Math.sqrt(width * label.length * lineHeight(font) * COMPACT_ASPECT);
  if (compact) return Math.max(LEAST_COMPACT_ROOM, squarish);
  // An author who broke the lines has chosen them, and a paragraph should not become a tower.
  return Math.max(label.length > 1 ? ROOM * 1.3 : ROOM, Math.min(squarish, 2 * ROOM));
}

export function captionOf(node: GraphNode, compact: boolean, { share, longest }: Wrap, sheet: Sheet): Caption {
  const font = fontOf(node);
  // A shape that grows both ways is not much narrower for narrower text.
  const room = roomFor(node, font, compact) * (compact ? Math.sqrt(Math.min(1, share)) : share);
  const stereotype = (node.stereotype ?? []).map((line) => [span('«'), ...line, span('»')]);
  const above = fitLabel(stereotype, FONTS.small, Math.max(room, ROOM * 0.7));
  // The whole of a linked node is one link, which can hold no other.
  const linked = node.link
    ? node.label.map((line) => line.map(({ text, style }) => span(text, { ...style, ...LINKED, link: '' })))
    : node.label;
  const label = fitName(emphasized(linked, node.look), font, room, longest);
  const below = fitName(node.detail ?? [], FONTS.small, Math.max(ROOM * Math.sqrt(share), label.width), longest);
  const icon = node.icon ? ICON_SIZE + ICON_GAP : 0;
  const height = icon + above.height + label.height + (below.height && below.height + DETAIL_GAP);
  return {
    width: Math.max(icon, above.width, label.width, below.width),
    height,
    draw({ x, y }, { text, secondary, ground: on }) {
      const top = y - height / 2 + icon;
      const flush = node.shape === 'note';
      return (
        (node.icon ? drawIcon(node.icon, { x, y: top - icon + ICON_SIZE / 2 }, ICON_SIZE, 'accent', sheet) : '') +
        sheet.text(above, { x, y: top + above.height / 2, paint: secondary, on }) +
        sheet.text(label, {
          x: flush ? x - label.width / 2 : x,
          y: top + above.height + label.height / 2,
          anchor: flush ? 'start' : 'middle',
          paint: text,
          on,
        }) +
        sheet.text(below, { x, y: y + (height - below.height) / 2, paint: secondary, on })
      );
    },
  };
}
