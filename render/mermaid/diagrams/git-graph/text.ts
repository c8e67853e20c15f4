import { Canvas } from '../../../text/canvas.ts';
import { type Line, pad, prefix, type Style, spaces, span, styled, widest } from '../../../text/span.ts';
import { narrowest, wrapAll } from '../../../text/wrap.ts';
import type { TextContext, TextDrawing } from '../../paint/drawing.ts';
import { rowGap } from '../../paint/paddings.ts';
import { joinLines, type Label, labelText } from '../../source/label.ts';
import type { Branch, Commit, GitEvent, GitGraph } from './model.ts';
import { type Lifespan, lifespansOf, sharedTracks } from './tracks.ts';

const UNICODE = { normal: '●', highlight: '■', reverse: '⊗', merge: '◆', pick: '○', heads: '◄►' };
const ASCII = { normal: '*', highlight: '#', reverse: 'x', merge: 'M', pick: 'o', heads: '<>' };
const MUTED: Style = { color: 'muted' };
const GUTTER = 2;
const LEAST_ROOM = 10;
/** Beyond this many lanes, the lanes of finished branches are reused even where there is room. */
const MOST_LANES = 8;

/** Where the branches run, and where the words beside them start. */
interface Tracks {
  readonly columns: ReadonlyMap<Branch, number>;
  readonly margin: number;
}

const styleOf = ({ color, lane }: Branch): Style => ({ color: color ?? `series-${lane}` });

/** What is said about an event after its branch's name. */
function remarksOf(event: GitEvent, { showBranches }: GitGraph): Label {
  if (event.kind === 'fork') return showBranches ? [[span(`from ${labelText(event.from.name)}`, MUTED)]] : [];
  const { label, tags, merged, picked } = event;
  const origin = merged
    ? `merge${showBranches ? ` ${labelText(merged.branch.name)}` : ''}`
    : labelText(picked?.note ?? []);
  const parts = [
    ...label,
    ...(origin ? [[span(label.length > 0 ? `(${origin})` : origin, MUTED)]] : []),
    ...tags.map((tag) => styled([span('['), ...tag, span(']')], { color: 'yellow', bold: true })),
  ];
  return parts.length > 0 ? [joinLines(parts)] : [];
}

/** The words of each event: a column of branch names and one of remarks, or both in one where that is too tight. */
function captionsOf(graph: GitGraph, room: number, { measure }: TextContext): Line[][] {
  const names = graph.showBranches
    ? widest(
        graph.branches.flatMap(({ name }) => name),
        measure,
      ) + GUTTER
    : 0;
  const remarks = graph.events.map((event) => remarksOf(event, graph));
  const tabular =
    room - names >= Math.min(widest(remarks.flat(), measure), Math.max(room / 2, narrowest(remarks.flat(), measure)));
  return graph.events.map(({ branch }, at) => {
    const name = graph.showBranches ? styled(branch.name[0] ?? [], styleOf(branch)) : [];
    const [remark] = remarks[at] ?? [];
    if (!remark) return wrapAll([name], room, measure);
    if (!tabular) return wrapAll([name.length > 0 ? [...name, span(': '), ...remark] : remark], room, measure);
    return prefix(wrapAll([remark], room - names, measure), pad(name, names, measure), [spaces(names)]);
  });
}

function planTracks(
  graph: GitGraph,
  lifespans: ReadonlyMap<Branch, Lifespan>,
  { width, paddingX = 2 }: TextContext,
): Tracks | undefined {
  const own = new Map(graph.branches.map((branch) => [branch, branch.lane]));
  const choices = own.size > MOST_LANES ? [sharedTracks(lifespans)] : [own, sharedTracks(lifespans)];
  for (const room of [width / 2, LEAST_ROOM]) {
    for (const step of [Math.max(2, paddingX + 1), 3, 2]) {
      for (const tracks of choices) {
        const margin = [...tracks.values()].reduce((most, track) => Math.max(most, track), 0) * step + 1 + GUTTER;
        if (width - margin < Math.max(room, LEAST_ROOM)) continue;
        return { columns: new Map(Array.from(tracks, ([branch, track]) => [branch, track * step])), margin };
      }
    }
  }
  return undefined;
}

function glyphOf({ type, merged, picked }: Commit, ascii: boolean): string {
  return (ascii ? ASCII : UNICODE)[type !== 'normal' ? type : merged ? 'merge' : picked ? 'pick' : type];
}

function draw(
  graph: GitGraph,
  lifespans: ReadonlyMap<Branch, Lifespan>,
  { columns, margin }: Tracks,
  context: TextContext,
): Line[] {
  const { events, direction } = graph;
  const canvas = new Canvas(context);
  const captions = captionsOf(graph, context.width - margin, context);
  const spacer = rowGap(context);
  const rows: number[] = [];
  // A graph that opens with a fork has a row above it, for the main branch to come from.
  const opening = events[0]?.kind === 'fork' ? 1 : 0;
  let y = direction === 'BT' ? 0 : opening;
  for (const [at, caption] of direction === 'BT' ? [...captions.entries()].reverse() : captions.entries()) {
    rows[at] = y;
    for (const line of caption) canvas.write(margin, y++, line);
    y += spacer;
  }
  const start = (rows[0] ?? 0) + (direction === 'BT' ? opening : -opening);
  const xOf = (branch: Branch): number => columns.get(branch) ?? 0;
  for (const [branch, { first, last }] of lifespans) {
    const ends = [first, last].map((at) => ({ x: xOf(branch), y: rows[at] ?? start }));
    canvas.stroke(ends, { rounded: true, style: styleOf(branch) });
  }
  for (const [at, event] of events.entries()) {
    const here = { x: xOf(event.branch), y: rows[at] ?? 0 };
    const other = event.kind === 'fork' ? event.from : event.merged?.branch;
    const style = styleOf(event.kind === 'fork' ? event.branch : (other ?? event.branch));
    if (other) canvas.stroke([{ x: xOf(other), y: here.y }, here], { rounded: true, style });
    if (event.kind === 'fork') continue;
    canvas.put(here.x, here.y, glyphOf(event, context.ascii), styleOf(event.branch));
    const side = other ? Math.sign(xOf(other) - here.x) : 0;
    if (side)
      canvas.put(here.x + side, here.y, (context.ascii ? ASCII : UNICODE).heads.charAt(side > 0 ? 0 : 1), style);
  }
  return canvas.toLines();
}

/** Draws one row for each commit and fork, as `git log --graph` does: a terminal has rows to spare, not columns. */
export function gitGraphToText(graph: GitGraph, context: TextContext): TextDrawing {
  if (graph.events.length === 0) return { lines: [], form: 'drawing' };
  const lifespans = lifespansOf(graph);
  const tracks = planTracks(graph, lifespans, context);
  if (tracks) return { lines: draw(graph, lifespans, tracks, context), form: 'drawing' };
  const cause = `The branches do not fit side by side in ${context.width} columns, so the commits are listed.`;
  context.report('diagram-outlined', context.header, `${cause} Keep fewer branches open at once.`);
  return { lines: captionsOf({ ...graph, showBranches: true }, context.width, context).flat(), form: 'outline' };
}
