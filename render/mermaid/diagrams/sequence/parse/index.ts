import type { Report } from '../../../source/codes.ts';
import { setting } from '../../../source/config.ts';
import type { DiagramSource } from '../../../source/read.ts';
import type { Statement } from '../../../source/statement.ts';
import type { Sequence } from '../model.ts';
import { closeAll, closeLeft, isEnd } from './blocks.ts';
import { partPlayed, readStatement, standsAlone, takesText } from './commands.ts';
import { settleLifelines, withoutUnused } from './lifelines.ts';
import { reportSynonyms } from './participants.ts';
import { reportReservedIds } from './reserved.ts';
import { bare, Script } from './script.ts';
import { piecesOf, rejoin, reportSemicolons } from './semicolons.ts';

/** An opener after free text may be more of that text, as in `retry; loop until done`. */
function followsText(pieces: readonly Statement[], at: number): boolean {
  const previous = pieces[at - 1];
  return previous !== undefined && takesText(previous);
}

/** How many more `end`s there are than blocks that surely open. Below zero, some are missing. */
function countSpareEnds(lines: readonly Statement[][], script: Script): number {
  let spare = 0;
  for (const pieces of lines) {
    for (const [at, piece] of pieces.entries()) {
      const part = partPlayed(piece, script);
      if (part === 'end') spare++;
      else if (part === 'opener' && !followsText(pieces, at)) spare--;
    }
  }
  return spare;
}

/** Reads the statements of one line. Returns the spare `end`s that it leaves. */
function readLine(line: Statement, pieces: readonly Statement[], spareEnds: number, script: Script): number {
  let spare = spareEnds;
  for (let at = 0, first = pieces[0]; first; first = pieces[++at]) {
    const opens = pieces.length > 1 && partPlayed(first, script) === 'opener';
    if (opens && followsText(pieces, at)) spare--;
    let last = first;
    for (let next = takesText(first) ? pieces[at + 1] : undefined; next; next = pieces[++at + 1]) {
      if ((opens && isEnd(next)) || standsAlone(next, spare, script)) break;
      last = next;
    }
    const statement = rejoin(line, first, last);
    if (last !== first) reportSemicolons(statement, script.report);
    readStatement(statement, script);
  }
  return spare;
}

function readLines(lines: readonly Statement[], script: Script): void {
  const cut = lines.map(piecesOf);
  let spareEnds = countSpareEnds(cut, script);
  for (const [row, line] of lines.entries()) {
    while (spareEnds < 0 && closeLeft(line, partPlayed(line, script), lines[row - 1] ?? line, script)) spareEnds++;
    spareEnds = readLine(line, cut[row] ?? [], spareEnds, script);
  }
}

export function parseSequence({ header, statements, config }: DiagramSource, report: Report): Sequence {
  const script = new Script(config, report);
  const lines = [header, ...statements].filter((line) => bare(line).text !== '' && !line.text.startsWith('%'));
  readLines(lines, script);
  closeAll(lines.at(-1) ?? header, script);
  settleLifelines(script);
  reportReservedIds(script);
  reportSynonyms(script);
  const mirror = setting(config, 'sequence', 'mirrorActors') ?? setting(config, 'mirrorActors');
  const sequence = {
    title: script.title,
    participants: [...script.participants.values()],
    steps: script.steps,
    mirror: typeof mirror === 'boolean' ? mirror : undefined,
  };
  return setting(config, 'sequence', 'hideUnusedParticipants') === true ? withoutUnused(sequence) : sequence;
}
