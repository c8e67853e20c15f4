// Boxes that no edge meets stand in their frame as on shelves. Rows of ragged widths are hard to scan, so each row is
// widened to the frame's sides, and its boxes are made as nearly equal as their words allow.
import { sum } from '../../numbers/sum.ts';
import type { Extents } from './extents.ts';
import type { Layer, Layered, LayeredGraph, Vertex } from './layers.ts';
import type { Placement } from './placement.ts';

/** The widest row must fill this share of its frame, or the boxes would be mostly blank. */
const FULL = 0.6;

const isIdle = ({ kind, pointed, member, upper, lower }: Vertex): boolean =>
  kind === 'box' && !pointed && !member?.inset && !member?.loops.length && upper.length + lower.length === 0;

/** Widens the narrowest, a unit at a time, until they come to `total`. */
function levelled(least: readonly number[], total: number): number[] {
  const widths = [...least];
  for (let spare = total - sum(least); spare > 0; spare--) {
    const narrowest = Math.min(...widths);
    widths[widths.indexOf(narrowest)] = narrowest + 1;
  }
  return widths;
}

/** The rows of a scope that holds several boxes, and no edge. */
export function shelvesOf({ layers }: Layered): Layer[] {
  const rows = layers.filter(({ kind }) => kind === 'members');
  const boxes = rows.flatMap(({ vertices }) => vertices);
  return boxes.length > 1 && boxes.every(isIdle) ? rows : [];
}

/** A short last row keeps to the `columns` above it. A lone box takes only half, or it would look like a heading. */
function widthsOf(least: readonly number[], columns: number[], width: number, gap: number): number[] {
  const keepsColumns = least.length < columns.length && least.every((size, at) => size <= (columns[at] ?? 0));
  if (keepsColumns) return columns;
  return levelled(least, least.length > 1 ? width - gap * (least.length - 1) : Math.ceil((width - gap) / 2));
}

export function tidyShelves({ vertices }: LayeredGraph, placement: Placement, { spacing }: Extents): Placement {
  if (!spacing.stretch) return placement;
  let tidied: { left: number[]; right: number[] } | undefined;
  for (const { id, inner } of vertices) {
    const rows = inner?.scope.group ? shelvesOf(inner) : [];
    if (rows.length === 0) continue;
    const start = (placement.left[id] ?? 0) + spacing.framePad.across;
    const room = (placement.right[id] ?? 0) - spacing.framePad.across - start;
    // Rows that had to fold are all tight, so that their columns line up. One that did not keeps the gap asked for.
    const gap = Math.min(...rows.map((row) => row.gap), ...(rows.length > 1 ? [spacing.portPitch] : []));
    const sizes = rows.map((row) => row.vertices.map(({ across }) => across));
    const widest = Math.max(...sizes.map((own) => sum(own) + gap * (own.length - 1)));
    const width = widest < FULL * room ? widest : room;
    tidied ??= { left: [...placement.left], right: [...placement.right] };
    let above: number[] = [];
    for (const [at, own] of sizes.entries()) {
      const widths = widthsOf(own, at === sizes.length - 1 ? above : [], width, gap);
      let x = start + ((room - width) >> 1);
      for (const [column, box] of rows[at]?.vertices.entries() ?? []) {
        tidied.left[box.id] = x;
        x += widths[column] ?? 0;
        tidied.right[box.id] = x;
        x += gap;
      }
      above = widths;
    }
  }
  return tidied ? { ...placement, ...tidied } : placement;
}
