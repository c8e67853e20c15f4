import { type Line, pad, prefix, spaces, span, styled, textOf, widest, widthOf } from '../../../text/span.ts';
import type { GraphNode, Row } from '../../graph/model.ts';
import { joinLines } from '../../source/label.ts';
import { LAST_GENTLE_WRAP, type Wrapper } from './wrapper.ts';

/** What stands inside a node's box. */
export interface Content {
  /** Centred. */
  readonly head: readonly Line[];
  /** Flush left, each under a rule. */
  readonly sections: readonly (readonly Line[])[];
  readonly width: number;
  readonly height: number;
}

const MUTED = { color: 'muted' } as const;
const HANG = [spaces(2)];
/** Members read badly when wrapped, so they get more room than a label does. */
const MEMBER_ROOM = 1.5;
/** Boxes are moved before a member of up to this width is parted from its type. */
const WHOLE_MEMBER = 36;
const DETAIL_ROOM = 34;

function hanging(line: Line, wrap: number, aim: number, wrapper: Wrapper): Line[] {
  if (wrapper.lines([line], wrap, aim).length === 1) return [line];
  return prefix(wrapper.lines([line], wrap, aim - 2), [], HANG);
}

/** Cells in aligned columns. Where that is too wide the last column goes under its row, and then all run on. */
function sectionLines(rows: readonly Row[], wrap: number, wrapper: Wrapper): Line[] {
  const { measure } = wrapper;
  const count = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const least = wrap <= LAST_GENTLE_WRAP ? WHOLE_MEMBER : 0;
  const aim = Math.min(wrapper.aim(0), Math.max(least, Math.round(wrapper.aim(wrap) * MEMBER_ROOM)));
  const table = rows.map((row) =>
    Array.from({ length: count }, (_, at) =>
      at > 2 ? styled(joinLines(row[at] ?? []), MUTED) : joinLines(row[at] ?? []),
    ),
  );
  const widths = Array.from({ length: count }, (_, at) =>
    widest(
      table.map((cells) => cells[at] ?? []),
      measure,
    ),
  );
  const aligned = (cells: readonly Line[]): Line => {
    const used = cells.slice(0, cells.findLastIndex((cell) => cell.length > 0) + 1);
    return used.flatMap((cell, at) =>
      at === used.length - 1 || !widths[at] ? cell : pad(cell, widths[at] + 1, measure),
    );
  };
  const whole = table.map(aligned);
  if (widest(whole, measure) <= (count > 3 ? Math.min(aim, wrapper.aim(wrap) * MEMBER_ROOM) : aim)) return whole;
  const fields = table.map((cells) => aligned(cells.slice(0, 3)));
  const keepsColumns = widest(fields, measure) <= aim;
  return table.flatMap((cells, at) => {
    const [, , , comment = []] = cells;
    const field = keepsColumns ? (fields[at] ?? []) : joinLines(cells.slice(0, 3).filter((cell) => cell.length > 0));
    const below =
      comment.length > 0
        ? prefix(
            wrapper.lines([comment], wrap, Math.max(aim, widthOf(field, measure) * Number(keepsColumns)) - 2),
            HANG,
          )
        : [];
    return [...hanging(field, wrap, aim, wrapper), ...below];
  });
}

export function contentOf(node: GraphNode, wrap: number, wrapper: Wrapper, ascii: boolean): Content {
  const { label, stereotype = [], detail = [], compartments = [], look } = node;
  if (stereotype.length + detail.length + compartments.length === 0 && !look?.bold && !look?.italic) {
    const head = wrapper.lines(label, wrap);
    return { head, sections: [], width: Math.max(1, widest(head, wrapper.measure)), height: Math.max(1, head.length) };
  }
  const sections = compartments.map((rows) => sectionLines(rows, wrap, wrapper));
  const sectionWidth = widest(sections.flat(), wrapper.measure);
  const aim = Math.max(wrapper.aim(wrap), sectionWidth);
  const kinds = stereotype.map((line) => [span(ascii ? `<<${textOf(line)}>>` : `«${textOf(line)}»`, MUTED)]);
  const bold = look?.bold === true || sections.length > 0 || detail.length > 0;
  const name = wrapper.lines(label, wrap, aim);
  const head = [
    ...wrapper.lines(kinds, wrap, aim),
    ...(bold || look?.italic ? name.map((line) => styled(line, { bold, italic: look?.italic === true })) : name),
    ...wrapper.lines(detail, wrap, Math.min(aim, DETAIL_ROOM)).map((line) => styled(line, MUTED)),
  ];
  const height = sections.reduce((sum, lines) => sum + 1 + lines.length, Math.max(1, head.length));
  return { head, sections, width: Math.max(1, sectionWidth, widest(head, wrapper.measure)), height };
}
