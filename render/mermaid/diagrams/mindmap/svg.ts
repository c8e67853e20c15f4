import type { Point } from '../../../text/canvas.ts';
import type { Size } from '../../layout/measures.ts';
import type { SvgDrawing } from '../../paint/drawing.ts';
import { FONTS, fitName, type TextBlock } from '../../paint/svg/font.ts';
import { box, closedPath } from '../../paint/svg/graph/contour.ts';
import type { Form } from '../../paint/svg/graph/form.ts';
import { FORMS } from '../../paint/svg/graph/forms.ts';
import { path } from '../../paint/svg/markup.ts';
import { type Paint, tint, visible } from '../../paint/svg/paint.ts';
import type { Finish, Sheet } from '../../paint/svg/sheet.ts';
import type { Mindmap, MindmapNode, MindmapShape } from './model.ts';

/** A node with its size, and the room that it takes with all it holds. */
interface SizedNode extends Size {
  readonly form: Form;
  readonly text: TextBlock;
  readonly depth: number;
  readonly children: readonly SizedNode[];
  readonly reach: number;
  readonly spread: number;
}

/** One way to draw a mind map. */
interface Fit {
  /** What its texts are wrapped to. */
  readonly textRoom: number;
  readonly nodeSpacing: number;
  readonly layerSpacing: number;
  /** Whether all its branches grow to the right. */
  readonly oneSided: boolean;
}

const ROOT_FONT = { ...FONTS.heading, size: 16 };
const ROOM = 200;
const CIRCLE_ROOM = 110;
const STROKES = [3, 1.75, 1.25];
/** With no more branches than this, all grow to the right. */
const ONE_SIDED = 2;
const PADDING = { x: 13, y: 7 };
const RADII = { square: 2, plain: 8, rounded: 15 };

/** Boxes are slimmer than a flowchart's, as a mind map has many; the other shapes are the same. */
function formOf(shape: MindmapShape): Form {
  if (shape !== 'square' && shape !== 'plain' && shape !== 'rounded') return FORMS[shape];
  return {
    size: (width, height) => [width + 2 * PADDING.x, height + 2 * PADDING.y],
    contour: (width, height) => box(width, height, RADII[shape]),
  };
}

/** The gaps between a node's children, and from the node to them. */
function gapsAt(depth: number, { nodeSpacing, layerSpacing }: Fit): { across: number; outward: number } {
  return depth === 0
    ? { across: nodeSpacing, outward: layerSpacing * 1.6 }
    : { across: nodeSpacing / 3, outward: layerSpacing };
}

function extentOf(subtrees: readonly SizedNode[], depth: number, fit: Fit): { reach: number; spread: number } {
  const { across, outward } = gapsAt(depth, fit);
  return {
    reach: subtrees.reduce((most, { reach }) => Math.max(most, outward + reach), 0),
    spread: subtrees.reduce((sum, { spread }) => sum + spread + across, -across),
  };
}

function sizeNode({ label, shape, children: ideas }: MindmapNode, depth: number, fit: Fit): SizedNode {
  const font = [ROOT_FONT, FONTS.heading][depth] ?? FONTS.label;
  const text = fitName(
    label,
    font,
    shape === 'circle' ? Math.min(CIRCLE_ROOM, fit.textRoom) : fit.textRoom,
    2 * fit.textRoom,
  );
  const form = formOf(shape);
  const [width, height] = form.size(text.width, text.height);
  const children = ideas.map((idea) => sizeNode(idea, depth + 1, fit));
  const { reach, spread } = extentOf(children, depth, fit);
  return { width, height, form, text, depth, children, reach: width + reach, spread: Math.max(height, spread) };
}

/** How many of the first branches go to the right, so that the two sides are most nearly equal in height. */
function balance(branches: readonly SizedNode[], gap: number): number {
  if (branches.length <= ONE_SIDED) return branches.length;
  const half = branches.reduce((sum, { spread }) => sum + spread + gap, 0) / 2;
  let taken = 0;
  const count = branches.findIndex(({ spread }) => {
    taken += spread + gap;
    return taken - (spread + gap) / 2 > half;
  });
  return Math.max(1, count);
}

