import type { Head } from '../model.ts';

export interface Arrow {
  readonly index: number;
  readonly written: string;
  /** As Mermaid spells it. It differs from `written` for an arrow borrowed from another notation. */
  readonly spelling: string;
  /** Written from the receiver to the sender, as in `A <- B`. */
  readonly backward: boolean;
  readonly dotted: boolean;
  readonly tail: Head;
  readonly head: Head;
}

/** Each solid arrow with the heads at its sender and its receiver. Doubling the dash makes it dotted. */
const ARROWS: Readonly<Record<string, readonly [Head, Head]>> = {
  '->': ['none', 'none'],
  '->>': ['none', 'filled'],
  '<<->>': ['filled', 'filled'],
  '-x': ['none', 'cross'],
  '-X': ['none', 'cross'],
  '-)': ['none', 'open'],
  '-|\\': ['none', 'upper-half'],
  '-|/': ['none', 'lower-half'],
  '-\\\\': ['none', 'upper-barb'],
  '-//': ['none', 'lower-barb'],
  '/|-': ['upper-half', 'none'],
  '\\|-': ['lower-half', 'none'],
  '//-': ['upper-barb', 'none'],
  '\\\\-': ['lower-barb', 'none'],
};

const POINTED = /<{0,2}(?:-\.{1,3}-|-{1,4}|={1,3})>{1,3}|<{1,2}-{1,3}/;
/** Tried second, because a name such as `api-xml` may hold one of these. */
const UNPOINTED = /--?(?:[xX)]|\|[\\/]|\\\\|\/\/)|(?:[\\/]\||\/\/|\\\\)--?|[→←]/;

/** The arrow in the part of a message before its colon. */
export function findArrow(text: string): Arrow | undefined {
  const match = POINTED.exec(text) ?? UNPOINTED.exec(text);
  if (!match) return undefined;
  const [written] = match;
  const dotted = /--|\./.test(written);
  const solid = written.replace('--', '-');
  const leftward = /^[<←]/.test(written);
  const known = Object.hasOwn(ARROWS, solid);
  const meant = known ? solid : leftward && written.endsWith('>') ? '<<->>' : '->>';
  const [tail, head] = ARROWS[meant] ?? ['none', 'filled'];
  const spelling = dotted ? meant.replace('-', '--') : meant;
  return { index: match.index, written, spelling, backward: leftward && meant === '->>', dotted, tail, head };
}
