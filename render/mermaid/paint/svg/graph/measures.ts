import type { EdgeEnd, GraphEdge, GraphGroup, GraphNode } from '../../../graph/model.ts';
import type { Measures, NodeSize, PortSize, Size, Spacing, Squeeze } from '../../../layout/measures.ts';
import type { Label } from '../../../source/label.ts';
import { FONTS, type Font, fitName, type TextBlock } from '../font.ts';
import type { Sheet } from '../sheet.ts';
import { type Figure, figureOf } from './figure.ts';
import { FORMS } from './forms.ts';
import { LAST_GENTLE_WRAP, WRAP_COUNT, wrapAt } from './wraps.ts';

const LABEL_FONT: Font = { ...FONTS.label, weight: 500 };
const LABEL_ROOM = 170;
const TITLE_ROOM = 320;
const LABEL_PADDING = { x: 7, y: 3 };
const TITLE_PADDING = 8;
/** An edge may pass right beside a title, and a fallback font's bold is far wider than Inter's. */
const TITLE_SLACK = 1.12;
/** Before a title, for its group's icon. */
export const TITLE_ICON_ROOM = 24;
/** Between a line and the multiplicity beside it. */
export const END_LABEL_GAP = 9;

const LANE_GAP = 14;
const TIGHT_GAP = 18;
/** Along a sideways flow that is short of room. */
const CLOSE = { rankGap: 28, framePad: 12, clearance: 10 };
const HEAD_STUBS = { none: 12, arrow: 20, broad: 28 };
/** Keeps a shared line clear of the boxes that feed it. Sideways, that would cost width. */
const LEAST_UPRIGHT_STUB = 18;

/** Crow's feet, triangles and diamonds need more room than arrows. */
function sizeOf({ head }: EdgeEnd): keyof typeof HEAD_STUBS {
  return head === 'none' || head === 'arrow' ? head : head === 'circle' || head === 'cross' ? 'arrow' : 'broad';
}

/** Upright, gaps narrow along with the labels; sideways, gaps across cost no width. */
function squeezesOf(sideways: boolean, gap: number, mildest: number): Spacing['squeezes'] {
  const squeezes: [Squeeze, ...Squeeze[]] = [{ wrap: mildest, gap }];
  for (let wrap = 1; wrap < WRAP_COUNT; wrap++) {
    squeezes.push({ wrap: Math.max(wrap, mildest), gap: sideways ? gap : Math.min(gap, TIGHT_GAP) });
  }
  return squeezes;
}

interface Tightness {
  /** The roomiest wrap that the layout may use. */
  readonly mildest?: number;
  /** Whether the ranks of a sideways flow stand close. */
  readonly isClose?: boolean;
}

/** Measures a graph in pixels, and keeps the figures and wrapped texts for the painter. */
export class PixelMeasures implements Measures {
  readonly thoroughness: number;
  readonly #sheet: Sheet;
  readonly #spacing: Spacing;
  readonly #sidewaysSpacing: Spacing;
  readonly #figures = [new Map<GraphNode, Figure[]>(), new Map<GraphNode, Figure[]>()] as const;
  readonly #blocks = new Map<Label, TextBlock[]>();