function finishOf(depth: number, paint: Paint): Finish {
  if (depth === 0) return { fill: tint(paint, 22), stroke: paint, strokeWidth: 2 };
  return depth === 1
    ? { fill: tint(paint, 18), stroke: paint, strokeWidth: 1.25 }
    : { fill: tint(paint, 7), stroke: tint(paint, 40) };
}

/** Collects the links, which lie under all nodes, and the nodes. */
class Picture {
  readonly links: string[] = [];
  readonly nodes: string[] = [];
  readonly #sheet: Sheet;
  readonly #fit: Fit;

  constructor(fit: Fit, sheet: Sheet) {
    this.#fit = fit;
    this.#sheet = sheet;
  }

  node({ form, width, height, depth, text }: SizedNode, centre: Point, paint: Paint): void {
    const d = closedPath(form.contour(width, height), { x: centre.x - width / 2, y: centre.y - height / 2 });
    const finish = finishOf(depth, paint);
    const outline = this.#sheet.shape('path', { d, 'stroke-linejoin': 'round' }, finish);
    this.nodes.push(outline, this.#sheet.text(text, { ...centre, on: finish.fill }));
  }

  /** Draws some of a node's children on one side of it: 1 is the right. */
  fan(
    parent: SizedNode,
    centre: Point,
    children: readonly SizedNode[],
    side: number,
    paintOf: (at: number) => Paint,
  ): void {
    const fit = this.#fit;
    const { across, outward } = gapsAt(parent.depth, fit);
    const from = centre.x + (side * parent.width) / 2;
    const to = from + side * outward;
    const bend = (from + to) / 2;
    let top = centre.y - extentOf(children, parent.depth, fit).spread / 2;
    for (const [at, child] of children.entries()) {
      const place = { x: to + (side * child.width) / 2, y: top + child.spread / 2 };
      const paint = paintOf(at);
      // From centre to centre, under both nodes, so that it meets each on its true outline.
      const d = path`M${centre.x} ${centre.y}H${from}C${bend} ${centre.y} ${bend} ${place.y} ${to} ${place.y}H${place.x}`;
      this.links.push(
        this.#sheet.shape(
          'path',
          { d, class: 'connector' },
          { stroke: visible(paint), strokeWidth: STROKES[parent.depth] ?? 1 },
        ),
      );
      this.node(child, place, paint);
      this.fan(child, place, child.children, side, () => paint);
      top += child.spread + across;
    }
  }
}

function draw(node: MindmapNode, fit: Fit, sheet: Sheet): SvgDrawing {
  const root = sizeNode(node, 0, fit);
  const split = fit.oneSided ? root.children.length : balance(root.children, fit.nodeSpacing);
  const [first, second] = [root.children.slice(0, split), root.children.slice(split)];
  const [right, left] = [extentOf(first, 0, fit), extentOf(second, 0, fit)];
  const height = Math.max(root.height, left.spread, right.spread);
  const centre = { x: left.reach + root.width / 2, y: height / 2 };
  const picture = new Picture(fit, sheet);
  picture.node(root, centre, 'accent');
  picture.fan(root, centre, first, 1, (at) => ({ series: at }));
  picture.fan(root, centre, second, -1, (at) => ({ series: split + at }));
  return {
    markup: picture.links.join('') + picture.nodes.join(''),
    width: left.reach + root.width + right.reach,
    height,
  };
}

export function mindmapToSvg({ root }: Mindmap, sheet: Sheet): SvgDrawing {
  if (!root) return { markup: '', width: 0, height: 0 };
  const { nodeSpacing, layerSpacing } = sheet.options;
  const fitOf = (share: number, oneSided: boolean): Fit => ({
    textRoom: ROOM * share,
    nodeSpacing,
    layerSpacing: layerSpacing * share,
    oneSided,
  });
  const harsh = [1, 0.75, 0.55, 0.4].map((share) => fitOf(share, true));
  return sheet.fit((fit) => draw(root, fit, sheet), [fitOf(1, false), fitOf(0.75, false), fitOf(0.6, false)], harsh);
}
