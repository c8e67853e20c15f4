import { Break } from '../../../../text/breaks.ts';
import { type Line, span, styled, widest } from '../../../../text/span.ts';
import { narrowest, wrapEvenly } from '../../../../text/wrap.ts';
import type { TextContext } from '../../../paint/drawing.ts';
import { type Label, labelText } from '../../../source/label.ts';
import { type GroupRun, groupRuns, type Participant } from '../model.ts';
import type { Demand } from '../spacing.ts';

/** Cells to the left and to the right of a lifeline. */
export interface SideWidths {
  readonly left: number;
  readonly right: number;
}

export interface Header extends SideWidths {
  readonly lines: readonly Line[];
  readonly rounded: boolean;
  /** 1 for the lower row of staggered headers. */
  readonly tier: number;
}

export interface Bracket extends GroupRun, SideWidths {}

export interface Headers {
  readonly boxes: readonly Header[];
  readonly brackets: readonly Bracket[];
  /** What the keys stand for, where the boxes hold keys. */
  readonly legend: Label | undefined;
  /** Cells between neighbouring boxes. */
  readonly gap: number;
}

interface Form {
  readonly tiers: 1 | 2;
  /** The worst kind of break that a name may take. */
  readonly breaks: number;
  readonly padding: number;
  readonly gap: number;
  /** The width that names are wrapped to, as far as their breaks allow. */
  readonly room: number;
}

const ROOMS = [Number.POSITIVE_INFINITY, 24, 18, 14, 11, 8, 6];
const BREAKS = [Break.space, Break.hump];
const KEY_WIDTH = 3;

export function headerHeight({ lines }: Header): number {
  return Math.max(1, lines.length) + 2;
}

function nameOf({ label, kind }: Participant, ascii: boolean): Label {
  const name = label.map((line) => styled(line, { bold: true }));
  if (kind === 'participant' || kind === 'actor') return name;
  return [...name, [span(ascii ? `<${kind}>` : `«${kind}»`, { color: 'muted' })]];
}

function boxesOf(
  participants: readonly Participant[],
  names: readonly Label[],
  form: Form,
  { measure }: TextContext,
): Header[] {
  return participants.map(({ lane, kind }) => {
    const name = names[lane] ?? [];
    const fits = widest(name, measure) <= form.room;
    const lines = fits ? name : wrapEvenly(name, Math.max(form.room, narrowest(name, measure, form.breaks)), measure);
    const width = Math.max(1, widest(lines, measure)) + 2 * form.padding + 2;
    return { lines, left: (width - 1) >> 1, right: width >> 1, rounded: kind === 'actor', tier: lane % form.tiers };
  });
}

function bracketsOf(
  participants: readonly Participant[],
  boxes: readonly Header[],
  tiers: number,
  { measure }: TextContext,
): Bracket[] {
  return groupRuns(participants).map((run) => {
    const least = run.first === run.last ? Math.max(1, narrowest(run.label, measure) >> 1) : 1;
    const wing = (lane: number, side: keyof SideWidths): number =>
      Math.max(least, tiers > 1 ? 1 : (boxes[lane]?.[side] ?? 1));
    return { ...run, left: wing(run.first, 'left'), right: wing(run.last, 'right') };
  });
}

/** Short ids where every id is short; otherwise letters, as the columns of a spreadsheet have. */
function keysOf(participants: readonly Participant[], most: number): string[] {
  const short = participants.every(({ id }) => id.length <= most && /^\w+$/.test(id));
  const letters = (at: number): string =>
    (at < 26 ? '' : letters(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));
  return participants.map(({ id, lane }) => (short ? id : letters(lane)));
}

function keyed(
  participants: readonly Participant[],
  keys: readonly string[],
  form: Form,
  context: TextContext,
): Headers {
  const names = keys.map((key) => [[span(key, { bold: true })]]);
  const legend = participants.map(({ label, kind, group, lane }) => {
    const facts = [kind === 'participant' ? '' : kind, labelText(group?.label ?? [])].filter(Boolean).join(', ');
    const name = span(` ${labelText(label)}`);
    return [span(`${keys[lane]}:`, { bold: true }), name, span(facts && ` (${facts})`, { color: 'muted' })];
  });
  return { boxes: boxesOf(participants, names, form, context), brackets: [], legend, gap: form.gap };
}

/** The styles of header, from the best to the narrowest. */
export function* headerChoices(participants: readonly Participant[], context: TextContext): Generator<Headers> {
  const { paddingX = 2, boxBorderPadding = 1, ascii } = context;
  const names = participants.map((participant) => nameOf(participant, ascii));
  const named = (form: Form): Headers => {
    const boxes = boxesOf(participants, names, form, context);
    return { boxes, brackets: bracketsOf(participants, boxes, form.tiers, context), legend: undefined, gap: form.gap };
  };
  const whole = { tiers: 1, breaks: Break.space, room: Number.POSITIVE_INFINITY } as const;
  yield named({ ...whole, padding: boxBorderPadding, gap: paddingX });
  const paddings = boxBorderPadding > 0 ? [1, 0] : [0];
  // Each lane takes at least three cells, whatever stands over it.
  if (participants.length * 3 > context.width) return;
  for (const breaks of BREAKS) {
    for (const padding of paddings) for (const room of ROOMS) yield named({ tiers: 1, breaks, padding, gap: 1, room });
  }
  // Two tiers are tall already, so padding is dropped before the names are wrapped further.
  for (const breaks of BREAKS) {
    for (const room of ROOMS) for (const padding of paddings) yield named({ tiers: 2, breaks, padding, gap: 1, room });
  }
  for (const tiers of [1, 2] as const) {
    for (const most of [KEY_WIDTH, 0]) {
      const keys = keysOf(participants, most);
      for (const padding of paddings)
        yield keyed(participants, keys, { ...whole, tiers, padding, gap: padding }, context);
    }
  }
}

/** The distances that keep boxes, and the brackets over them, clear of each other and of the edges. */
export function headerDemands({ boxes, brackets, gap }: Headers, { measure }: TextContext): Demand[] {
  const demands: Demand[] = [];
  const apart = (from: number, to: number, distance: number): void => void demands.push({ from, to, distance });
  for (const [lane, box] of boxes.entries()) {
    if (lane < 2) apart(-1, lane, box.left);
    if (lane >= boxes.length - 2) apart(lane, boxes.length, box.right);
    const next = boxes[lane + 1];
    const step = next?.tier === box.tier ? 1 : 2;
    const peer = boxes[lane + step];
    if (peer) apart(lane, lane + step, box.right + peer.left + gap + 1);
    // The lifeline of an upper box passes beside the lower one.
    if (next && step === 2)
      apart(lane, lane + 1, (box.tier > next.tier ? box.right : next.left) + 1 + Math.min(gap, 1));
  }
  for (const [at, { first, last, left, right, label }] of brackets.entries()) {
    const next = brackets[at + 1];
    apart(-1, first, left);
    apart(last, next?.first ?? boxes.length, right + (next ? next.left + 2 : 0));
    if (first < last) apart(first, last, narrowest(label, measure) - left - right - 1);
  }
  return demands;
}
