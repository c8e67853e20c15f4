import { RenderError } from '../diagnostics/diagnostic.ts';
import type { Palette } from '../theme/palette.ts';
import { ansiWriter } from './ansi.ts';
import { htmlWriter } from './html.ts';
import { type Line, type Style, textOf, trimEnd } from './span.ts';

const COLOR_MODES = ['none', 'ansi16', 'ansi256', 'truecolor', 'html'] as const;

export type ColorMode = (typeof COLOR_MODES)[number];

const UNSTYLED: Style = {};

/** The one place where styles become escape codes or tags. No line keeps trailing spaces. */
export function encode(lines: readonly Line[], mode: ColorMode, palette: Palette): string {
  if (!COLOR_MODES.includes(mode)) {
    throw new RenderError('bad-option', `colorMode must be auto, ${COLOR_MODES.join(', ')}; not ${String(mode)}.`);
  }
  if (mode === 'none') return lines.map((line) => textOf(line).trimEnd()).join('\n');
  const write = mode === 'html' ? htmlWriter(palette) : ansiWriter(mode, palette);
  const encodeLine = (line: Line): string =>
    trimEnd(line)
      .map(({ text, style }) => (!text || (!style && !text.trim()) ? text : write(text, style ?? UNSTYLED)))
      .join('');
  return lines.map(encodeLine).join('\n');
}
