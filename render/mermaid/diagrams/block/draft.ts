// Blocks as they are gathered from the statements, and the rows that they then make.

import type { Position } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import type { Styles } from '../../graph/parse/styles.ts';
import type { Report } from '../../source/codes.ts';
import { plainLabel } from '../../source/label.ts';
import { quoted } from '../../source/statement.ts';
import type { Block } from './model.ts';

export type Draft = { -readonly [Key in Exclude<keyof Block, 'rows' | 'look'>]: Block[Key] } & {
  /** For a grid with a frame, the text that opens it. */
  readonly at: Position & { readonly text?: string };
  readonly members: Draft[];
  columns?: number;
  labelled?: boolean;
};

export function draftOf(id: string, kind: Block['kind'], at: Position, span = 1): Draft {
  checkLimit('nodes', span, at);
  return {
    id,
    kind,
    span,
    label: kind === 'box' ? plainLabel(id) : [],
    shape: 'rectangle',
    points: [],
    at,
    members: [],
  };
}

/** A block that is wider than what is left of its row ends the row. In Mermaid it sticks out. */
export function blockOf(
  { id, kind, span, label, shape, points, members, columns = Number.POSITIVE_INFINITY, at }: Draft,
  styles: Styles,
  report: Report,
  room = span,
): Block {
  const rows: Block[][] = [];
  let used = 0;
  let cells = 0;
  for (const member of members) {
    for (let left = member.span; left > 0; ) {
      if (used === 0) rows.push([]);
      const taken = Math.min(left, columns - used);
      rows.at(-1)?.push(blockOf(member, styles, report, taken));
      used = (used + taken) % columns;
      cells += taken;
      checkLimit('edges', cells, member.at);
      if (taken < left && member.kind !== 'space')
        report(
          'mermaid-misread',
          member.at,
          `${quoted(member.id)} spans ${left} columns, but its row has only ${taken} left. It is drawn in those.`,
        );
      left = member.kind === 'space' ? left - taken : 0;
    }
  }
  if (kind === 'grid' && members.length === 0 && at.text)
    report('mermaid-miswritten', at, 'Mermaid itself would refuse a block that holds nothing. Put "space" in it.');
  const look = kind === 'grid' ? styles.groupLook(id) : styles.nodeLook(id);
  return { id, kind, span: room, label, shape, points, rows, look };
}
