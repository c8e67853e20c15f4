import type { Palette } from '../theme/palette.ts';
import { escapeMarkup } from './escape.ts';
import type { Style } from './span.ts';

/** Returns what writes a text as an HTML span, for use inside a `<pre>`. */
export function htmlWriter(palette: Palette): (text: string, style: Style) => string {
  return (text, style) => {
    const own = palette.ink(style.color ?? 'text');
    const ink = own && style.washed ? palette.tint(own).wash : own;
    const tint = ink && style.tinted ? palette.tint(ink) : undefined;
    const decoration = [style.underline && 'underline', style.strike && 'line-through'].filter(Boolean).join(' ');
    const rules = [
      ink && `color:${tint?.text.hex ?? ink.css ?? ink.hex}`,
      tint && `background:${tint.wash.hex}`,
      style.bold && 'font-weight:bold',
      style.italic && 'font-style:italic',
      style.dim && 'opacity:.7',
      decoration && `text-decoration:${decoration}`,
    ].filter(Boolean);
    const content = escapeMarkup(text);
    return rules.length > 0 && text.trim()
      ? `<span style="${escapeMarkup(rules.join(';'))}">${content}</span>`
      : content;
  };
}
