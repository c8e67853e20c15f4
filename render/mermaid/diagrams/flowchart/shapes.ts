import type { NodeShape } from '../../graph/model.ts';

export interface Brackets {
  readonly open: string;
  readonly close: string;
  readonly shape: NodeShape;
}

/** Longer openers come first. */
export const BRACKETS: readonly Brackets[] = [
  { open: '(((', close: ')))', shape: 'doublecircle' },
  { open: '((', close: '))', shape: 'circle' },
  { open: '([', close: '])', shape: 'stadium' },
  { open: '(-', close: '-)', shape: 'ellipse' },
  { open: '[[', close: ']]', shape: 'subroutine' },
  { open: '[(', close: ')]', shape: 'cylinder' },
  { open: '[/', close: '/]', shape: 'lean-right' },
  { open: '[/', close: '\\]', shape: 'trapezoid' },
  { open: '[\\', close: '\\]', shape: 'lean-left' },
  { open: '[\\', close: '/]', shape: 'trapezoid-alt' },
  { open: '{{', close: '}}', shape: 'hexagon' },
  { open: '[', close: ']', shape: 'rectangle' },
  { open: '(', close: ')', shape: 'rounded' },
  { open: '{', close: '}', shape: 'diamond' },
  { open: '>', close: ']', shape: 'asymmetric' },
];

/** The names that `@{ shape: … }` has for each shape. */
const NAMES: Readonly<Record<NodeShape, string>> = {
  rectangle: 'rect rectangle proc process square squareRect',
  rounded: 'rounded event roundedRect state',
  stadium: 'stadium terminal pill',
  subroutine: 'subproc subprocess subroutine fr-rect framed-rectangle',
  cylinder: 'cyl cylinder db database bucket',
  circle: 'circle circ',
  doublecircle: 'dbl-circ double-circle doublecircle',
  ellipse: 'ellipse',
  diamond: 'diam diamond decision question',
  hexagon: 'hex hexagon prepare',
  asymmetric: 'odd',
  trapezoid: 'trap-b trapezoid trapezoid-bottom priority',
  'trapezoid-alt': 'trap-t trapezoid-top inv-trapezoid manual',
  'lean-right': 'lean-r lean-right in-out',
  'lean-left': 'lean-l lean-left out-in',
  text: 'text',
  note: 'note',
  person: 'person',
  'state-start': 'sm-circ small-circle start',
  'state-end': 'fr-circ framed-circle stop',
  choice: 'choice',
  fork: 'fork join',
  junction: 'f-circ filled-circle junction anchor',
  bang: 'bang',
  cloud: 'cloud',
  card: 'notch-rect notched-rectangle card folder directory',
  hourglass: 'hourglass collate',
  bolt: 'bolt com-link lightning-bolt',
  'brace-left': 'brace brace-l comment',
  'brace-right': 'brace-r',
  braces: 'braces',
  delay: 'delay half-rounded-rectangle',
  queue: 'h-cyl horizontal-cylinder das',
  'lined-cylinder': 'lin-cyl lined-cylinder disk',
  'data-store': 'datastore data-store',
  display: 'curv-trap curved-trapezoid display',
  'divided-rectangle': 'div-rect div-proc divided-rectangle divided-process browser console',
  document: 'doc document',
  documents: 'docs documents st-doc stacked-document',
  'lined-document': 'lin-doc lined-document',
  'tagged-document': 'tag-doc tagged-document',
  triangle: 'tri triangle extract',
  'flipped-triangle': 'flip-tri flipped-triangle manual-file',
  'window-pane': 'win-pane window-pane internal-storage',
  'lined-rectangle': 'lin-rect lin-proc lined-rectangle lined-process shaded-process',
  'notched-pentagon': 'notch-pent notched-pentagon loop-limit',
  'sloped-rectangle': 'sl-rect sloped-rectangle manual-input',
  'stacked-rectangle': 'st-rect stacked-rectangle procs processes',
  'tagged-rectangle': 'tag-rect tag-proc tagged-rectangle tagged-process',
  'paper-tape': 'flag paper-tape',
  'bow-tie': 'bow-rect bow-tie-rectangle stored-data',
  'crossed-circle': 'cross-circ crossed-circle summary',
};

let byName: ReadonlyMap<string, NodeShape> | undefined;

export function shapesByName(): ReadonlyMap<string, NodeShape> {
  byName ??= new Map(
    Object.entries(NAMES).flatMap(([shape, names]) => names.split(' ').map((name) => [name, shape as NodeShape])),
  );
  return byName;
}

/** The shapes that show no label. */
export const MARKS: readonly NodeShape[] = [
  'state-start',
  'state-end',
  'choice',
  'fork',
  'junction',
  'hourglass',
  'bolt',
  'crossed-circle',
];
