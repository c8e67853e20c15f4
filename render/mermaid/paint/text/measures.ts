import type { Screen } from '../../../text/screen.ts';
import { type Line, widest, widthOf } from '../../../text/span.ts';
import type { Paddings } from '../../diagram-type.ts';
import type { EdgeEnd, Graph, GraphEdge, GraphGroup, GraphNode } from '../../graph/model.ts';
import type { Measures, NodeSize, PortSize, Size, Spacing } from '../../layout/measures.ts';
import type { Label } from '../../source/label.ts';
import { type Content, contentOf } from './content.ts';
import { endText, headCells } from './heads.ts';
import { markOf, outlineOf } from './shapes.ts';
import { WRAP_COUNT, Wrapper } from './wrapper.ts';

const FORK_LENGTH = { upright: 9, sideways: 3 };

/** Wraps are numbered as in wrapper.ts. */
function spacingOf(sideways: boolean, { paddingX, paddingY }: Paddings): Spacing {
  const gap = sideways ? (paddingY ?? 1) : (paddingX ?? 3);
  const tight = sideways ? gap : Math.min(gap, 2);
  const narrower = Array.from({ length: WRAP_COUNT }, (_, wrap) => ({
    wrap,
    gap: wrap > 6 && !sideways ? Math.min(gap, 1) : tight,
  }));
  const shared = {
    stroke: 1,
    laneGap: 1,
    portPitch: 2,
    eagerBundling: sideways,
    fourWayJoins: false,
    slidingPorts: true,
  };
  if (sideways) {
    return {
      ...shared,
      squeezes: [{ wrap: 0, gap }, ...narrower.slice(1)],
      lastBeforeFolding: 6,
      whenFolding: 6,
      componentGap: gap,
      trackPitch: 2,
      rankGap: paddingX ?? 4,
      shortRankGap: paddingX ?? 3,
      clearance: 1,
      framePad: { across: 1, along: 2 },
      labels: 'on',
      labelGap: 0,
      loop: { reach: 2, span: 3 },
      centred: true,
    };
  }
  return {
    ...shared,
    squeezes: [{ wrap: 0, gap }, ...narrower],
    lastBeforeFolding: 7,
    whenFolding: 5,
    componentGap: gap,
    trackPitch: 1,
    rankGap: paddingY ?? 2,
    shortRankGap: paddingY ?? 1,
    clearance: 0,
    framePad: { across: 2, along: 1 },
    stretch: 12,
    labels: 'beside',
    labelGap: 1,
    loop: { reach: 3, span: 1 },
    centred: false,
  };
}

function nestingOf({ groups }: Graph): number {
  const depths = new Map<string | undefined, number>();
  for (const { id, parent } of groups) depths.set(id, (depths.get(parent) ?? 0) + 1);
  return [...depths.values()].reduce((a, b) => Math.max(a, b), 0);
}

function remembered<Key, Value>(memory: Map<Key, Value[]>, key: Key, wrap: number, make: () => Value): Value {
  let values = memory.get(key);
  if (!values) {
    values = [];
    memory.set(key, values);
  }
  values[wrap] ??= make();
  return values[wrap];
}

/** Measures a graph in cells, and keeps the wrapped texts for the painter. */
export class CellMeasures implements Measures {
  readonly thoroughness = 3;
  readonly screen: Screen;
  /** Between a label and its box. */
  readonly padding: { readonly x: number; readonly y: number };
  readonly #spacings: readonly [Spacing, Spacing];
  readonly #wrapper: Wrapper;
  readonly #contents = new Map<GraphNode, Content[]>();
  readonly #labels = new Map<Label, (readonly Line[])[]>();

  constructor(graph: Graph, screen: Screen, paddings: Paddings) {
    this.screen = screen;
    const { boxBorderPadding } = paddings;
    this.padding = {
      x: Math.min(boxBorderPadding ?? 1, Math.max(1, Math.floor(screen.width / 8))),
      y: boxBorderPadding ?? 0,
    };
    this.#spacings = [spacingOf(false, paddings), spacingOf(true, paddings)];
    this.#wrapper = new Wrapper(
      screen.measure,
      Math.max(2, screen.width - 4 - 2 * this.padding.x - 4 * nestingOf(graph)),
    );
  }

  spacing(sideways: boolean): Spacing {
    return this.#spacings[sideways ? 1 : 0];
  }

  content(node: GraphNode, wrap: number): Content {
    return remembered(this.#contents, node, wrap, () => contentOf(node, wrap, this.#wrapper, this.screen.ascii));
  }

  lines(label: Label, wrap: number): readonly Line[] {
    return remembered(this.#labels, label, wrap, () => this.#wrapper.lines(label, wrap));
  }

  /** The single sign that stands for a node, if it is that kind. */
  mark({ shape, label }: GraphNode): string | undefined {
    return label.length === 0 ? markOf(shape, this.screen.ascii) : undefined;
  }

  isPointed(node: GraphNode): boolean {
    return node.shape !== 'fork' && this.mark(node) !== undefined;
  }

  node(node: GraphNode, wrap: number, sideways: boolean): NodeSize {
    if (this.mark(node)) {
      if (node.shape !== 'fork') return { width: 1, height: 1, inset: 0 };
      const [width, height] = sideways ? [1, FORK_LENGTH.sideways] : [FORK_LENGTH.upright, 1];
      return { width, height, inset: 1 };
    }
    const content = this.content(node, wrap);
    const width = content.width + 2 * this.padding.x + 2;
    const height = content.height + 2 * this.padding.y + 2 + Number(outlineOf(node.shape, false).lid);
    return { width, height, inset: sideways || width < 5 ? 1 : 2 };
  }

  label({ label }: GraphEdge, wrap: number, sideways: boolean): Size {
    return this.#size(label, wrap, sideways ? 2 : 0);
  }

  title({ label }: GraphGroup, wrap: number): Size {
    return this.#size(label, wrap, 2);
  }

  port({ style, source, target }: GraphEdge, end: EdgeEnd, sideways: boolean): PortSize {
    const head = headCells(end.head, 'up', this.screen.ascii).length;
    const text = widthOf(endText(end), this.screen.measure);
    if (sideways) return { stub: 1 + (text ? Math.max(1, head) + text + 2 : head), shaft: 0, room: 0 };
    // Only a straight cell shows that a line is dotted or thick; and two heads need a line between them.
    const showsLine = style !== 'solid' || (source.head === 'none') === (target.head === 'none');
    return { stub: Math.max(head, Math.sign(text)), shaft: Number(showsLine && !text), room: text && text + 2 };
  }

  #size(label: Label, wrap: number, margin: number): Size {
    const lines = this.lines(label, wrap);
    return { width: widest(lines, this.screen.measure) + margin, height: lines.length };
  }
}
