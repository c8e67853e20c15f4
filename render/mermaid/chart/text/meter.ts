import { bar } from '../../../text/bar.ts';
import type { Screen } from '../../../text/screen.ts';
import { type Line, type Style, span } from '../../../text/span.ts';
import { MUTED } from './rows.ts';

/** A bar that fills `share` of a dotted track. */
export function meter(share: number, track: number, style: Style, { ascii }: Screen): Line {
  const filled = bar(Math.min(1, share) * track, ascii);
  return [span(filled, style), span((ascii ? '.' : '·').repeat(Math.max(0, track - filled.length)), MUTED)];
}
