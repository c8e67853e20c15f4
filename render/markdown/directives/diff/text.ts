import {
  type Line,
  pad,
  prefix,
  restyle,
  type Style,
  spaced,
  spaces,
  span,
  styled,
  widest,
} from '../../../text/span.ts';
import { wrapCode } from '../../blocks/code.ts';
import { type Context, LEAST_ROOM, narrowed, widened } from '../../text/context.ts';
import { frame } from '../../text/frame.ts';
import { highlightHunk } from './highlight.ts';
import { type Diff, type DiffFile, type DiffLine, type Hunk, namingLine, numberDigits, SIGNS } from './model.ts';

/** The line numbers that stand before a line. */
type Gutter = (line: DiffLine) => string;

/** Rows of one line of the diff. A changed line has a hue. */
interface Rows {
  readonly lines: readonly Line[];
  readonly hue?: 'green' | 'red' | undefined;
}

const MUTED: Style = { color: 'muted' };
const HUES = { added: 'green', removed: 'red', context: undefined, note: undefined } as const;
/** The columns that code keeps beside two columns of numbers, and beside one. */
const CODE_ROOM = { both: 44, one: 20 };

function gutterOf(digits: number, { width, spare }: Context): Gutter {
  const column = (number: number | undefined): string => `${String(number ?? '').padStart(digits)} `;
  const room = width + spare - digits - 1;
  if (digits === 0 || room < CODE_ROOM.one) return () => '';
  if (room - digits - 1 < CODE_ROOM.both) return ({ oldNumber, newNumber }) => column(newNumber ?? oldNumber);
  return ({ oldNumber, newNumber }) => column(oldNumber) + column(newNumber);
}

function codeOf({ kind, text, changed }: DiffLine, highlighted: Line | undefined): Line {
  const hue = HUES[kind];
  if (!hue) return highlighted ?? [span(text, kind === 'note' ? MUTED : { dim: true })];
  const code = highlighted ?? [span(text, { color: hue })];
  return restyle(code, changed, (style) => ({ ...style, marked: true }));
}

/** A changed line repeats its sign as it wraps, so that no part of it reads as context. */
function drawLine(line: DiffLine, highlighted: Line | undefined, gutter: Gutter, context: Context): Rows {
  const hue = HUES[line.kind];
  const sign = span(SIGNS[line.kind], hue && { color: hue, bold: true, marked: true });
  const code = codeOf(line, highlighted);
  if (context.width < LEAST_ROOM) return { lines: wrapCode([sign, ...code], context), hue };
  const numbers = gutter(line);
  const rows = wrapCode(code, narrowed(context, numbers.length + sign.text.length));
  return {
    lines: prefix(rows, [span(numbers, hue ? { color: hue } : MUTED), sign], [spaces(numbers.length), sign]),
    hue,
  };
}

function drawHunk(hunk: Hunk, language: string, gutter: Gutter, context: Context): Rows[] {
  const [, ranges = hunk.header, place = ''] = /^(@@.*? @@+)(.*)$/.exec(hunk.header) ?? [];
  const header = hunk.header ? wrapCode([span(ranges, { color: 'magenta' }), span(place, MUTED)], context) : [];
  const highlighted = highlightHunk(hunk, language, context.highlight);
  return [{ lines: header }, ...hunk.lines.map((line) => drawLine(line, highlighted.get(line), gutter, context))];
}

function drawFile(file: DiffFile, gutter: Gutter, context: Context): Rows[] {
  const name = namingLine(file);
  const header = file.header.flatMap((text) => wrapCode([span(text, text === name ? { bold: true } : MUTED)], context));
  return [{ lines: header }, ...file.hunks.flatMap((hunk) => drawHunk(hunk, file.language, gutter, context))];
}

export function drawDiff(diff: Diff, context: Context): Line[] {
  return frame({ title: diff.title ? [[span(diff.title)]] : [] }, context, (inner) => {
    const gutter = gutterOf(numberDigits(diff), inner);
    const files = diff.files.map((file) => drawFile(file, gutter, widened(inner)));
    const all = files.flat().flatMap(({ lines }) => lines);
    const width = Math.max(inner.width, widest(all, inner.measure));
    const banded = ({ lines, hue }: Rows): readonly Line[] =>
      hue ? lines.map((line) => styled(pad(line, width, inner.measure), { band: hue })) : lines;
    return spaced(files.map((rows) => rows.flatMap(banded)));
  });
}
