import { replacement } from '../../../../diagnostic.ts';
import type { Report } from '../../../codes.ts';
import { setting } from '../../../source/config.ts';
import { parseLabel } from '../../../source/label.ts';
import type { DiagramSource } from '../../../source/read.ts';
import { partOf, reportUnread, type Statement } from '../../../source/statement.ts';
import { PARTICIPANT_KINDS, type Sequence } from '../model.ts';
import { closeAll, closeByIndent, dividerOf, isEnd, OPENERS, readDivider, readEnd, readOpener } from './blocks.ts';
import { readLifeEvent, settleLifelines, withoutUnused } from './lifelines.ts';
import { readAutonumber, readMessage, splitMessage } from './message.ts';
import { readNote } from './note.ts';
import { readCreate, readLinks, readParticipant } from './participants.ts';
import { reportReservedIds } from './reserved.ts';
import { bare, type Command, Script } from './script.ts';
import { piecesOf, rejoin, reportSemicolons } from './semicolons.ts';

interface Rule {
  readonly keywords: readonly string[];
  /** Returns whether it understood the statement. */
  readonly read: (command: Command, script: Script) => boolean;
  readonly example: string;
}

const DIVIDERS = ['else', 'and', 'option', 'elif', 'elseif'];

function readTitle({ rest }: Command, script: Script): boolean {
  script.title = parseLabel(rest.text.replace(/^:/, ''));
  return true;
}

function readStyle({ statement, keyword }: Command, { report }: Script): boolean {
  const cause = `Sequence diagrams have no "${keyword}", so Mermaid itself would refuse it. Use "rect" or "box" for colour.`;
  report('mermaid-ignored', statement, cause, replacement('Make it a comment.', statement, 0, '%% '));
  return true;
}

const RULES: readonly Rule[] = [
  { keywords: PARTICIPANT_KINDS, read: readParticipant, example: '"participant A as Name"' },
  { keywords: ['create'], read: readCreate, example: '"create participant A"' },
  { keywords: ['activate', 'deactivate', 'destroy'], read: readLifeEvent, example: 'one participant after it' },
  { keywords: ['note'], read: readNote, example: '"Note over A,B: text", on one line' },
  { keywords: OPENERS, read: readOpener, example: '"loop text"' },
  { keywords: DIVIDERS, read: readDivider, example: 'it inside an "alt", a "par" or a "critical"' },
  { keywords: ['link', 'links', 'properties', 'details'], read: readLinks, example: '"link A: Name @ address"' },
  { keywords: ['autonumber'], read: ({ rest }, script) => readAutonumber(rest, script), example: '"autonumber 10 5"' },
  { keywords: ['title'], read: readTitle, example: '"title text"' },
  { keywords: ['style', 'classdef', 'class', 'linkstyle'], read: readStyle, example: 'no styles' },
];

/** Keywords of Mermaid itself that free text follows, which may well hold an arrow and a colon. */
const BEFORE_TEXT =
  /^(?:participant|actor|create|note|loop|alt|opt|par|par_over|critical|break|box|else|and|option|title|links?)(?::|\s+(?![-<\s]))/i;

/** The statement as a keyword and its rule, unless it is a message from a participant that is named like one. */
function commandOf(statement: Statement, script: Script): (Command & Rule) | undefined {
  const keyword = /^\w+/.exec(statement.text)?.[0].toLowerCase() ?? '';
  const rule = RULES.find(({ keywords }) => keywords.includes(keyword));
  if (!rule || (!BEFORE_TEXT.test(statement.text) && splitMessage(statement, script)?.hasColon)) return undefined;
  return { ...rule, statement, keyword, rest: partOf(statement, keyword.length) };
}

function readStatement(statement: Statement, script: Script): void {
  const command = commandOf(statement, script);
  const message = command ? undefined : splitMessage(statement, script);
  if (message) readMessage(statement, message, script);
  else if (isEnd(statement)) readEnd(statement, script);
  else if (!command?.read(command, script)) {
    reportUnread(statement, command?.example ?? 'a message such as "A->>B: text"', script.report);
  }
}

/** Whether what follows a semicolon is a statement, and not more of the text before it. */
function standsAlone(piece: Statement, spareEnds: number, script: Script): boolean {
  const command = commandOf(piece, script);
  if (!command) return isEnd(piece) ? script.open.length > 0 : splitMessage(piece, script)?.hasColon === true;
  const { keyword, rest } = command;
  if (OPENERS.includes(keyword)) return spareEnds > 0;
  if (DIVIDERS.includes(keyword)) return dividerOf(script.open.at(-1)) === keyword;
  if (keyword === 'create') return /^(?:participant|actor)\s/i.test(rest.text);
  if (command.read === readNote || command.read === readLinks) return /^[^:]+:/.test(rest.text);
  return command.read !== readStyle && (command.read !== readParticipant || /^(?:participant|actor)$/.test(keyword));
}

const opens = (statement: Statement, script: Script): boolean =>
  OPENERS.includes(commandOf(statement, script)?.keyword ?? '');

/** How many more `end`s there are than blocks that open at the start of a line or after a statement without text. */
function countSpareEnds(lines: readonly Statement[][], script: Script): number {
  let spare = 0;
  for (const pieces of lines) {
    for (const [at, piece] of pieces.entries()) {
      if (isEnd(piece)) spare++;
      else if (!takesText(pieces[at - 1]) && opens(piece, script)) spare--;
    }
  }
  return spare;
}

function takesText(piece: Statement | undefined): boolean {
  return piece !== undefined && (piece.text.includes(':') || BEFORE_TEXT.test(piece.text));
}

function readLines(lines: readonly Statement[], script: Script): void {
  const cut = lines.map(piecesOf);
  let spareEnds = countSpareEnds(cut, script);
  for (const [row, line] of lines.entries()) {
    const pieces = cut[row] ?? [];
    const previous = lines[row - 1] ?? line;
    const continues = spareEnds < 0 && (isEnd(line) || DIVIDERS.includes(commandOf(line, script)?.keyword ?? ''));
    while (spareEnds < 0 && closeByIndent(line, previous, continues, script)) spareEnds++;
    for (let at = 0, first = pieces[0]; first; first = pieces[++at]) {
      if (takesText(pieces[at - 1]) && opens(first, script)) spareEnds--;
      // An `end` later on the line may close a block that this very piece opens.
      const ends = (piece: Statement): boolean => isEnd(piece) && opens(first, script);
      let last = first;
      for (let next = pieces[at + 1]; next && takesText(first); next = pieces[++at + 1]) {
        if (ends(next) || standsAlone(next, spareEnds, script)) break;
        last = next;
      }
      const statement = pieces.length === 1 && first === line ? line : rejoin(line, first, last);
      if (last !== first) reportSemicolons(statement, script.report);
      readStatement(statement, script);
    }
  }
}

export function parseSequence({ header, statements, config }: DiagramSource, report: Report): Sequence {
  const script = new Script(config, report);
  const lines = [header, ...statements].filter((line) => bare(line).text !== '');
  readLines(lines, script);
  closeAll(lines.at(-1) ?? header, script);
  settleLifelines(script);
  reportReservedIds(script);
  const mirror = setting(config, 'sequence', 'mirrorActors') ?? setting(config, 'mirrorActors');
  const sequence = {
    title: script.title,
    participants: [...script.participants.values()],
    steps: script.steps,
    mirror: typeof mirror === 'boolean' ? mirror : undefined,
  };
  return setting(config, 'sequence', 'hideUnusedParticipants') === true ? withoutUnused(sequence) : sequence;
}
