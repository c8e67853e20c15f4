import type { NodeShape } from '../../../graph/model.ts';
import { box, circle, corners, line, mirrored, moved } from './contour.ts';
import { type Form, padded, RADIUS, type Size } from './form.ts';
import {
  brace,
  cloud,
  cylinder,
  diamond,
  LID,
  oval,
  page,
  rectangle,
  rim,
  ring,
  SOFT,
  stacked,
  tape,
  WAVE,
} from './outlines.ts';

const SLANT = 14;
const FOLD = 12;
const MARGIN = 9;
const HEAD = 14;
const DIAMOND_ASPECT = 1.6;

function inCircle(margin: number): Form['size'] {
  return (w, h) => {
    const diameter = Math.max(28, Math.hypot(w, h)) + 2 * margin;
    return [diameter, diameter];
  };
}

function inEllipse(margin: number): Form['size'] {
  return (w, h) => [Math.max(32, w * 1.3) + 2 * margin, Math.max(18, h) * 1.57 + 2 * margin];
}

function inTriangle(w: number, h: number): Size {
  const base = w + 1.5 * h + 40;
  return [base, base / 1.5];
}

function mark(width: number, height: number, form: Omit<Form, 'size'>): Form {
  return { size: () => [width, height], pointed: true, ...form };
}

function plainBox(radius: number): Form {
  return { ...padded(), radius, contour: (w, h) => box(w, h, radius) };
}

const BOXES = {
  rectangle: plainBox(SOFT),
  rounded: plainBox(12),
  text: { size: (w, h) => [w + 16, h + 10], contour: rectangle, tone: 'bare' },
  subroutine: {
    ...padded(RADIUS),
    contour: rectangle,
    rules: (w, h) => [line(MARGIN, 0, MARGIN, h), line(w - MARGIN, 0, w - MARGIN, h)],
  },
  'lined-rectangle': { ...padded(MARGIN, 0, 0), contour: rectangle, rules: (_, h) => [line(MARGIN, 0, MARGIN, h)] },
  'divided-rectangle': { ...padded(0, MARGIN, 0, 0), contour: rectangle, rules: (w) => [line(0, MARGIN, w, MARGIN)] },
  'window-pane': {
    ...padded(MARGIN, MARGIN, 0, 0),
    contour: rectangle,
    rules: (w, h) => [line(MARGIN, 0, MARGIN, h), line(0, MARGIN, w, MARGIN)],
  },
  'tagged-rectangle': {
    ...padded(),
    contour: (w, h) => box(w, h, 3),
    rules: (w, h) => [line(w - FOLD, h, w, h - FOLD)],
  },
  'stacked-rectangle': stacked(rectangle, 0),
  note: {
    ...padded(),
    tone: 'note',
    contour: (w, h) => [[0, 0, SOFT], ...corners(1, w - FOLD, 0, w, FOLD), ...corners(SOFT, w, h, 0, h)],
    rules: (w) => [
      [
        [w - FOLD, 0],
        [w - FOLD, FOLD, 3],
        [w, FOLD],
      ],
    ],
  },
  'data-store': {
    ...padded(),
    tone: 'bare',
    contour: (w, h) => box(w, h, 0),
    rules: (w, h) => [line(0, 0, w, 0), line(0, h, w, h)],
  },
  'brace-left': { ...padded(4, 0, -6), tone: 'bare', contour: rectangle, rules: (_, h) => [brace(h)] },
  'brace-right': { ...padded(-6, 0, 4), tone: 'bare', contour: rectangle, rules: (w, h) => [mirrored(brace(h), w)] },
  braces: { ...padded(4), tone: 'bare', contour: rectangle, rules: (w, h) => [brace(h), mirrored(brace(h), w)] },
} satisfies Partial<Record<NodeShape, Form>>;

const POLYGONS = {
  hexagon: {
    ...padded(8),
    contour: (w, h) => corners(SOFT, SLANT, 0, w - SLANT, 0, w, h / 2, w - SLANT, h, SLANT, h, 0, h / 2),
  },
  asymmetric: { ...padded(10, 0, 0), contour: (w, h) => corners(SOFT, 0, 0, w, 0, w, h, 0, h, SLANT, h / 2) },
  trapezoid: { ...padded(8), contour: (w, h) => corners(SOFT, SLANT, 0, w - SLANT, 0, w, h, 0, h) },
  'trapezoid-alt': { ...padded(8), contour: (w, h) => corners(SOFT, 0, 0, w, 0, w - SLANT, h, SLANT, h) },
  'lean-right': { ...padded(8), contour: (w, h) => corners(SOFT, SLANT, 0, w, 0, w - SLANT, h, 0, h) },
  'lean-left': { ...padded(8), contour: (w, h) => corners(SOFT, 0, 0, w - SLANT, 0, w, h, SLANT, h) },
  card: { ...padded(), contour: (w, h) => corners(SOFT, FOLD, 0, w, 0, w, h, 0, h, 0, FOLD) },
  'notched-pentagon': {
    ...padded(),
    contour: (w, h) => corners(SOFT, FOLD, 0, w - FOLD, 0, w, FOLD, w, h, 0, h, 0, FOLD),
  },
  'sloped-rectangle': { ...padded(0, MARGIN, 0, 0), contour: (w, h) => corners(SOFT, 0, FOLD, w, 0, w, h, 0, h) },
} satisfies Partial<Record<NodeShape, Form>>;

