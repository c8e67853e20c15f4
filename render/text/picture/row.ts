// One line of a terminal as SVG. Each run is held to its cells, so columns line up in any font.
import type { Hex } from '../../theme/color.ts';
import type { Palette } from '../../theme/palette.ts';
import { bandColors } from '../band.ts';
import { escapeMarkup } from '../escape.ts';
import type { Line, Measure, Style } from '../span.ts';
import { graphemes } from '../width.ts';
import { CELL, rectangle, shapeOf } from './cell-shapes.ts';

export interface Look {
  readonly palette: Palette;
  readonly measure: Measure;
  readonly fg: Hex;
}

const BASELINE = 13.5;
const FIRST = /^./su;
/** What is set as one text: narrow letters, wide letters, or letters that join and read from the right. */
const KINDS = [/^[!-\u058f]/, /^[\u3000-\ud7a3\uff01-\uff60]/, /^[\u0590-\u08ff]/, /^[\u0900-\u1cff]/];

/** Letters of one kind with single spaces between them, or one sign over again. */
function runsOf(text: string): string[] {
  const runs: { kind: number | string; text: string }[] = [];
  for (const glyph of graphemes(text)) {
    const index = KINDS.findIndex((kind) => kind.test(glyph));
    const kind = index < 0 ? glyph : index;
    const [before, last] = [runs.at(-2), runs.at(-1)];
    if (last?.kind === kind && (index >= 0 || /^[ \u2500-\u259f]$/.test(glyph))) last.text += glyph;
    else if (index >= 0 && index !== 1 && last?.text === ' ' && before?.kind === kind) {
      runs.pop();
      before.text += ` ${glyph}`;
    } else runs.push({ kind, text: glyph });
  }
  return runs.map((run) => run.text);
}

function faceOf({ bold, italic, dim, underline, strike }: Style): string {
  const decoration = underline ? 'underline' : strike && 'line-through';
  const face = [
    bold && ' font-weight="bold"',
    italic && ' font-style="italic"',
    dim && ' opacity=".7"',
    decoration && ` text-decoration="${decoration}"`,
  ];
  return face.filter(Boolean).join('');
}

function colorsOf(style: Style, { palette, fg }: Look): { ink: Hex; ground?: Hex } {
  const own = palette.ink(style.color ?? 'text') ?? { hex: fg };
  const band = bandColors(style, palette);
  if (band) return { ink: band.text?.hex ?? fg, ground: band.wash.hex };
  if (style.washed) return { ink: palette.tint(own).wash.hex };
  if (!style.tinted) return { ink: own.hex };
  const { text, wash } = palette.tint(own);
  return { ink: text.hex, ground: wash.hex };
}

export function drawRow(line: Line, y: number, look: Look): string {
  let x = 0;
  let drawn = '';
  for (const { text, style = {} } of line) {
    const { ink, ground } = colorsOf(style, look);
    if (ground) drawn += `<path d="${rectangle({ x, y, width: look.measure(text) * CELL.width })}" fill="${ground}"/>`;
    const runs = runsOf(text);
    for (const [at, run] of runs.entries()) {
      const box = { x, y, width: look.measure(run) * CELL.width };
      x += box.width;
      if (!run.trim() || box.width === 0) continue;
      const place = `x="${box.x}" y="${y + BASELINE}" textLength="${box.width}"`;
      drawn +=
        shapeOf(FIRST.exec(run)?.[0] ?? '', box, ink, runs[at - 1] ?? '') ??
        `<text ${place} fill="${ink}"${faceOf(style)}>${escapeMarkup(run)}</text>`;
    }
  }
  return drawn;
}
