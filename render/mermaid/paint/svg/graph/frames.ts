import type { Rect } from '../../../../text/canvas.ts';
import { sanitizeInline } from '../../../../text/sanitize.ts';
import { isDark, luminance } from '../../../../theme/color.ts';
import { midtone } from '../../../../theme/css-color.ts';
import type { GraphGroup } from '../../../graph/model.ts';
import type { SceneFrame } from '../../../layout/scene.ts';
import { drawIcon } from '../icons.ts';
import { element, path } from '../markup.ts';
import { deepestWash, type Paint, tint } from '../paint.ts';
import type { Finish, Sheet } from '../sheet.ts';
import { appearanceOf, chosenInk } from './look.ts';
import { type PixelMeasures, TITLE_ICON_ROOM } from './measures.ts';

type Styled = Pick<GraphGroup, 'look'>;

const RADIUS = 10;
const PANEL: Finish = { fill: 'bg', stroke: tint('fg', 46), strokeWidth: 1 };
const DASHED: Finish = { stroke: tint('fg', 50), strokeWidth: 1, dash: '5 4' };
const FINISHES = { subgraph: PANEL, state: PANEL, region: DASHED, boundary: DASHED };
const WASH = 12;
const BAND = 5;
const ICON_SIZE = 18;

/**
 * An author's fill. No one colour of line shows on both a pale fill and a dark background, so in the opposite kind of
 * theme a wash of its hue takes its place.
 */
export function fillOf({ look }: Styled): Paint | undefined {
  const fill = look?.fill;
  if (!fill || fill.alpha === 0) return undefined;
  const suited = { fill: fill.hex, otherwise: tint(midtone(fill.hex), WASH) };
  return fill.alpha === 1 ? suited : tint(suited, Math.round(fill.alpha * 100));
}

function bandOf(group: Styled): Paint {
  const fill = fillOf(group);
  return fill ? tint('fg', BAND, fill) : 'header';
}

/** What shows behind the members of each group, where that is an author's fill. Outer frames come first. */
export function groundsOf(frames: readonly SceneFrame[]): Map<string | undefined, Paint | undefined> {
  const grounds = new Map<string | undefined, Paint | undefined>();
  for (const { group } of frames) {
    grounds.set(group.id, fillOf(group) ?? (FINISHES[group.kind].fill ? undefined : grounds.get(group.parent)));
  }
  return grounds;
}

/** Of the authors' fills that a line may cross, those on which it shows least: in a light theme, and in a dark one. */
export function hardestGrounds(frames: readonly { readonly group: Styled }[]): Paint[] {
  const filled = frames
    .flatMap(({ group }) => (group.look?.fill?.alpha ? [{ group, hex: group.look.fill.hex }] : []))
    .sort((a, b) => luminance(a.hex) - luminance(b.hex));
  const hardest = [filled.find(({ hex }) => !isDark(hex)), filled.findLast(({ hex }) => isDark(hex))];
  if (filled.length === 0) return [];
  return [deepestWash(WASH + BAND), ...hardest.flatMap((one) => (one ? [bandOf(one.group)] : []))];
}

function bandPath({ x, y, width }: Rect, height: number): string {
  const arc = `a${RADIUS} ${RADIUS} 0 0 1 ${RADIUS}`;
  return path`M${x} ${y + height}V${y + RADIUS}${arc} ${-RADIUS}H${x + width - RADIUS}${arc} ${RADIUS}V${y + height}Z`;
}

/** `behind` is the author's fill, if any, that shows inside the frame. */
export function drawFrame(
  { group, rect, title }: SceneFrame,
  behind: Paint | undefined,
  measures: PixelMeasures,
  sheet: Sheet,
): string {
  const base = FINISHES[group.kind];
  const { finish } = appearanceOf(group.look, base, sheet);
  const own = fillOf(group);
  const fill = own ?? (sheet.options.transparent ? undefined : base.fill);
  const banded = base === PANEL && group.label.length > 0;
  const on = banded ? bandOf(group) : behind;
  const box = { x: rect.x, y: rect.y, width: rect.width, height: rect.height, rx: RADIUS };
  const parts = [
    fill ? sheet.shape('rect', box, { fill }) : '',
    banded ? sheet.shape('path', { d: bandPath(rect, title.rect.height) }, { fill: on }) : '',
    sheet.shape('rect', box, { ...finish, fill: undefined }),
    group.icon
      ? drawIcon(
          group.icon,
          { x: title.rect.x + ICON_SIZE / 2, y: title.rect.y + title.rect.height / 2 },
          ICON_SIZE,
          'accent',
          sheet,
        )
      : '',
    sheet.text(measures.titleBlock(group, title.wrap), {
      x: title.rect.x + (group.icon ? TITLE_ICON_ROOM : 0),
      y: title.rect.y + title.rect.height / 2,
      anchor: 'start',
      paint: chosenInk(group.look?.color, on ?? 'bg', sheet) ?? (own ? 'fg' : 'subtext'),
      on,
    }),
  ];
  return element('g', { class: 'subgraph', 'data-id': sanitizeInline(group.id) }, parts.join(''));
}