const CURVED = {
  stadium: {
    size: (w, h) => [Math.max(56, Math.hypot(w, h) + 22 + h * 0.6), Math.max(40, h + 22)],
    contour: (w, h) => box(w, h, Math.min(w, h, 80) / 2),
  },
  cylinder: { ...padded(0, 2 * LID - 1, 0, 3), contour: cylinder, rules: (w) => [rim(w, LID)] },
  'lined-cylinder': {
    ...padded(0, 2 * LID + 4, 0, 3),
    contour: cylinder,
    rules: (w) => [rim(w, LID), rim(w, LID + 5)],
  },
  queue: {
    ...padded(3, 0, 2 * LID - 2),
    contour: (w, h) => box(w, h, LID, h / 2),
    rules: (w, h) => [
      [
        [w - LID, 0],
        [w - 2 * LID, 0, LID, h / 2],
        [w - 2 * LID, h, h / 2, LID],
        [w - LID, h],
      ],
    ],
  },
  delay: {
    ...padded(0, 0, 6),
    contour: (w, h) => [
      [0, 0, SOFT],
      [w, 0, 20, h / 2],
      [w, h, h / 2, 20],
      [0, h, SOFT],
    ],
  },
  display: {
    ...padded(8, 0, 6),
    contour: (w, h) => [[w, 0, 18, h / 2], [w, h, h / 2, 18], ...corners(SOFT, SLANT, h, 0, h / 2, SLANT, 0)],
  },
  'bow-tie': {
    ...padded(2, 0, LID),
    contour: (w, h) => [
      [0, 0, h / 2, LID],
      [w, 0],
      [w - LID, 0, LID, h / 2],
      [w - LID, h, h / 2, LID],
      [w, h],
      [0, h, LID, h / 2],
    ],
  },
  document: { ...padded(0, 0, 0, WAVE - 2), contour: page },
  documents: stacked(page, WAVE),
  'lined-document': {
    ...padded(MARGIN, 0, 0, WAVE - 2),
    contour: page,
    rules: (_, h) => [line(MARGIN, 0, MARGIN, h - WAVE / 2 + 1)],
  },
  'tagged-document': {
    ...padded(0, 0, 0, WAVE - 2),
    contour: page,
    rules: (w, h) => [line(w - FOLD, h - WAVE / 2 - 2, w, h - WAVE / 2 - FOLD - 2)],
  },
  'paper-tape': { ...padded(0, WAVE - 3), contour: tape },
  person: {
    ...padded(2, 2 * HEAD - 4, 2, 2),
    layers: (w, h) => [moved(box(w, h - HEAD, 16), 0, HEAD), circle(w / 2, HEAD, HEAD)],
    contour: (w, h) => [
      [0, HEAD, 16],
      [w / 2 - HEAD, HEAD],
      ...corners(HEAD, w / 2 - HEAD, 0, w / 2 + HEAD, 0),
      [w / 2 + HEAD, HEAD],
      ...corners(16, w, HEAD, w, h, 0, h),
    ],
  },
} satisfies Partial<Record<NodeShape, Form>>;

const CENTRED = { pointed: true, compact: true } as const;

const POINTED = {
  diamond: {
    ...CENTRED,
    tone: 'accented',
    size: (w, h) => {
      const width = Math.max(64, w + DIAMOND_ASPECT * h + 26);
      return [width, width / DIAMOND_ASPECT];
    },
    contour: diamond,
  },
  circle: { ...CENTRED, size: inCircle(9), contour: oval },
  doublecircle: {
    ...CENTRED,
    size: inCircle(13),
    contour: oval,
    layers: (w, h) => [oval(w, h), moved(oval(w - 8, h - 8), 4, 4)],
  },
  ellipse: { ...CENTRED, size: inEllipse(9), contour: oval },
  cloud: { ...CENTRED, size: inEllipse(20), contour: cloud },
  bang: { ...CENTRED, size: inEllipse(20), contour: (w, h) => ring(w, h, 12, 12) },
  triangle: {
    ...CENTRED,
    size: inTriangle,
    shift: (text, h) => [0, (h - text) / 2 - 7],
    contour: (w, h) => corners(RADIUS, w / 2, 0, w, h, 0, h),
  },
  'flipped-triangle': {
    ...CENTRED,
    size: inTriangle,
    shift: (text, h) => [0, 7 - (h - text) / 2],
    contour: (w, h) => corners(RADIUS, 0, 0, w, 0, w / 2, h),
  },
} satisfies Partial<Record<NodeShape, Form>>;

const MARKS = {
  'state-start': mark(16, 16, { tone: 'solid', contour: oval }),
  'state-end': mark(20, 20, { tone: 'solid', contour: oval, core: (w, h) => circle(w / 2, h / 2, 5.5) }),
  junction: mark(10, 10, { tone: 'solid', contour: oval }),
  fork: mark(64, 6, { tone: 'solid', pointed: false, contour: (w, h) => box(w, h, 2.5) }),
  choice: mark(30, 30, { tone: 'accented', contour: diamond }),
  hourglass: mark(30, 36, {
    contour: (w, h) => [...corners(3, 0, 0, w, 0), [w / 2, h / 2], ...corners(3, w, h, 0, h), [w / 2, h / 2]],
  }),
  bolt: mark(26, 42, {
    tone: 'accented',
    contour: (w, h) =>
      corners(1.5, w * 0.66, 0, w * 0.58, h * 0.4, w, h * 0.4, w * 0.34, h, w * 0.42, h * 0.6, 0, h * 0.6),
  }),
  'crossed-circle': mark(32, 32, {
    contour: oval,
    rules: (w, h) => [line(w * 0.15, h * 0.15, w * 0.85, h * 0.85), line(w * 0.85, h * 0.15, w * 0.15, h * 0.85)],
  }),
} satisfies Partial<Record<NodeShape, Form>>;

export const FORMS: Readonly<Record<NodeShape, Form>> = { ...BOXES, ...POLYGONS, ...CURVED, ...POINTED, ...MARKS };
