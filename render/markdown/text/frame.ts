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

/** Draws `body` in a rounded box as wide as the room. A title goes in the top border where it fits, else below it. */
export function frame({ title = [], color }: Frame, context: Context, body: (inner: Context) => Line[]): Line[] {
  const { width, measure, glyphs } = context;
  const heading = title.map((line) => styled(line, color ? { bold: true, color } : { bold: true }));
  if (width - FRAME_WIDTH < LEAST_ROOM) return [...wrapAll(heading, width, measure), ...body(context)];
  const inner = narrowed(context, FRAME_WIDTH);
  const border: Style = { color: color ?? 'border' };
  const edge = (ends: string): Line => [span(ends.charAt(0) + glyphs.rule.repeat(width - 2) + ends.charAt(2), border)];
  const [first = []] = heading;
  const slack = inner.width - 1 - widthOf(first, measure);
  const inset = heading.length === 1 && slack >= 0;
  const top = inset
    ? [
        span(`${glyphs.top.charAt(0)}${glyphs.rule} `, border),
        ...first,
        span(` ${glyphs.rule.repeat(slack)}${glyphs.top.charAt(2)}`, border),
      ]
    : edge(glyphs.top);
  const content = [...(inset ? [] : wrapAll(heading, inner.width, measure)), ...body(inner)];
  const left = span(`${glyphs.side} `, border);
  const right = span(` ${glyphs.side}`, border);
  const rows = (content.length > 0 ? content : [[]]).map((line) =>
    [left].concat(line, spaces(inner.width - widthOf(line, measure)), right),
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
