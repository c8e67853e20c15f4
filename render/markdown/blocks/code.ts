import { expandTabs, sanitize, sanitizeInline } from '../../text/sanitize.ts';
import { type Line, prefix, spaces, span, textOf, trimEnd, widthOf } from '../../text/span.ts';
import { wrap } from '../../text/wrap.ts';
import type { Code, Excerpt } from '../document.ts';
import { type Context, LEAST_ROOM, widened } from '../text/context.ts';
import { frame } from '../text/frame.ts';

/** The grammar that a fence's info string names, as in `ts title="a.ts"` or `ts:a.ts`. */
export function languageOf(info: string): string {
  return /^[\w+#.-]*/.exec(info.trim())?.[0].toLowerCase() ?? '';
}

/** Source lines fit for spans, without the blank ones at either end. */
export function printable(rows: readonly Excerpt[], { measure }: Pick<Context, 'measure'>): string[] {
  const lines = rows.map(({ text }) => expandTabs(sanitize(text), measure).trimEnd());
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}

/** Wraps a line of code under its own indent, and marks each continuation. */
export function wrapCode(line: Line, { width, measure, glyphs }: Context): Line[] {
  if (widthOf(line, measure) <= width || width < LEAST_ROOM) return wrap(line, width, measure);
  const indent = Math.max(0, Math.min(textOf(line).search(/\S/), (width - LEAST_ROOM) >> 2));
  const mark = [spaces(indent), span(`${glyphs.continued} `, { color: 'muted' })];
  const [first = []] = wrap(line, width, measure);
  const rest = wrap(after(line, textOf(first).trim().length), width - indent - 2, measure);
  return [first, ...prefix(rest, mark).filter((part) => trimEnd(part).length > mark.length)];
}

/** What is left of a line after its indent, `length` more code units and the spaces that follow those. */
function after(line: Line, length: number): Line {
  const text = textOf(line);
  const cut = text.length - text.trimStart().slice(length).trimStart().length;
  let offset = 0;
  return line.flatMap((part) => {
    const kept = part.text.slice(Math.max(0, cut - offset));
    offset += part.text.length;
    return kept ? span(kept, part.style) : [];
  });
}

export function drawCode({ info, rows }: Pick<Code, 'info' | 'rows'>, context: Context, title?: string): Line[] {
  const plain = printable(rows, context);
  const lines = context.highlight?.(plain, languageOf(info)) ?? plain.map((text) => [span(text)]);
  const heading = [
    ...(title ? [span(sanitizeInline(info ? `${title} ` : title))] : []),
    ...(info ? [span(sanitizeInline(title ? `(${info})` : info), { color: 'muted', bold: false })] : []),
  ];
  return frame({ title: heading.length > 0 ? [heading] : [] }, context, (inner) => {
    const room = widened(inner);
    return lines.flatMap((line) => wrapCode(line, room));
  });
}
