import type { Hex } from '../../../../theme/color.ts';
import { midtone } from '../../../../theme/css-color.ts';
import { FONTS, fitLabel, fitName, type TextBlock } from '../../../paint/svg/font.ts';
import { type Attributes, path } from '../../../paint/svg/markup.ts';
import { deepestWash, type Paint, tint } from '../../../paint/svg/paint.ts';
import type { Sheet } from '../../../paint/svg/sheet.ts';
import { plainLabel } from '../../../source/label.ts';
import type { Section, Step } from '../model.ts';

/** A section's keyword, on a chip, and its condition. */
export interface Heading {
  readonly keyword: TextBlock;
  readonly condition: TextBlock;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Frame {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly headings: readonly Heading[];
  /** A `rect`, which only highlights. */
  readonly plain: boolean;
  readonly color: Hex | undefined;
}

const INSET = 7;
const CHIP = { height: 20, padding: 8 };
const CHIP_FONT = { ...FONTS.caption, size: 12 };
const CHIP_FILL = tint('arrow', 13);
const CONDITION = tint('fg', 85);
const WASH = 0.15;
/** In percent. A deeper ground would be neither light nor dark. */
const DEEPEST_WASH = 36;

const chipWidth = ({ width }: TextBlock): number => width && width + 2 * CHIP.padding + INSET;

export function headingOf(section: Section, top: number, room: number): Heading {
  const keyword = fitLabel(plainLabel(section.keyword), CHIP_FONT);
  const condition = fitName(section.label, FONTS.label, room);
  const empty = keyword.height + condition.height === 0;
  const height = empty ? 0 : INSET + Math.max(CHIP.height, condition.height + 4);
  return { keyword, condition, top, width: chipWidth(keyword) + condition.width + 3 * INSET, height };
}

/** An author picks a colour for one background. A faint tint of it suits any theme, and survives a live switch of theme. */
export function paintWash(rect: Attributes, color: Hex | undefined, sheet: Sheet): string {
  return sheet.shape(
    'rect',
    { ...rect, rx: 8, 'fill-opacity': color ? WASH : 0.04 },
    { fill: color ? midtone(color) : 'fg' },
  );
}

function washDepth(steps: readonly Step[]): number {
  return steps.reduce((most, step) => {
    if (step.kind !== 'block') return most;
    const inner = washDepth(step.sections.flatMap((section) => section.steps));
    return Math.max(most, inner + Number(step.sections[0]?.keyword === ''));
  }, 0);
}

/** The deepest that the washes get where they lie on each other, if there are any. */
export function washedGround(steps: readonly Step[], hasPanels: boolean): Paint | undefined {
  const depth = washDepth(steps) + Number(hasPanels);
  return depth > 0 ? deepestWash(Math.min(DEEPEST_WASH, Math.ceil(100 * (1 - (1 - WASH) ** depth)))) : undefined;
}

function paintHeading({ keyword, condition, top }: Heading, left: number, sheet: Sheet): string {
  const chip = { x: left + INSET, y: top + INSET, width: chipWidth(keyword) - INSET, height: CHIP.height, rx: 5 };
  const x = chip.x + chipWidth(keyword);
  return (
    (keyword.width > 0 ? sheet.shape('rect', chip, { fill: CHIP_FILL }) : '') +
    sheet.text(keyword, { x: chip.x + chip.width / 2, y: chip.y + CHIP.height / 2, on: CHIP_FILL }) +
    sheet.text(condition, { x, y: chip.y + 2 + condition.height / 2, anchor: 'start', paint: CONDITION })
  );
}

export function paintFrame({ left, right, bottom, headings, plain, color }: Frame, sheet: Sheet): string {
  const top = headings[0]?.top ?? bottom;
  const rect = { x: left, y: top, width: right - left, height: bottom - top };
  const d = headings.slice(1).map((heading) => path`M${left} ${heading.top}H${right}`);
  return (
    (plain ? paintWash(rect, color, sheet) : sheet.shape('rect', { ...rect, rx: 8 }, { stroke: 'border' })) +
    (d.length > 0 ? sheet.shape('path', { d: d.join('') }, { stroke: 'border', dash: '5 4' }) : '') +
    headings.map((heading) => paintHeading(heading, left, sheet)).join('')
  );
}
