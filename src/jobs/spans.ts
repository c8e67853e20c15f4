import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { screenOf } from '../../render/text/screen.ts';
import type { Span } from '../../render/text/span.ts';
import type { Palette } from '../../render/theme/palette.ts';
import { drawLines } from './lines.ts';
import type { TextRequest } from './request.ts';

/** A span with its colours looked up, as `#rrggbb`. */
export interface PaintedSpan extends Span {
  readonly foreground?: string | undefined;
  readonly background?: string | undefined;
}

interface Painted {
  readonly lines: readonly (readonly PaintedSpan[])[];
  readonly diagnostics: readonly Diagnostic[];
}

function painted(span: Span, palette: Palette): PaintedSpan {
  const { color = 'text', tinted, washed } = span.style ?? {};
  const ink = palette.ink(color);
  if (!ink || !(tinted || washed)) return { ...span, foreground: ink?.hex };
  const { text, wash } = palette.tint(ink);
  return tinted ? { ...span, foreground: text.hex, background: wash.hex } : { ...span, foreground: wash.hex };
}

/** Draws what a pane would show, for a host that paints text itself and takes no escape codes. */
export async function renderSpans(request: TextRequest & { readonly color: boolean }): Promise<Painted> {
  const { color, width } = request;
  const { lines, palette, diagnostics } = await drawLines(request, screenOf(width, request), {
    color,
    hyperlinks: false,
    view: 'fitted',
  });
  const paint = (span: Span): PaintedSpan => (color ? painted(span, palette) : { text: span.text });
  return { lines: lines.map((line) => line.map(paint)), diagnostics };
}
