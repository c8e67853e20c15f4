import type { EdgeEnd, GraphEdge, GraphGroup, GraphNode } from '../../../graph/model.ts';
import type { Measures, NodeSize, PortSize, Size, Spacing } from '../../../layout/measures.ts';
import type { Label } from '../../../source/label.ts';
import { FONTS, type Font, fitLabel, lineHeight, type TextBlock } from '../font.ts';
import type { Sheet } from '../sheet.ts';
import { type Figure, figureOf } from './figure.ts';
import { FORMS } from './forms.ts';

const LABEL_FONT: Font = { ...FONTS.label, weight: 600 };
const LABEL_ROOM = 170;
const TITLE_ROOM = 320;
const LABEL_PADDING = { x: 7, y: 3 };
const TITLE_PADDING = 8;
/** Between a line and the multiplicity beside it. */
export const END_LABEL_GAP = 9;

const LANE_GAP = 14;
const HEAD_STUBS = { none: 12, arrow: 20, broad: 28 };

/** Crow's feet, triangles and diamonds need more room than arrows. */
function sizeOf({ head }: EdgeEnd): keyof typeof HEAD_STUBS {
  return head === 'none' || head === 'arrow' ? head : head === 'circle' || head === 'cross' ? 'arrow' : 'broad';
}

/** Whether two labelled edges join the same two nodes. */
function hasLabelledPair(edges: readonly GraphEdge[]): boolean {
  const labelled = edges.filter(({ label, source, target }) => label.length > 0 && source.id !== target.id);
  return new Set(labelled.map(({ source, target }) => [source.id, target.id].sort().join('\n'))).size < labelled.length;
}

/** Measures a graph in pixels, and keeps the figures and wrapped texts for the painter. */
export class PixelMeasures implements Measures {
  readonly thoroughness: number;
  readonly #sheet: Sheet;
  readonly #spacing: Spacing;
  readonly #sidewaysSpacing: Spacing;
  readonly #figures = [new Map<GraphNode, Figure>(), new Map<GraphNode, Figure>()] as const;
  readonly #blocks = new Map<Label, TextBlock>();

  constructor(sheet: Sheet, edges: readonly GraphEdge[] = []) {
    const { nodeSpacing, layerSpacing, componentSpacing, thoroughness } = sheet.options;
    this.#sheet = sheet;
    this.thoroughness = thoroughness;
    const broad = edges.some(({ source, target }) => sizeOf(source) === 'broad' || sizeOf(target) === 'broad');
    this.#spacing = {
      stroke: 0,
      squeezes: [{ wrap: 0, gap: Math.round(nodeSpacing) }],
      lastBeforeFolding: 0,
      whenFolding: 0,
      componentGap: Math.round(componentSpacing),
      laneGap: LANE_GAP,
      portPitch: broad ? 22 : 16,
      trackPitch: 12,
      rankGap: Math.round(layerSpacing),
      shortRankGap: Math.round(layerSpacing),
      clearance: 14,
      framePad: { across: 20, along: 20 },
      labels: 'on',
      labelGap: 4,
      loop: broad ? { reach: 36, span: 22 } : { reach: 28, span: 16 },
      centred: true,
      eagerBundling: false,
      fourWayJoins: true,
      slidingPorts: false,
    };
    // With ports as far apart as their labels, both edges of a pair run straight.
    const portPitch = lineHeight(LABEL_FONT) + 2 * LABEL_PADDING.y + LANE_GAP;
    this.#sidewaysSpacing = hasLabelledPair(edges) ? { ...this.#spacing, portPitch } : this.#spacing;
  }

  spacing(sideways: boolean): Spacing {
    return sideways ? this.#sidewaysSpacing : this.#spacing;
  }

  figure(node: GraphNode, sideways: boolean): Figure {
    const known = this.#figures[sideways ? 1 : 0];
    const figure = known.get(node) ?? figureOf(node, this.#sheet, sideways);
    known.set(node, figure);
    return figure;
  }

  labelBlock({ label }: GraphEdge): TextBlock {
    return this.#block(label, LABEL_FONT, LABEL_ROOM);
  }

  titleBlock({ label }: GraphGroup): TextBlock {
    return this.#block(label, FONTS.caption, TITLE_ROOM);
  }

  endBlock({ label = [] }: EdgeEnd): TextBlock {
    return this.#block(label, FONTS.small, LABEL_ROOM);
  }

  isPointed(node: GraphNode): boolean {
    return FORMS[node.shape].pointed === true;
  }

  node(node: GraphNode, _: number, sideways: boolean): NodeSize {
    const { width, height, pointed } = this.figure(node, sideways);
    const side = sideways ? height : width;
    const inset = Math.round(Math.min(side / (pointed ? 4 : 3), pointed ? 24 : sideways ? 11 : 16));
    return { width, height, inset };
  }

  label(edge: GraphEdge): Size {
    const { width, height } = this.labelBlock(edge);
    return {
      width: 2 * (Math.ceil(width / 2) + LABEL_PADDING.x),
      height: 2 * (Math.ceil(height / 2) + LABEL_PADDING.y),
    };
  }

  title(group: GraphGroup): Size {
    const { width, height } = this.titleBlock(group);
    return { width, height: height + 2 * TITLE_PADDING };
  }

  port(_: GraphEdge, end: EdgeEnd, sideways: boolean): PortSize {
    const stub = HEAD_STUBS[sizeOf(end)];
    if (!end.label?.length) return { stub, shaft: 0, room: 0 };
    const { width, height } = this.endBlock(end);
    const [along, across] = sideways ? [width, height] : [height, width];
    return { stub: Math.max(stub, along + 14), shaft: 0, room: across + END_LABEL_GAP - 4 };
  }

  #block(label: Label, font: Font, room: number): TextBlock {
    const block = this.#blocks.get(label) ?? fitLabel(label, font, room);
    this.#blocks.set(label, block);
    return block;
  }
}
