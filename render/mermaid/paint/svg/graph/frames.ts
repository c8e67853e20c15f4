import { sanitizeInline } from '../../../../text/sanitize.ts';
import type { SceneFrame } from '../../../layout/scene.ts';
import { element, path } from '../markup.ts';
import { tint } from '../paint.ts';
import type { Finish, Sheet } from '../sheet.ts';
import { appearanceOf } from './look.ts';
import type { PixelMeasures } from './measures.ts';

const RADIUS = 10;
const PANEL: Finish = { fill: 'bg', stroke: 'border', strokeWidth: 1 };
const DASHED: Finish = { stroke: 'faint', strokeWidth: 1, dash: '5 4' };
const FINISHES = { subgraph: PANEL, state: PANEL, region: DASHED, boundary: DASHED };

export function drawFrame({ group, rect, title }: SceneFrame, measures: PixelMeasures, sheet: Sheet): string {
  const { x, y, width, height } = rect;
  const base = FINISHES[group.kind];
  const { finish, text } = appearanceOf(
    group.look,
    sheet.options.transparent ? { ...base, fill: undefined } : base,
    sheet,
  );
  const box = { x, y, width, height, rx: RADIUS };
  const banded = base === PANEL && group.label.length > 0;
  const arc = `a${RADIUS} ${RADIUS} 0 0 1 ${RADIUS}`;
  const band = path`M${x} ${y + title.rect.height}V${y + RADIUS}${arc} ${-RADIUS}H${x + width - RADIUS}${arc} ${RADIUS}V${y + title.rect.height}Z`;
  const parts = [
    finish.fill ? sheet.shape('rect', box, { fill: finish.fill }) : '',
    banded
      ? sheet.shape(
          'path',
          { d: band },
          { fill: group.look?.fill && finish.fill ? tint(text, 6, finish.fill) : 'header' },
        )
      : '',
    sheet.shape('rect', box, { ...finish, fill: undefined }),
    sheet.text(measures.titleBlock(group), {
      x: title.rect.x,
      y: title.rect.y + title.rect.height / 2,
      anchor: 'start',
      paint: text === 'fg' ? tint('fg', 45, 'secondary') : text,
    }),
  ];
  return element('g', { class: 'subgraph', 'data-id': sanitizeInline(group.id) }, parts.join(''));
}
