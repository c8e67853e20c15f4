// The contours that several forms share, or that take more than a line to describe.
import { box, type Contour, type Corner, corners, moved } from './contour.ts';
import { type Form, padded, RADIUS } from './form.ts';

/** The rounding of corners that are not square. */
export const SOFT = 4;
/** Half the depth of a cylinder's lid. */
export const LID = 7;
export const WAVE = 10;
const STACK = 5;

export function rectangle(w: number, h: number): Corner[] {
  return box(w, h, RADIUS);
}

export function oval(w: number, h: number): Contour {
  return box(w, h, w / 2, h / 2);
}

export function diamond(w: number, h: number): Contour {
  return corners(Math.min(RADIUS + 1, w / 8), w / 2, 0, w, h / 2, w / 2, h, 0, h / 2);
}

export function cylinder(w: number, h: number): Contour {
  return box(w, h, w / 2, LID);
}

/** The near half of a cylinder's lid. */
export function rim(w: number, y: number): Contour {
  return [
    [0, y],
    [0, y + LID, LID, w / 2],
    [w, y + LID, w / 2, LID],
    [w, y],
  ];
}

/** One period of a wave about `y`, from right to left. Its rounding keeps it within half of `WAVE` of that line. */
function wave(w: number, y: number): Corner[] {
  const [quarter, swing] = [w / 4, WAVE * 0.7];
  return [
    [w - quarter, y - swing, quarter],
    [quarter, y + swing, quarter],
  ];
}

export function page(w: number, h: number): Corner[] {
  const y = h - WAVE / 2;
  return [...corners(RADIUS, 0, 0, w, 0), [w, y], ...wave(w, y), [0, y]];
}

export function tape(w: number, h: number): Contour {
  const edge = (y: number): Corner[] => [[w, y], ...wave(w, y), [0, y]];
  return [...edge(WAVE / 2).reverse(), ...edge(h - WAVE / 2)];
}

/** Three sheets, each up and to the right of the one in front. */
export function stacked(sheet: (w: number, h: number) => Corner[], foot: number): Form {
  const depth = 2 * STACK;
  return {
    ...padded(0, depth, depth, foot),
    layers: (w, h) => [2, 1, 0].map((at) => moved(sheet(w - depth, h - depth), at * STACK, depth - at * STACK)),
    contour: (w, h) => {
      const low = h - foot / 2;
      return [
        ...corners(SOFT, 0, depth, STACK, depth, STACK, STACK, depth, STACK, depth, 0, w, 0, w, low - depth),
        ...corners(SOFT, w - STACK, low - depth, w - STACK, low - STACK, w - depth, low - STACK),
        ...moved(sheet(w - depth, h - depth).slice(2), 0, depth),
      ];
    },
  };
}

export function brace(h: number): Contour {
  return [
    [12, 0],
    [6, 0, 6],
    [6, h / 2, 6],
    [0, h / 2],
    [6, h / 2, 6],
    [6, h, 6],
    [12, h],
  ];
}

/** Points around an ellipse, `depth` pixels in from it at every other one. */
export function ring(w: number, h: number, count: number, depth: number): Corner[] {
  return Array.from({ length: 2 * count }, (_, at) => {
    const angle = (Math.PI * at) / count;
    const inset = at % 2 === 0 ? 0 : depth;
    return [w / 2 + (w / 2 - inset) * Math.cos(angle), h / 2 + (h / 2 - inset) * Math.sin(angle), 1.5];
  });
}

/** Half ellipses that stand on the chords of an inner ring. */
export function cloud(w: number, h: number): Contour {
  const puff = 11;
  const valleys = moved(ring(w - 2 * puff, h - 2 * puff, 5, 0), puff, puff);
  return valleys.flatMap(([x, y], at): Corner[] => {
    const [toX, toY] = valleys[(at + 1) % valleys.length] ?? [x, y];
    const chord = Math.hypot(toX - x, toY - y);
    const [outX, outY] = [((toY - y) / chord) * puff, ((x - toX) / chord) * puff];
    const shoulder = (share: number): [number, number] => [x + (toX - x) * share + outX, y + (toY - y) * share + outY];
    return [
      [x, y],
      [...shoulder(0.12), puff * 2, chord],
      [...shoulder(0.88), chord, puff * 2],
    ];
  });
}
