import type { Screen } from '../../../text/screen.ts';
import { type Line, prefix, spaced, spaces, span, widest, widthOf } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import { roleStyle } from './look.ts';

/** Sets the parts of a diagram one under another, each centred under a rule with its number. */
export function stackParts(pictures: readonly (readonly Line[])[], { ascii, measure }: Screen): Line[] {
  const width = widest(pictures.flat(), measure);
  const ruled = (line: Line): Line => {
    const rest = width - widthOf(line, measure) - 1;
    return rest > 0 ? [...line, spaces(1), span((ascii ? '-' : '─').repeat(rest), roleStyle('border'))] : line;
  };
  return spaced(
    pictures.flatMap((lines, at) => [
      wrapAll([[span(`Part ${at + 1} of ${pictures.length}`, { bold: true })]], width, measure).map(ruled),
      prefix(lines, [spaces((width - widest(lines, measure)) >> 1)]),
    ]),
  );
}
