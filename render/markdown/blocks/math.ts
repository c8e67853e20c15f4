import { sanitizeInline } from '../../text/sanitize.ts';
import { type Line, spaces, span } from '../../text/span.ts';
import type { DisplayMath } from '../document.ts';
import type { Context } from '../text/context.ts';
import { fitted, hang } from '../text/frame.ts';
import { printable, wrapCode } from './code.ts';

export function drawMath({ unicode, rows }: DisplayMath, context: Context): Line[] {
  return hang([spaces(2)], context, (inner) =>
    unicode
      ? fitted([[span(sanitizeInline(unicode))]], {}, inner)
      : printable(rows, inner).flatMap((text) => wrapCode([span(text)], inner)),
  );
}
