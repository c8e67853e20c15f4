import type { Screen } from '../../../text/screen.ts';
import { type Line, widest, widthOf } from '../../../text/span.ts';
import type { EdgeEnd, Graph, GraphEdge, GraphGroup, GraphNode } from '../../graph/model.ts';
import type { Measures, NodeSize, PortSize, Size, Spacing, Squeeze } from '../../layout/measures.ts';
import type { Label } from '../../source/label.ts';
import type { Paddings } from '../drawing.ts';
import { type Content, contentOf } from './content.ts';
import { endText, headLength } from './heads.ts';
import { lidRows, markOf } from './shapes.ts';
import { LAST_GENTLE_WRAP, WRAP_COUNT, Wrapper } from './wrapper.ts';

interface Wrapped {
  readonly lines: readonly Line[];
  readonly width: number;
}

const FORK_LENGTH = { upright: 9, sideways: 3 };

/** Upright, tighter gaps come before narrower labels; sideways, gaps across cost no width. */
function squeezesOf(sideways: boolean, gap: number): Spacing['squeezes'] {
  const squeezes: [Squeeze, ...Squeeze[]] = [{ wrap: 0, gap }];
  for (let wrap = Number(sideways); wrap < WRAP_COUNT; wrap++) {
    squeezes.push({ wrap, gap: sideways ? gap : Math.min(gap, wrap <= LAST_GENTLE_WRAP ? 2 : 1) });
  }
  return squeezes;
}

function spacingOf(sideways: boolean, { paddingX, paddingY }: Paddings): Spacing {
  const gap = sideways ? (paddingY ?? 1) : (paddingX ?? 3);
  const lastBeforeFolding = LAST_GENTLE_WRAP + Number(!sideways);
  return {
    stroke: 1,
    squeezes: squeezesOf(sideways, gap),
    lastBeforeFolding,
    whenFolding: lastBeforeFolding - 2,
    componentGap: gap,
    laneGap: 1,
    portPitch: 2,
    // A cell is twice as tall as it is wide.
    trackPitch: sideways ? 2 : 1,
    sidePitch: sideways ? 2 : 1,
    rankGap: sideways ? (paddingX ?? 4) : (paddingY ?? 1),
    frameGap: sideways ? (paddingX ?? 3) : (paddingY ?? 1),
    clearance: sideways ? 1 : 0,
    framePad: sideways ? { across: 1, along: 2 } : { across: 2, along: 1 },
    labels: sideways ? 'on' : 'beside',
    labelGap: sideways ? 0 : 1,
    labelClearance: sideways ? 1 : 4,
    loop: sideways ? { reach: 2, span: 3 } : { reach: 3, span: 1 },
    centred: sideways,
  };
}

function nestingOf({ groups }: Graph): number {
  const depths = new Map<string | undefined, number>();
  for (const { id, parent } of groups) depths.set(id, (depths.get(parent) ?? 0) + 1);
  return [...depths.values()].reduce((a, b) => Math.max(a, b), 0);
}

/** Measures a graph in cells, and keeps the wrapped texts for the painter. */
export class CellMeasures implements Measures {
  readonly thoroughness = 3;
  readonly screen: Screen;
  /** Between a label and its box. */
  readonly padding: { readonly x: number; readonly y: number };
  readonly #paddings: Paddings;
  readonly #spacings = new Map<boolean, Spacing>();
  readonly #wrapper: Wrapper;
  readonly #contents = new Map<GraphNode, Content[]>();
  readonly #labels = new Map<Label, Wrapped[]>();

  constructor(graph: Graph, screen: Screen, paddings: Paddings) {
    this.screen = screen;
    const { boxBorderPadding } = paddings;
    this.padding = {
      x: Math.min(boxBorderPadding ?? 1, Math.max(1, Math.floor(screen.width / 8))),
      y: boxBorderPadding ?? 0,
    };
    this.#paddings = paddings;
    this.#wrapper = new Wrapper(
      screen.measure,
      Math.max(2, screen.width - 4 - 2 * this.padding.x - 4 * nestingOf(graph)),
    );
  }

  spacing(sideways: boolean): Spacing {
    const spacing = this.#spacings.get(sideways) ?? spacingOf(sideways, this.#paddings);
    this.#spacings.set(sideways, spacing);
    return spacing;
  }

  content(node: GraphNode, wrap: number): Content {
    const known = this.#contents.get(node) ?? [];
    const roomier = wrap > 0 ? known[wrap - 1] : undefined;
    if (known.length === 0) this.#contents.set(node, known);
    known[wrap] ??=
      roomier && roomier.width <= this.#wrapper.aim(wrap)
        ? roomier
        : contentOf(node, wrap, this.#wrapper, this.screen.ascii);
    return known[wrap];
  }

  lines(label: Label, wrap: number): readonly Line[] {
    return this.#wrapped(label, wrap).lines;
  }

  #wrapped(label: Label, wrap: number): Wrapped {
    const known = this.#labels.get(label) ?? [];
    if (known.length === 0) this.#labels.set(label, known);
    if (!known[wrap]) {
      const lines = this.#wrapper.lines(label, wrap);
      known[wrap] = { lines, width: widest(lines, this.screen.measure) };
    }
    return known[wrap];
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
    const height = content.height + 2 * this.padding.y + 2 + lidRows(node.shape);
    return { width, height, inset: sideways || width < 5 ? 1 : 2, lid: lidRows(node.shape) };
  }

  label({ label }: GraphEdge, wrap: number, sideways: boolean): Size {
    return this.#size(label, wrap, sideways ? 2 : 0);
  }

  title({ label }: GraphGroup, wrap: number): Size {
    return this.#size(label, wrap, 2);
  }

  port({ style, source, target }: GraphEdge, end: EdgeEnd, sideways: boolean): PortSize {
    const head = headLength(end.head, this.screen.ascii);
    const text = widthOf(endText(end), this.screen.measure);
    if (sideways) return { stub: 1 + (text ? Math.max(1, head) + text + 2 : head), shaft: 0, room: 0 };
    // Only a straight cell shows that a line is dotted or thick; and two heads need a line between them.
    const showsLine = style !== 'solid' || (source.head === 'none') === (target.head === 'none');
    return { stub: Math.max(head, Math.sign(text)), shaft: Number(showsLine && !text), room: text && text + 2 };
  }

  #size(label: Label, wrap: number, margin: number): Size {
    const { lines, width } = this.#wrapped(label, wrap);
    return { width: width + margin, height: lines.length };
  }
}
