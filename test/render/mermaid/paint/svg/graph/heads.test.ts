import { expect, it } from 'vitest';
import { drawHead } from '../../../../../../render/mermaid/paint/svg/graph/heads.ts';
import { resolveOptions } from '../../../../../../render/mermaid/paint/svg/options.ts';
import { Sheet } from '../../../../../../render/mermaid/paint/svg/sheet.ts';

const sheet = new Sheet(resolveOptions({}));
const TIP = { x: 100, y: 200 };
const FEET = ['exactly-one', 'zero-or-one', 'one-or-more', 'zero-or-more'];
const HEADS = ['arrow', 'circle', 'cross', 'triangle', 'diamond', 'hollow-diamond', 'lollipop', ...FEET];
const draw = (head, paint) => drawHead(head, TIP, { x: 0, y: 200 }, paint, sheet, 1);

it.each(HEADS)('keeps %s just behind the tip, from any side and on any line', (head) => {
  const reach = FEET.includes(head) ? 24 : 14;
  for (const [dx, dy, strokeWidth] of [
    [1, 0, 1],
    [-1, 0, 2],
    [0, 1, 4],
    [0, -1, 12],
  ]) {
    const from = { x: TIP.x + 50 * dx, y: TIP.y + 50 * dy };
    const { markup, inset } = drawHead(head, TIP, from, undefined, sheet, strokeWidth);
    const points = / d="(.*?)"/.exec(markup)[1].matchAll(/(-?[\d.]+) (-?[\d.]+)/g);
    const behind = Array.from(points, ([, x, y]) => x * dx + y * dy);
    expect(markup).toContain(`transform="translate(${TIP.x} ${TIP.y})"`);
    expect(Math.min(...behind)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...behind)).toBeLessThanOrEqual(reach);
    expect(inset).toBeLessThanOrEqual(Math.max(...behind) + strokeWidth / 2);
  }
});

it('draws no two heads alike, and nothing for none', () => {
  expect(new Set(HEADS.map((head) => draw(head).markup)).size).toBe(HEADS.length);
  expect(draw('none')).toEqual({ markup: '', inset: 0 });
});

it('fills a solid head with the paint given and leaves a hollow one empty', () => {
  expect(draw('diamond', '#ff0000').markup).toContain('fill="#ff0000" stroke="#ff0000"');
  expect(draw('hollow-diamond', '#ff0000').markup).toContain('fill="none" stroke="#ff0000"');
});
