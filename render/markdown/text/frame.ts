import { type Line, prefix, type Style, spaces, span, styled, widthOf } from '../../text/span.ts';
import { wrapAll } from '../../text/wrap.ts';
import type { Color } from '../../theme/palette.ts';
import { type Context, LEAST_ROOM, narrowed } from './context.ts';

export interface Frame {
  readonly title?: readonly Line[];
  readonly color?: Color | undefined;
}

/** A border and a space, on both sides. */
const FRAME_WIDTH = 4;

/** The room inside a frame. Where that would be too little there is no frame, and it is the room outside. */
export function insideFrame(context: Context): Context {
  return context.width - FRAME_WIDTH < LEAST_ROOM ? context : narrowed(context, FRAME_WIDTH);
}

/**
 * Draws `body` in a rounded box as wide as the room, or wider if the body is. A title goes in the top border where it
 * fits, else below it.
 */
export function frame({ title = [], color }: Frame, context: Context, body: (inner: Context) => Line[]): Line[] {
  const { measure, glyphs } = context;
  const heading = title.map((line) => styled(line, color ? { bold: true, color } : { bold: true }));
  const inner = insideFrame(context);
  if (inner === context) return [...wrapAll(heading, context.width, measure), ...body(context)];
  const [first = []] = heading;
  const inset = heading.length === 1 && widthOf(first, measure) < inner.width;
  const content = [...(inset ? [] : wrapAll(heading, inner.width, measure)), ...body(inner)];
  const widths = content.map((line) => widthOf(line, measure));
  const inside = widths.reduce((most, width) => Math.max(most, width), inner.width);
  const border: Style = { color: color ?? 'border' };
  const edge = (ends: string): Line => [span(ends.charAt(0) + glyphs.rule.repeat(inside + 2) + ends.charAt(2), border)];
  const top = inset
    ? [
        span(`${glyphs.top.charAt(0)}${glyphs.rule} `, border),
        ...first,
        span(` ${glyphs.rule.repeat(inside - 1 - widthOf(first, measure))}${glyphs.top.charAt(2)}`, border),
      ]
    : edge(glyphs.top);
  const left = span(`${glyphs.side} `, border);
  const right = span(` ${glyphs.side}`, border);
  const rows = (content.length > 0 ? content : [[]]).map((line, at) =>
    [left].concat(line, spaces(inside - (widths[at] ?? 0)), right),
  );
  return [top, ...rows, edge(glyphs.bottom)];
}

/** Makes lines that end in a frame `height` tall, by adding empty rows to that frame. */
export function stretchFrame(lines: readonly Line[], height: number, { measure }: Context): readonly Line[] {
  const row = lines.at(-2) ?? [];
  const [left] = row;
  const right = row.at(-1);
  if (!left || !right) return lines;
  const empty = [left, spaces(widthOf(row, measure) - FRAME_WIDTH), right];
  return [...lines.slice(0, -1), ...Array.from({ length: height - lines.length }, () => empty), ...lines.slice(-1)];
}

/** Draws `body` with `first` before its first line and `rest` before the others. */
export function hang(first: Line, context: Context, body: (inner: Context) => Line[], rest?: Line): Line[] {
  const { width, measure } = context;
  const indent = widthOf(first, measure);
  if (width - indent >= LEAST_ROOM) {
    const lines = body(narrowed(context, indent));
    return prefix(lines.length > 0 ? lines : [[]], first, rest ?? [spaces(indent)]);
  }
  const lines = body(context);
  return [...wrapAll([[...first, ...(lines[0] ?? [])]], width, measure), ...lines.slice(1)];
}

/** Wraps lines to the room, with `style` under their own. */
export function fitted(lines: readonly Line[], style: Style, { width, measure }: Context): Line[] {
  return wrapAll(
    lines.map((line) => styled(line, style)),
    width,
    measure,
  );
}