  constructor(sheet: Sheet, edges: readonly GraphEdge[] = [], { mildest = 0, isClose = false }: Tightness = {}) {
    const { nodeSpacing, layerSpacing, componentSpacing, thoroughness } = sheet.options;
    this.#sheet = sheet;
    this.thoroughness = thoroughness;
    const broad = edges.some(({ source, target }) => sizeOf(source) === 'broad' || sizeOf(target) === 'broad');
    this.#spacing = {
      stroke: 0,
      squeezes: squeezesOf(false, Math.round(nodeSpacing), mildest),
      lastBeforeFolding: LAST_GENTLE_WRAP,
      whenFolding: LAST_GENTLE_WRAP - 2,
      componentGap: Math.round(componentSpacing),
      laneGap: LANE_GAP,
      portPitch: broad ? 22 : 16,
      sidePitch: broad ? 22 : 16,
      trackPitch: 12,
      rankGap: Math.round(layerSpacing),
      frameGap: Math.round(layerSpacing),
      clearance: 14,
      framePad: { across: 20, along: 20 },
      labels: 'on',
      labelGap: 4,
      labelClearance: LANE_GAP,
      loop: broad ? { reach: 36, span: 22 } : { reach: 28, span: 16 },
      centred: true,
    };
    const rankGap = Math.min(this.#spacing.rankGap, CLOSE.rankGap);
    const framePad = { ...this.#spacing.framePad, along: CLOSE.framePad };
    this.#sidewaysSpacing = {
      ...this.#spacing,
      ...(isClose && { rankGap, frameGap: rankGap, framePad, clearance: CLOSE.clearance }),
      squeezes: squeezesOf(true, Math.round(nodeSpacing), mildest),
    };
  }

  spacing(sideways: boolean): Spacing {
    return sideways ? this.#sidewaysSpacing : this.#spacing;
  }

  figure(node: GraphNode, wrap: number, sideways: boolean): Figure {
    const figures = this.#figures[sideways ? 1 : 0];
    const known = figures.get(node) ?? [];
    figures.set(node, known);
    known[wrap] ??= figureOf(node, this.#sheet, sideways, wrapAt(wrap));
    return known[wrap];
  }

  labelBlock({ label }: GraphEdge, wrap: number): TextBlock {
    return this.#block(label, LABEL_FONT, LABEL_ROOM, wrap);
  }

  titleBlock({ label }: GraphGroup, wrap: number): TextBlock {
    return this.#block(label, FONTS.caption, TITLE_ROOM, wrap);
  }

  endBlock({ label = [] }: EdgeEnd): TextBlock {
    return this.#block(label, FONTS.small, LABEL_ROOM, 0);
  }

  isPointed(node: GraphNode): boolean {
    return FORMS[node.shape].pointed === true;
  }

  node(node: GraphNode, wrap: number, sideways: boolean): NodeSize {
    const { width, height, pointed } = this.figure(node, wrap, sideways);
    const side = sideways ? height : width;
    const inset = Math.round(Math.min(side / (pointed ? 4 : 3), pointed ? 24 : sideways ? 11 : 16));
    return { width, height, inset };
  }

  label(edge: GraphEdge, wrap: number): Size {
    const { width, height } = this.labelBlock(edge, wrap);
    return {
      width: 2 * (Math.ceil(width / 2) + LABEL_PADDING.x),
      height: 2 * (Math.ceil(height / 2) + LABEL_PADDING.y),
    };
  }

  title(group: GraphGroup, wrap: number): Size {
    const { width, height } = this.titleBlock(group, wrap);
    return {
      width: Math.ceil(width * TITLE_SLACK) + (group.icon ? TITLE_ICON_ROOM : 0),
      height: height + 2 * TITLE_PADDING,
    };
  }

  port(_: GraphEdge, end: EdgeEnd, sideways: boolean): PortSize {
    const stub = Math.max(HEAD_STUBS[sizeOf(end)], sideways ? 0 : LEAST_UPRIGHT_STUB);
    if (!end.label?.length) return { stub, shaft: 0, room: 0 };
    const { width, height } = this.endBlock(end);
    const [along, across] = sideways ? [width, height] : [height, width];
    return { stub: Math.max(stub, along + 14), shaft: 0, room: across + END_LABEL_GAP - 4 };
  }

  #block(label: Label, font: Font, room: number, wrap: number): TextBlock {
    const { share, longest } = wrapAt(wrap);
    const known = this.#blocks.get(label) ?? [];
    this.#blocks.set(label, known);
    known[wrap] ??= fitName(label, font, room * share, longest);
    return known[wrap];
  }
}
