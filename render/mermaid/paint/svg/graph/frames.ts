import type { Rect } from '../../../../text/canvas.ts';
import { sanitizeInline } from '../../../../text/sanitize.ts';
import { isDark } from '../../../../theme/color.ts';
import { midtone } from '../../../../theme/css-color.ts';
import type { SceneFrame } from '../../../layout/scene.ts';
import { element, path } from '../markup.ts';
import { type Paint, tint } from '../paint.ts';
import type { Finish, Sheet } from '../sheet.ts';
import { appearanceOf } from './look.ts';
import type { PixelMeasures } from './measures.ts';

const RADIUS = 10;
const PANEL: Finish = { fill: 'bg', stroke: 'border', strokeWidth: 1 };
const DASHED: Finish = { stroke: 'faint', strokeWidth: 1, dash: '5 4' };
const FINISHES = { subgraph: PANEL, state: PANEL, region: DASHED, boundary: DASHED };

/**
 * The theme's lines and arrows would be lost on a pale fill in a dark theme, or a dark one in a light theme. Such a fill
 * keeps the title band, and the contents stand on a wash of its hue.
 */
function washFor(fill: Paint | undefined, sheet: Sheet): Paint | undefined {
  return fill && isDark(sheet.hex(fill)) !== isDark(sheet.hex('bg')) ? tint(midtone(sheet.hex(fill)), 10) : undefined;
}

function bandPath({ x, y, width }: Rect, height: number): string {
  const arc = `a${RADIUS} ${RADIUS} 0 0 1 ${RADIUS}`;
  return path`M${x} ${y + height}V${y + RADIUS}${arc} ${-RADIUS}H${x + width - RADIUS}${arc} ${RADIUS}V${y + height}Z`;
}

export function drawFrame({ group, rect, title }: SceneFrame, measures: PixelMeasures, sheet: Sheet): string {
  const base = FINISHES[group.kind];
  const plain = sheet.options.transparent ? { ...base, fill: undefined } : base;
  const { finish, text } = appearanceOf(group.look, plain, sheet);
  const own = group.look?.fill && finish.fill;
  const wash = washFor(own, sheet);
  const banded = base === PANEL && group.label.length > 0;
  const band = wash ? own : own ? tint(text, 6, own) : 'header';
  const box = { x: rect.x, y: rect.y, width: rect.width, height: rect.height, rx: RADIUS };
  const parts = [
    finish.fill ? sheet.shape('rect', box, { fill: wash ?? finish.fill }) : '',
    banded ? sheet.shape('path', { d: bandPath(rect, title.rect.height) }, { fill: band }) : '',
    sheet.shape('rect', box, { ...finish, fill: undefined }),
    sheet.text(measures.titleBlock(group), {
      x: title.rect.x,
      y: title.rect.y + title.rect.height / 2,
      anchor: 'start',
      paint: text === 'fg' || (wash && !banded) ? 'subtext' : text,
    }),
  ];
  return element('g', { class: 'subgraph', 'data-id': sanitizeInline(group.id) }, parts.join(''));
}
