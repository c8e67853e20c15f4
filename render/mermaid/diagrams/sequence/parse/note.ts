import { reportHash } from '../../../source/hash.ts';
import { partOf, quoted, type Statement } from '../../../source/statement.ts';
import { type Command, type ParseState, rewrite } from './state.ts';

function namesIn(list: Statement): Statement[] {
  let start = 0;
  return list.text.split(',').map((name) => {
    start += name.length + 1;
    return partOf(list, start - name.length - 1, start - 1);
  });
}

export function readNote({ statement, rest }: Command, state: ParseState): boolean {
  const colon = rest.text.indexOf(':');
  if (colon < 0 || !/^note[\s:]/i.test(statement.text)) return false;
  const place = partOf(rest, 0, colon);
  const [written = '', beside] = /^(?:(left|right)(?:\s+of)?|over|on|above|below|under)\s/i.exec(place.text) ?? [];
  const names = namesIn(partOf(place, written.length));
  if (names.some(({ text }) => !/^[^<>]+$/.test(text))) return false;
  const earlier = state.participants.size;
  const about = names.map((name) => state.mention(name, statement, 'party')).sort((a, b) => a.lane - b.lane);
  const [first] = about;
  const last = about.at(-1);
  if (!first || !last) return false;
  const side = !beside || names.length > 1 ? 'over' : beside.toLowerCase() === 'left' ? 'left' : 'right';
  const words = side === 'over' ? side : `${side} of`;
  if (written.trim().toLowerCase() !== words || names.length > 2) {
    const meant = `${words} ${first === last ? first.id : `${first.id},${last.id}`}`;
    const cause =
      'Mermaid itself would refuse this note. It goes "left of" or "right of" one participant, or "over" one or two.';
    // The fix names only the outer two, so it would lose a participant that stands nowhere else.
    const known = about.slice(1, -1).every(({ lane }) => lane < earlier);
    state.report(
      'sequence-note-place',
      place,
      cause,
      known ? rewrite(`Write ${quoted(meant)}.`, place, meant) : undefined,
    );
  }
  reportHash(statement, rest.text.slice(colon + 1), state.report);
  const caption = state.caption(rest.text.slice(colon + 1));
  state.add({ kind: 'note', side, first: first.lane, last: last.lane, ...caption }, statement);
  return true;
}
