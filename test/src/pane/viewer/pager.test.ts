import { describe, expect, it } from 'vitest';
import { screenOf } from '../../../../render/text/screen.ts';
import { span, textOf } from '../../../../render/text/span.ts';
import { cells } from '../../../../render/text/width.ts';
import { wrapAll } from '../../../../render/text/wrap.ts';
import { bodyLines } from '../../../../src/pane/viewer/frame.ts';
import { Pager } from '../../../../src/pane/viewer/pager.ts';

const VIEWPORT = { width: 100, height: 10, measure: cells };
const numbered = (count, text = (n) => `row ${n}`) => Array.from({ length: count }, (_, n) => [span(text(n))]);
const topRow = (pager) => textOf(pager.lines[pager.top]);

function pagerAfter(keys, lines = numbered(100)) {
  const pager = new Pager();
  pager.load(lines, VIEWPORT, false);
  for (const key of keys) pager.press(key);
  return pager;
}

describe('scrolling', () => {
  it.each([
    [['j', 'down', 'enter', 'k'], 2],
    [['page-down', ' ', 'b'], 9],
    [['d', 'd', 'u'], 5],
    [['wheel-down', 'wheel-down', 'wheel-up'], 3],
    [['G', 'j'], 90],
    [['end', 'g', 'up'], 0],
  ])('after %j starts at row %i', (keys, top) => {
    expect(pagerAfter(keys).top).toBe(top);
  });

  it('does not move what fits', () => {
    expect(pagerAfter(['G'], numbered(4)).top).toBe(0);
  });
});

describe('panning', () => {
  const wide = [[span(`${'語'.repeat(70)}buoy`)]];

  it.each([
    [['l', 'right', 'h'], 8],
    [['left'], 0],
    [[...'llllllll'], 44],
    [[...'/buoy'], 44],
  ])('after %j starts at column %i', (keys, left) => {
    expect(pagerAfter(keys, wide).left).toBe(left);
  });

  it('cuts rows to the view, never through a wide character, and marks where they go on', () => {
    const pager = pagerAfter('l', [[span(`a${'語'.repeat(70)}`)], [span('ebb')]]);
    const rows = bodyLines(pager, screenOf(102)).map(textOf);
    expect(rows.slice(0, 3)).toEqual([`‹ ${'語'.repeat(49)} ›`, '‹', ' ']);
  });
});

describe('searching', () => {
  const lines = numbered(100, (n) => (n % 30 === 20 ? `needle ${n}` : `row ${n}`));
  const currentRow = ({ search }) => search.matches[search.current][0].row;

  it('brings the first match into view while the query is typed', () => {
    expect(pagerAfter('/nee', lines).top).toBe(17);
  });

  it('goes back on Escape', () => {
    const pager = pagerAfter([...'jj/nee', 'escape'], lines);
    expect([pager.top, pager.prompt, pager.search.query]).toEqual([2, undefined, '']);
  });

  it('steps through the matches both ways, round the ends', () => {
    const rows = ['n', 'nn', 'nnn', 'N'].map((keys) => currentRow(pagerAfter([...'/needle', 'enter', ...keys], lines)));
    expect(rows).toEqual([50, 80, 20, 80]);
  });

  it('goes on from where the reader has scrolled to', () => {
    expect(currentRow(pagerAfter([...'/needle', 'enter', ...'fffffn'], lines))).toBe(80);
    expect(currentRow(pagerAfter([...'/needle', 'enter', ...'fffffN'], lines))).toBe(50);
  });

  it('erases a whole grapheme, a word or the query', () => {
    const typed = (...keys) => pagerAfter(['/', ...keys]).search.query;
    expect(typed(...'a👍🏽', 'backspace')).toBe('a');
    expect(typed(...'low tide', 'ctrl-w')).toBe('low ');
    expect(typed(...'low tide', 'ctrl-u')).toBe('');
  });

  it('finds the query again in a new drawing', () => {
    const pager = pagerAfter([...'/needle', 'enter', 'n'], lines);
    pager.load([...numbered(5), ...lines], VIEWPORT, true);
    expect(currentRow(pager)).toBe(55);
  });
});

describe('the place', () => {
  const prose = numbered(
    60,
    (n) => `Entry${n} tells of the harbour, the weather and the boats that came in on day ${n}.`,
  );

  it('holds through one reflow after another', () => {
    const pager = pagerAfter('j'.repeat(61), wrapAll(prose, 50, cells));
    const before = topRow(pager);
    for (const width of [23, 90, 37, 61, 50]) {
      pager.load(wrapAll(prose, width, cells), VIEWPORT, true);
      if (width === 90) expect(topRow(pager)).toMatch(/^Entry30 /);
    }
    expect(topRow(pager)).toBe(before);
  });

  it('holds when text is added above it', () => {
    const pager = pagerAfter('j'.repeat(30), prose);
    pager.load([...numbered(7), ...prose], VIEWPORT, false);
    expect(topRow(pager)).toMatch(/^Entry30 /);
  });

  it('holds when the row at the top is itself rewritten', () => {
    const pager = pagerAfter('j'.repeat(30), prose);
    pager.load(prose.with(30, [span('Struck out.')]), VIEWPORT, true);
    expect(pager.top).toBe(30);
  });

  it('holds on a blank row, and in a drawing with no letters', () => {
    for (const text of [(n) => (n % 3 ? '' : `row ${n}`), () => '│ │']) {
      const pager = pagerAfter('j'.repeat(31), numbered(100, text));
      pager.load(numbered(100, text), VIEWPORT, true);
      expect(pager.top).toBe(31);
    }
  });

  it('comes back after the document was empty for a moment', () => {
    const pager = pagerAfter('j'.repeat(30), prose);
    pager.load([], VIEWPORT, true);
    pager.load(prose, VIEWPORT, true);
    expect(pager.top).toBe(30);
  });

  it('is the top in another document', () => {
    const pager = pagerAfter('j'.repeat(30), prose);
    pager.load(numbered(100), VIEWPORT, false);
    expect(pager.top).toBe(0);
  });
});
