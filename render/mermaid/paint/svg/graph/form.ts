import type { Contour } from './contour.ts';

export type Size = readonly [width: number, height: number];

/** The role of a shape's fill and stroke. */
export type Tone = 'plain' | 'accented' | 'note' | 'solid' | 'bare';

/** A shape, as functions of its width and height. */
export interface Form {
  /** The least size that holds a text of this size. */
  size(width: number, height: number): Size;
  contour(width: number, height: number): Contour;
  /** Filled shapes, back to front, that are drawn in place of the contour. */
  layers?(width: number, height: number): Contour[];
  /** Open lines drawn on top. */
  rules?(width: number, height: number): Contour[];
  /** A solid part in the colour of the stroke. */
  core?(width: number, height: number): Contour;
  /** From the middle of the shape to the middle of its text. */
  shift?(textHeight: number, height: number): readonly [x: number, y: number];
  /** Set where the shape is nothing but a rectangle with corners of this radius, which is quicker to draw and to meet. */
  readonly radius?: number;
  readonly tone?: Tone;
  /** Edges meet it near the middle of a side, and it is not stretched. */
  readonly pointed?: boolean;
  /** It grows in both directions with its text, which is therefore wrapped toward a square. */
  readonly compact?: boolean;
}

export const RADIUS = 6;
const PADDING_X = 16;
const PADDING_Y = 11;
const LEAST_WIDTH = 48;
const LEAST_HEIGHT = 40;

/** A form whose text is padded, and kept off what its sides take for ornament. */
export function padded(left = 0, top = 0, right = left, bottom = top): Pick<Form, 'size' | 'shift'> {
  return {
    size: (width, height) => [
      Math.max(LEAST_WIDTH, width + 2 * PADDING_X) + left + right,
      Math.max(LEAST_HEIGHT, height + 2 * PADDING_Y) + top + bottom,
    ],
    shift: () => [(left - right) / 2, (top - bottom) / 2],
  };
}
