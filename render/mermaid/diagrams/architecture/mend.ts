// Reports what Mermaid would refuse. A fix rewrites whole lines, with every id and side already as they will end up,
// so the fixes of one source never overlap and can all be applied at once.
import type { Edit } from '../../../diagnostics/diagnostic.ts';
import type { Side } from '../../graph/model.ts';
import type { Report } from '../../source/codes.ts';
import { commentOnDropped } from '../../source/comments.ts';
import { quoted, rewrite, type Statement } from '../../source/statement.ts';
import { type Connection, type Declaration, type End, writeConnection, writeDeclaration } from './statements.ts';

export interface Alignment {
  readonly line: Statement;
  readonly axis: 'row' | 'column';
  readonly ids: readonly string[];
}

export interface Statements {
  readonly declarations: readonly Declaration[];
  readonly connections: readonly Connection[];
  readonly alignments: readonly Alignment[];
}

interface MendedLine {
  readonly line: Statement;
  readonly ids: readonly string[];
  /** Why Mermaid would refuse the line, apart from its ids. */
  readonly cause: string | undefined;
  readonly text: string;
  readonly comments?: readonly Edit[];
}

/** Mermaid takes a leading capital L, R, T or B for a side, and a leading "title" for the title. */
const REFUSED_ID = /^(?:[LRTB]|title|acc(?:Title|Descr)|(?:group|service|junction|in|align|row|column)$)|[^\w-]/;
const OPPOSITE = { right: 'left', bottom: 'top', top: 'bottom', left: 'right' } as const;

function renames(declarations: readonly Declaration[]): Map<string, string> {
  const taken = new Set(declarations.map(({ id }) => id));
  const names = new Map<string, string>();
  for (const [at, { id }] of declarations.entries()) {
    if (!REFUSED_ID.test(id) || names.has(id)) continue;
    const lower = id.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()).replaceAll('.', '_');
    let name = /[^\w-]/.test(lower) ? `n${at + 1}` : REFUSED_ID.test(lower) ? `_${lower}` : lower;
    while (taken.has(name)) name += '_';
    names.set(id, name);
    taken.add(name);
  }
  return names;
}

/** Gives each edge the sides that it lacks: facing ones, and where possible ones that no other edge uses. */
function withSides(connections: readonly Connection[]): Connection[] {
  const used = new Set(connections.flatMap(({ ends }) => ends.map(({ id, side }) => `${side} ${id}`)));
  return connections.map((connection) => {
    const [from, to] = connection.ends;
    const isFree = (side: Side): boolean => !used.has(`${side} ${from.id}`) && !used.has(`${OPPOSITE[side]} ${to.id}`);
    const side =
      from.side ??
      (to.side && OPPOSITE[to.side]) ??
      (['right', 'bottom', 'top', 'left'] as const).find(isFree) ??
      'right';
    const ends = [
      { ...from, side },
      { ...to, side: to.side ?? OPPOSITE[side] },
    ] as const;
    for (const end of ends) used.add(`${end.side} ${end.id}`);
    return { ...connection, ends };
  });
}

export function reportRefusals({ declarations, connections, alignments }: Statements, report: Report): void {
  const names = renames(declarations);
  const renamed = (id: string): string => names.get(id) ?? id;
  const groups = new Set(declarations.flatMap(({ kind, id }) => (kind === 'group' ? id : [])));
  const members = new Map(
    declarations
      .filter(({ kind }) => kind !== 'group')
      .map(({ parent, id }) => [parent, id] as const)
      .reverse(),
  );
  /** An edge reaches a group only through one of its services. */
  const throughMember = (end: End): End => {
    const member = groups.has(end.id) ? members.get(end.id) : undefined;
    return { ...end, id: renamed(member ?? end.id), onGroup: end.onGroup || member !== undefined };
  };
  const lines: MendedLine[] = [
    ...declarations.map((one) => {
      const mended = { ...one, id: renamed(one.id), parent: one.parent && renamed(one.parent) };
      // A box that has no label shows its id, so the old one becomes the label.
      const isBox = one.kind !== 'junction' || one.iconText !== undefined;
      const label = one.label ?? (names.has(one.id) && isBox ? one.id : undefined);
      const cause = one.valid
        ? undefined
        : `a declaration is written as ${one.kind} id${one.kind === 'junction' ? '' : '(icon)[Label]'} in parent`;
      const text = writeDeclaration({ ...mended, label });
      const comments = commentOnDropped(one.line, [one.kind, one.id, one.icon, one.iconText], text);
      return { line: one.line, ids: [one.id, one.parent ?? ''], cause, text, comments };
    }),
    ...withSides(connections).map((one) => {
      const ids = one.ends.map(({ id }) => id);
      const toGroup = ids.some((id) => groups.has(id) && members.has(id));
      const cause = !one.valid
        ? 'an edge is written as a:R -[Label]-> L:b, with a side at each end'
        : toGroup
          ? 'an edge reaches a group as service{group}'
          : undefined;
      return {
        line: one.line,
        ids,
        cause,
        text: writeConnection({ ...one, ends: [throughMember(one.ends[0]), throughMember(one.ends[1])] }),
      };
    }),
    ...alignments.map(({ line, axis, ids }) => ({
      line,
      ids,
      cause: undefined,
      text: `align ${axis} ${ids.map(renamed).join(' ')}`,
    })),
  ];
  const editsOf = ({ line, text, comments = [] }: MendedLine): Edit[] => [...comments, rewrite(line, text)];
  for (const one of lines) {
    const { line, cause, text } = one;
    const fix = { description: `Write ${quoted(text)}.`, edits: editsOf(one) };
    if (cause)
      report(
        'mermaid-miswritten',
        line,
        `Mermaid itself would refuse this: ${cause}.`,
        text === line.text ? undefined : fix,
      );
  }
  const joined = new Set<string>();
  for (const { line, ends } of connections) {
    const pair = ends.map(({ id }) => id).join(' ');
    if (joined.has(pair))
      report(
        'mermaid-miswritten',
        line,
        'Mermaid itself would refuse a second edge from the same service to the same other. Write it from its other end.',
      );
    joined.add(pair);
  }
  const first = declarations.find(({ id }) => names.has(id));
  if (!first) return;
  const edits = lines.filter(({ cause, ids }) => !cause && ids.some((id) => names.has(id))).flatMap(editsOf);
  const message = `Mermaid itself would refuse the id ${quoted(first.id)}. An id is plain ASCII, is no keyword, and does not start with a capital L, R, T or B.`;
  report(
    'graph-reserved-id',
    first.line,
    message,
    edits.length > 0
      ? { description: `Rename it ${quoted(renamed(first.id))}, and any others like it.`, edits }
      : undefined,
  );
}
