import type { Report } from '../../../source/codes.ts';
import { setting } from '../../../source/config.ts';
import type { DiagramSource } from '../../../source/read.ts';
import type { Statement } from '../../../source/statement.ts';
import type { Sequence } from '../model.ts';
import { closeAll, closeIfOutdented, isEnd } from './blocks.ts';
import { nestingRole, readStatement, standsAlone, takesText } from './commands.ts';
import { finishLifelines, withoutUnused } from './lifelines.ts';
import { reportSynonyms } from './participants.ts';
import { reportReservedIds } from './reserved.ts';
import { piecesOf, rejoin, reportSemicolons } from './semicolons.ts';
import { bare, ParseState } from './state.ts';

/** An opener after free text may be more of that text, as in `retry; loop until done`. */
function followsText(pieces: readonly Statement[], at: number): boolean {
  const previous = pieces[at - 1];
  return previous !== undefined && takesText(previous);
}

/** How many more `end`s there are than blocks that surely open. Below zero, some are missing. */
function countSurplusEnds(lines: readonly Statement[][], state: ParseState): number {
  let surplus = 0;
  for (const pieces of lines) {
    for (const [at, piece] of pieces.entries()) {
      const role = nestingRole(piece, state);
      if (role === 'end') surplus++;
      else if (role === 'opener' && !followsText(pieces, at)) surplus--;
    }
  }
  return surplus;
}

/** Reads the statements of one line. Returns the surplus `end`s that it leaves. */
function readLine(line: Statement, pieces: readonly Statement[], surplusEnds: number, state: ParseState): number {
  let surplus = surplusEnds;
  for (let at = 0, first = pieces[0]; first; first = pieces[++at]) {
    const opens = pieces.length > 1 && nestingRole(first, state) === 'opener';
    if (opens && followsText(pieces, at)) surplus--;
    let last = first;
    for (let next = takesText(first) ? pieces[at + 1] : undefined; next; next = pieces[++at + 1]) {
      if ((opens && isEnd(next)) || standsAlone(next, surplus, state)) break;
      last = next;
    }
    const statement = rejoin(line, first, last);
    if (last !== first) reportSemicolons(statement, state.report);
    readStatement(statement, state);
  }
  return surplus;
}

function readLines(lines: readonly Statement[], state: ParseState): void {
  const cut = lines.map(piecesOf);
  let surplusEnds = countSurplusEnds(cut, state);
  for (const [row, line] of lines.entries()) {
    while (surplusEnds < 0 && closeIfOutdented(line, nestingRole(line, state), lines[row - 1] ?? line, state))
      surplusEnds++;
    surplusEnds = readLine(line, cut[row] ?? [], surplusEnds, state);
  }
}

export function parseSequence({ header, statements, config }: DiagramSource, report: Report): Sequence {
  const state = new ParseState(config, report);
  const lines = [header, ...statements].filter((line) => bare(line).text !== '' && !line.text.startsWith('%'));
  readLines(lines, state);
  closeAll(lines.at(-1) ?? header, state);
  finishLifelines(state);
  reportReservedIds(state);
  reportSynonyms(state);
  const mirror = setting(config, 'sequence', 'mirrorActors') ?? setting(config, 'mirrorActors');
  const sequence = {
    title: state.title,
    participants: [...state.participants.values()],
    steps: state.steps,
    mirror: typeof mirror === 'boolean' ? mirror : undefined,
  };
  return setting(config, 'sequence', 'hideUnusedParticipants') === true ? withoutUnused(sequence) : sequence;
}
