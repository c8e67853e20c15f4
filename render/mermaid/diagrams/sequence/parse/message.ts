import { replacement } from '../../../../diagnostics/diagnostic.ts';
import { reportHash } from '../../../source/hash.ts';
import { partOf, quoted, type Statement } from '../../../source/statement.ts';
import type { MessageEnd } from '../model.ts';
import { type Arrow, findArrow } from './arrows.ts';
import { activate, deactivate } from './lifelines.ts';
import { bare, type ParseState, rewrite } from './state.ts';

interface Party {
  readonly name: Statement;
  readonly central: boolean;
}

/** A message taken apart, as it was written from left to right. */
export interface WrittenMessage {
  readonly left: Party;
  readonly arrow: Arrow;
  /** `+`, `-` or nothing. */
  readonly sign: Statement;
  readonly right: Party;
  readonly text: string;
  readonly hasColon: boolean;
}

const NAME = /^[^<>,+-][^<>,+]*$/;

/** Where the receiver's name ends in a message without a colon: text may follow a known name. */
function nameLength(rest: string, state: ParseState): number {
  const [word = ''] = rest.split(/\s/, 1);
  return !state.participants.has(rest) && state.participants.has(word) ? word.length : rest.length;
}

export function splitMessage(statement: Statement, state: ParseState): WrittenMessage | undefined {
  const colon = statement.text.indexOf(':');
  const route = colon < 0 ? bare(statement) : partOf(statement, 0, colon);
  const arrow = findArrow(route.text);
  if (!arrow) return undefined;
  const before = partOf(route, 0, arrow.index);
  const left = before.text.endsWith('()') ? partOf(before, 0, -2) : before;
  const after = partOf(route, arrow.index + arrow.written.length);
  const [marks = '', sign = '', central] = /^([+-]?)\s*(\(\))?/.exec(after.text) ?? [];
  const rest = partOf(after, marks.length);
  const right = colon < 0 ? partOf(rest, 0, nameLength(rest.text, state)) : rest;
  if (!NAME.test(left.text) || !NAME.test(right.text)) return undefined;
  return {
    left: { name: left, central: left !== before },
    arrow,
    sign: partOf(after, 0, sign.length),
    right: { name: right, central: central !== undefined },
    text: colon < 0 ? rest.text.slice(right.text.length) : statement.text.slice(colon + 1),
    hasColon: colon >= 0,
  };
}

function reportMistakes(statement: Statement, written: WrittenMessage, { report }: ParseState): void {
  const { left, arrow, right, hasColon } = written;
  if (arrow.spelling !== arrow.written) {
    const at = partOf(statement, arrow.index, arrow.index + arrow.written.length);
    const fixes = [rewrite('', at, arrow.spelling)];
    if (arrow.backward) fixes.push(rewrite('', left.name, right.name.text), rewrite('', right.name, left.name.text));
    const description = `Write "${arrow.spelling}"${arrow.backward ? ', with the sender first' : ''}.`;
    const cause = `Mermaid itself would refuse the arrow ${quoted(arrow.written)} in a sequence diagram.`;
    report('sequence-bad-arrow', at, cause, { description, edits: fixes.flatMap(({ edits }) => edits) });
  }
  if (hasColon) return;
  const at = { line: statement.line, column: right.name.column + right.name.text.length };
  const fix = replacement('Put ":" after the receiver.', at, 0, ':');
  report('sequence-missing-colon', at, 'Mermaid itself would refuse a message without a colon.', fix);
}

function nextNumber({ numbering }: ParseState): number | undefined {
  const number = numbering.next;
  numbering.next = Math.round((number + numbering.step) * 100) / 100;
  return numbering.shown ? number : undefined;
}

export function readMessage(statement: Statement, written: WrittenMessage, state: ParseState): void {
  const { arrow, sign } = written;
  const endAt = ({ name, central }: Party, head: MessageEnd['head']): MessageEnd => ({
    lane: state.mention(name, statement, 'party').lane,
    head,
    central,
  });
  reportMistakes(statement, written, state);
  const from = endAt(arrow.backward ? written.right : written.left, arrow.tail);
  const to = endAt(arrow.backward ? written.left : written.right, arrow.head);
  const lanes = [from.lane, to.lane];
  for (const lane of lanes) if (state.pendingCreation.delete(lane)) state.add({ kind: 'create', lane }, statement);
  reportHash(statement, written.text, state.report);
  const caption = state.caption(written.text);
  state.add({ kind: 'message', from, to, dotted: arrow.dotted, number: nextNumber(state), ...caption }, statement);
  if (sign.text === '+') activate(to.lane, sign, state);
  if (sign.text === '-') deactivate(from.lane, (arrow.backward ? written.right : written.left).name, sign, state);
  for (const lane of lanes) if (state.pendingDestruction.delete(lane)) state.add({ kind: 'destroy', lane }, statement);
}

export function readAutonumber(rest: Statement, { numbering, report }: ParseState): boolean {
  const match = /^(?:(off)|(\d{0,12}\.?\d{1,2})(?:\s+(\d{0,12}\.?\d{1,2}))?)?$/i.exec(bare(rest).text);
  if (!match) return false;
  const [, off, start, step = '1'] = match;
  numbering.shown = !off;
  if (!start) return true;
  if (Number(start) === 0) {
    const advice = 'Here the numbers start at 0. Start at 1 to see the same in both.';
    report(
      'mermaid-misread',
      rest,
      `Mermaid itself would ignore a start of 0, and go on from ${numbering.next}. ${advice}`,
    );
  }
  if (Number(step) === 0) report('mermaid-misread', rest, 'A step of 0 is ignored, as it is in Mermaid.');
  numbering.next = Number(start);
  numbering.step = Number(step) || numbering.step;
  return true;
}
