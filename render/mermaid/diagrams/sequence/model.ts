import type { Hex } from '../../../theme/color.ts';
import type { Label, Titled } from '../../source/label.ts';

export const PARTICIPANT_KINDS = [
  'participant',
  'actor',
  'boundary',
  'control',
  'entity',
  'database',
  'collections',
  'queue',
] as const;

export type ParticipantKind = (typeof PARTICIPANT_KINDS)[number];

/** A `box` of participants. */
export interface Group {
  readonly label: Label;
  readonly color: Hex | undefined;
}

export interface Participant {
  readonly id: string;
  /** Its place from the left. Steps name a participant by it. */
  readonly lane: number;
  label: Label;
  kind: ParticipantKind;
  group: Group | undefined;
  /** Its lifeline starts at a `create` step, not at the top. */
  created: boolean;
  readonly links: { readonly name: string; readonly address: string }[];
}

export type Head = 'none' | 'filled' | 'open' | 'cross' | 'upper-half' | 'lower-half' | 'upper-barb' | 'lower-barb';

export interface MessageEnd {
  readonly lane: number;
  readonly head: Head;
  /** A central connection, written `()`. */
  readonly central: boolean;
}

export interface Caption {
  readonly label: Label;
  /** The author asks for short lines, even where there is room for long ones. */
  readonly wrap: boolean;
}

export interface Message extends Caption {
  readonly kind: 'message';
  readonly from: MessageEnd;
  readonly to: MessageEnd;
  readonly dotted: boolean;
  readonly number: number | undefined;
}

export interface Note extends Caption {
  readonly kind: 'note';
  readonly side: 'left' | 'right' | 'over';
  /** The outermost lanes that it is about. */
  readonly first: number;
  readonly last: number;
}

/** `create` comes before the message that it concerns; the others follow theirs. */
export interface LifeEvent {
  readonly kind: 'activate' | 'deactivate' | 'create' | 'destroy';
  readonly lane: number;
}

export interface Section {
  /** The word that opens it: `alt`, `else`, `loop` and so on. Empty for a `rect`. */
  keyword: string;
  readonly label: Label;
  readonly steps: Step[];
}

export interface Block {
  readonly kind: 'block';
  readonly sections: Section[];
  readonly color: Hex | undefined;
}

export type Step = Message | Note | LifeEvent | Block;

export interface Sequence extends Titled {
  readonly participants: readonly Participant[];
  readonly steps: readonly Step[];
  /** Whether the participants are named again at the foot, where the author has said. */
  readonly mirror: boolean | undefined;
}

/** Visits each step in order, a block before what it holds. `depth` counts the blocks around the step. */
export function walk(steps: readonly Step[], visit: (step: Step, depth: number) => void, depth = 0): void {
  for (const step of steps) {
    visit(step, depth);
    if (step.kind === 'block') for (const section of step.sections) walk(section.steps, visit, depth + 1);
  }
}

/** A message's ends from left to right. */
export function endsOf({ from, to }: Message): [MessageEnd, MessageEnd] {
  return from.lane <= to.lane ? [from, to] : [to, from];
}

export interface GroupRun extends Group {
  readonly first: number;
  last: number;
}

/** The stretches of neighbouring lanes that share a group. */
export function groupRuns(participants: readonly Participant[]): GroupRun[] {
  const runs: GroupRun[] = [];
  for (const { group, lane } of participants) {
    const run = runs.at(-1);
    if (group && run && participants[lane - 1]?.group === group) run.last = lane;
    else if (group) runs.push({ ...group, first: lane, last: lane });
  }
  return runs;
}
