// Ports slide along their side of a box, in order, to keep edges straight; left alone they spread about its middle.
import type { Constraints } from './constraints.ts';
import { COST } from './costs.ts';
import type { Extents } from './extents.ts';
import type { Pin, Vertex } from './layers.ts';

/** A variable and a distance from it. */
export interface Anchor {
  readonly variable: number;
  readonly offset: number;
}

/** The two sides of a vertex. */
export interface Span {
  readonly left: number;
  readonly right: Anchor;
}

/** Draws a variable to where it would be in a span of size `across`. In a wider span it is free between the two. */
export function attract(
  system: Constraints,
  variable: number,
  { left, right }: Span,
  at: number,
  across: number,
  weight: number,
): void {
  system.apart(left, variable, at, weight);
  system.apart(variable, right.variable, across - at - right.offset, weight);
}

/** The anchors of the pins on one side of a vertex. */
export function addPorts(
  system: Constraints,
  vertex: Vertex,
  pins: readonly Pin[],
  span: Span,
  { spacing, sideways }: Extents,
): Anchor[] {
  const { stroke, portPitch, slidingPorts } = spacing;
  const { kind, across, offset: inset, pointed } = vertex;
  const middle = Math.floor((across - (sideways ? stroke : 0)) / 2);
  const tail = (room: number): number => Math.max(room, stroke + inset);
  const [first] = pins;
  if (!first) return [];
  if (kind !== 'box') return [{ variable: span.left, offset: vertex.offset }];
  if (pins.length === 1 && (pointed || !slidingPorts)) {
    return [{ variable: span.left, offset: Math.min(middle, across - tail(first.room)) }];
  }
  // Where all but one of the edges go back, that one keeps the middle, and the chain stays straight.
  const forward = pins.filter(({ links }) => links.some(({ routes }) => !routes[0]?.reversed));
  const main = pins.length === 1 ? first : forward.length === 1 && !pointed ? forward[0] : undefined;
  const centre = main ? pins.indexOf(main) : (pins.length - 1) / 2;
  const pitch = Math.max(portPitch, across / (main ? 2 * pins.length : pins.length + 1));
  let before: Anchor = { variable: span.left, offset: inset };
  const anchors = pins.map((pin, at) => {
    const variable = system.variable();
    system.apart(before.variable, variable, before.offset);
    attract(
      system,
      variable,
      span,
      middle + Math.round((at - centre) * pitch),
      across,
      pin === main ? COST.mainPort : COST.sidePort,
    );
    before = { variable, offset: portPitch + pin.room };
    return { variable, offset: 0 };
  });
  system.apart(before.variable, span.right.variable, tail(before.offset - portPitch) - span.right.offset);
  return anchors;
}
