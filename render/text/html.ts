import type { Palette } from '../theme/palette.ts';
import { escapeMarkup } from './escape.ts';
import type { Style } from './span.ts';

/** As the last two digits of a colour. A band that lets the page show through suits any background. */
const BAND_OPACITY = '24';
const MARK_OPACITY = '60';

/** Returns what writes a text as an HTML span, for use inside a `<pre>`. */
export function htmlWriter(palette: Palette): (text: string, style: Style) => string {
  return (text, style) => {
    const own = palette.ink(style.color ?? 'text');
    const ink = own && style.washed ? palette.tint(own).wash : own;
    const tint = ink && style.tinted ? palette.tint(ink) : undefined;
    const band = style.band && palette.ink(style.band);
    const decoration = [style.underline && 'underline', style.strike && 'line-through'].filter(Boolean).join(' ');
    const rules = [
      ink && `color:${tint?.text.hex ?? ink.css ?? ink.hex}`,
      tint && `background:${tint.wash.hex}`,
      band && `background:${band.hex}${style.marked ? MARK_OPACITY : BAND_OPACITY}`,
      style.bold && 'font-weight:bold',
      style.italic && 'font-style:italic',
      style.dim && 'opacity:.7',
      decoration && `text-decoration:${decoration}`,
    ].filter(Boolean);
    const content = escapeMarkup(text);
    return rules.length > 0 && (text.trim() || band)
      ? `<span style="${escapeMarkup(rules.join(';'))}">${content}</span>`
      : content;
  };
}
