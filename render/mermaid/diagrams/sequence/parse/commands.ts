import { replacement } from '../../../../diagnostics/diagnostic.ts';
import { reportHash } from '../../../source/hash.ts';
import { parseLabel } from '../../../source/label.ts';
import { laterTitle } from '../../../source/replaced.ts';
import { partOf, reportUnread, type Statement } from '../../../source/statement.ts';
import { PARTICIPANT_KINDS } from '../model.ts';
import { dividerOf, isEnd, type NestingRole, OPENERS, readDivider, readEnd, readOpener } from './blocks.ts';
import { readLifeEvent } from './lifelines.ts';
import { readAutonumber, readMessage, splitMessage } from './message.ts';
import { readNote } from './note.ts';
import { readCreate, readLinks, readParticipant } from './participants.ts';
import type { Command, ParseState } from './state.ts';

interface Rule {
  readonly keywords: readonly string[];
  /** Returns whether it understood the statement. */
  readonly read: (command: Command, state: ParseState) => boolean;
  readonly example: string;
}

const DIVIDERS = ['else', 'and', 'option', 'elif', 'elseif'];

function readTitle({ rest }: Command, state: ParseState): boolean {
  reportHash(rest, rest.text, state.report);
  state.title = laterTitle(state.title, parseLabel(rest.text.replace(/^:/, '')), rest, state.report);
  return true;
}

function readStyle({ statement, keyword }: Command, { report }: ParseState): boolean {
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
  { keywords: ['autonumber'], read: ({ rest }, state) => readAutonumber(rest, state), example: '"autonumber 10 5"' },
  { keywords: ['title'], read: readTitle, example: '"title text"' },
  { keywords: ['style', 'classdef', 'class', 'linkstyle'], read: readStyle, example: 'no styles' },
];

/** Keywords of Mermaid itself that free text follows, which may well hold an arrow and a colon. */
const BEFORE_TEXT =
  /^(?:participant|actor|create|note|loop|alt|opt|par|par_over|critical|break|box|else|and|option|title|links?)(?::|\s+(?![-<\s]))/i;

/** The statement as a keyword and its rule, unless it is a message from a participant that is named like one. */
function commandOf(statement: Statement, state: ParseState): (Command & Rule) | undefined {
  const keyword = /^\w+/.exec(statement.text)?.[0].toLowerCase() ?? '';
  const rule = RULES.find(({ keywords }) => keywords.includes(keyword));
  if (!rule || (!BEFORE_TEXT.test(statement.text) && splitMessage(statement, state)?.hasColon)) return undefined;
  return { ...rule, statement, keyword, rest: partOf(statement, keyword.length) };
}

export function readStatement(statement: Statement, state: ParseState): void {
  const command = commandOf(statement, state);
  const message = command ? undefined : splitMessage(statement, state);
  if (message) readMessage(statement, message, state);
  else if (isEnd(statement)) readEnd(statement, state);
  else if (!command?.read(command, state)) {
    reportUnread(statement, command?.example ?? 'a message such as "A->>B: text"', state.report);
  }
}

/** Whether what follows a semicolon is a statement, and not more of the text before it. */
export function standsAlone(piece: Statement, surplusEnds: number, state: ParseState): boolean {
  const command = commandOf(piece, state);
  if (!command) return isEnd(piece) ? state.open.length > 0 : splitMessage(piece, state)?.hasColon === true;
  const { keyword, rest } = command;
  if (OPENERS.includes(keyword)) return surplusEnds > 0;
  if (DIVIDERS.includes(keyword)) return dividerOf(state.open.at(-1)) === keyword;
  if (keyword === 'create') return /^(?:participant|actor)\s/i.test(rest.text);
  if (command.read === readNote || command.read === readLinks) return /^[^:]+:/.test(rest.text);
  return command.read !== readStyle && (command.read !== readParticipant || /^(?:participant|actor)$/.test(keyword));
}

/** A statement's role in the nesting of blocks. */
export function nestingRole(statement: Statement, state: ParseState): NestingRole {
  if (isEnd(statement)) return 'end';
  const command = commandOf(statement, state);
  if (command?.read === readOpener) return 'opener';
  if (command?.read === readDivider) return 'divider';
  return command?.read === readParticipant || command?.read === readLinks ? 'member' : 'step';
}

/** Whether a statement ends in free text, which a semicolon may be meant to belong to. */
export function takesText({ text }: Statement): boolean {
  return text.includes(':') || BEFORE_TEXT.test(text);
}
