import type { EdgeEnd, GraphEdge, GraphGroup, GraphNode } from '../../../graph/model.ts';
import type { Measures, NodeSize, PortSize, Size, Spacing } from '../../../layout/measures.ts';
import type { Label } from '../../../source/label.ts';
import { FONTS, type Font, fitLabel, type TextBlock } from '../font.ts';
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
/** The most that a node grows to, across the flow, so that a pair of labelled edges can run straight. */
const PAIR_ROOM = { upright: 132, sideways: 76 };

/** Crow's feet, triangles and diamonds need more room than arrows. */
function sizeOf({ head }: EdgeEnd): keyof typeof HEAD_STUBS {
  return head === 'none' || head === 'arrow' ? head : head === 'circle' || head === 'cross' ? 'arrow' : 'broad';
}

/** By the id of a node: the pairs of labelled edges that join it to one other node. */
function labelledPairs(edges: readonly GraphEdge[]): Map<string, readonly GraphEdge[]> {
  const firsts = new Map<string, GraphEdge>();
  const pairs = new Map<string, readonly GraphEdge[]>();
  for (const edge of edges) {
    const ends = [edge.source.id, edge.target.id].sort();
    if (edge.label.length === 0 || ends[0] === ends[1]) continue;
    const key = ends.join('\n');
    const first = firsts.get(key);
    if (first) for (const id of ends) pairs.set(id, [first, edge]);
    else firsts.set(key, edge);
  }
  return pairs;
}

/** Measures a graph in pixels, and keeps the figures and wrapped texts for the painter. */
export class PixelMeasures implements Measures {
  readonly thoroughness: number;
  readonly #sheet: Sheet;
  readonly #spacing: Spacing;
  readonly #figures = [new Map<GraphNode, Figure>(), new Map<GraphNode, Figure>()] as const;
  readonly #blocks = new Map<Label, TextBlock>();
  readonly #pairs: ReadonlyMap<string, readonly GraphEdge[]>;

  constructor(sheet: Sheet, edges: readonly GraphEdge[] = []) {
    const { nodeSpacing, layerSpacing, componentSpacing, thoroughness } = sheet.options;
    this.#sheet = sheet;
    this.thoroughness = thoroughness;
    this.#pairs = labelledPairs(edges);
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
  }

  spacing(): Spacing {
    return this.#spacing;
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
    const across = pointed ? side : Math.max(side, this.#pairRoom(node, inset, sideways));
    return sideways ? { width, height: across, inset } : { width: across, height, inset };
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

  /** The side that holds two ports as far apart as their labels are, or none where that would bloat the node. */
  #pairRoom({ id }: GraphNode, inset: number, sideways: boolean): number {
    const pair = this.#pairs.get(id);
    if (!pair) return 0;
    const labels = pair.reduce((sum, edge) => sum + this.label(edge)[sideways ? 'height' : 'width'], 0);
    const room = 2 * Math.ceil((labels / 2 + LANE_GAP) / 2 + inset);
    return room <= PAIR_ROOM[sideways ? 'sideways' : 'upright'] ? room : 0;
  }

  #block(label: Label, font: Font, room: number): TextBlock {
    const block = this.#blocks.get(label) ?? fitLabel(label, font, room);
    this.#blocks.set(label, block);
    return block;
  }
}
