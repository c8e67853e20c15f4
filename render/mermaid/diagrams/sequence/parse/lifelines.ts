import { quoted, type Statement } from '../../../source/statement.ts';
import { type Sequence, type Step, walk } from '../model.ts';
import { bare, type Command, type ParseState, rewrite } from './state.ts';

export function activate(lane: number, at: Statement, state: ParseState): void {
  state.active.set(lane, (state.active.get(lane) ?? 0) + 1);
  state.add({ kind: 'activate', lane }, at);
}

/** `written` is the `deactivate` statement, or the `-` of a message. `known` counts the participants before it. */
export function deactivate(
  lane: number,
  name: Statement,
  written: Statement,
  state: ParseState,
  known = state.participants.size,
): void {
  const depth = state.active.get(lane) ?? 0;
  if (depth > 0) {
    state.active.set(lane, depth - 1);
    state.add({ kind: 'deactivate', lane }, written);
    return;
  }
  const cause = `${quoted(name.text)} is not active here, so Mermaid itself would refuse to deactivate it.`;
  const hint = state.open.length > 0 ? ' Branches are read one after the other: deactivate once, after "end".' : '';
  // A name that stands nowhere else is more likely misspelt, and removing it would lose it.
  const isNew = state.participants.size > known;
  const fix = isNew ? undefined : rewrite(`Remove ${quoted(written.text)}.`, written, '');
  state.report('sequence-not-active', written, cause + hint, fix);
}

/** Reads `activate`, `deactivate` and `destroy`. */
export function readLifeEvent({ statement, keyword, rest }: Command, state: ParseState): boolean {
  const name = bare(rest);
  if (!/^[^<>:,]+$/.test(name.text)) return false;
  const known = state.participants.size;
  const { lane } = state.mention(name, statement, 'subject');
  if (keyword === 'activate') activate(lane, statement, state);
  else if (keyword === 'deactivate') deactivate(lane, name, statement, state, known);
  else state.pendingDestruction.add(lane);
  return true;
}

/** Ends the lifelines that a `destroy` names after their last message. */
export function finishLifelines(state: ParseState): void {
  for (const lane of state.pendingDestruction) state.steps.push({ kind: 'destroy', lane });
  for (const participant of state.participants.values()) {
    if (state.pendingCreation.has(participant.lane)) participant.created = false;
  }
}

function lanesOf(step: Step): number[] {
  if (step.kind === 'message') return [step.from.lane, step.to.lane];
  if (step.kind === 'note') return [step.first, step.last];
  return step.kind === 'block' ? [] : [step.lane];
}

/** Leaves out the participants that no step involves, as the setting `hideUnusedParticipants` asks. */
export function withoutUnused(sequence: Sequence): Sequence {
  const used = new Set<number>();
  walk(sequence.steps, (step) => {
    for (const lane of lanesOf(step)) used.add(lane);
  });
  const kept = sequence.participants.filter(({ lane }) => used.has(lane));
  const lanes = new Map(kept.map(({ lane }, at) => [lane, at]));
  const moved = <Laned extends { lane: number }>(one: Laned): Laned => ({ ...one, lane: lanes.get(one.lane) ?? 0 });
  const move = (step: Step): Step => {
    if (step.kind === 'message') return { ...step, from: moved(step.from), to: moved(step.to) };
    if (step.kind === 'note') return { ...step, first: lanes.get(step.first) ?? 0, last: lanes.get(step.last) ?? 0 };
    if (step.kind !== 'block') return moved(step);
    return { ...step, sections: step.sections.map((section) => ({ ...section, steps: section.steps.map(move) })) };
  };
  return { ...sequence, participants: kept.map(moved), steps: sequence.steps.map(move) };
}
