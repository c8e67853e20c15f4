import type { Pen } from '../../../text/canvas.ts';
import { type Span, type Style, span } from '../../../text/span.ts';
import { seriesStyle } from '../../chart/text/rows.ts';
import type { Series } from './model.ts';

const FILLS = { unicode: '█▒░▓▚▞', ascii: '#=%:@&' };
const MARKS = { unicode: '●○◆◇■□', ascii: '*ox^v~' };
const WEIGHTS = ['solid', 'dotted', 'thick'] as const;
/** Past the marks, a series goes by a letter. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWYZabcdefghijkmnpqrstuwyz';

export function styleOf({ color, index }: Series): Style {
  return color ? { color } : seriesStyle(index);
}

/** What a series' bars are filled with, or its points marked with. */
export function glyphOf({ kind, rank }: Series, ascii: boolean): string {
  const glyphs = (kind === 'bar' ? FILLS : MARKS)[ascii ? 'ascii' : 'unicode'] + LETTERS;
  return glyphs.charAt(rank % glyphs.length);
}

export function penOf(series: Series): Pen {
  return { weight: WEIGHTS[series.rank % WEIGHTS.length] ?? 'solid', rounded: true, style: styleOf(series) };
}

export function sampleOf(series: Series, ascii: boolean): Span {
  const glyph = glyphOf(series, ascii);
  const stroke = (ascii ? '-.=' : '─╌━').charAt(series.rank % WEIGHTS.length);
  return span(series.kind === 'bar' ? glyph + glyph : stroke + glyph + stroke, styleOf(series));
}
