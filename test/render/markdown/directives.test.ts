import { describe, expect, it } from 'vitest';
import { cheatSheet, directiveReference } from '../../../render/markdown/declaration/reference.ts';
import { DIRECTIVES } from '../../../render/markdown/directives/index.ts';
import { drawMarkdown } from '../../../render/markdown/text/render.ts';
import { screenOf } from '../../../render/text/screen.ts';
import { validateDirectives } from '../../../src/api/validate.ts';
import { draw, faults, rows, source } from './draw.ts';

/** The style of the first span that holds `part`. */
async function styleOf(text, part) {
  const { lines } = await drawMarkdown(text, screenOf(40), { color: true });
  return lines.flat().find((span) => span.text.includes(part))?.style;
}

describe('declarations', () => {
  it.each(DIRECTIVES)('$name has an example that is right, and its place in the manual', ({ name, example }) => {
    expect(example).toContain(`:::${name}`);
    expect(faults(example)).toEqual([]);
    expect(directiveReference()).toContain(example);
    expect(cheatSheet()).toMatch(new RegExp(`^${name}\\b`, 'm'));
  });

  it('make a cheat sheet that fits in a tool description', () => {
    expect(cheatSheet().length).toBeLessThan(1200);
  });
});

describe('colours', () => {
  it.each([
    [':::progress{value=49}', 'red'],
    [':::progress{value=50}', 'cyan'],
    [':::progress{value=98}', 'cyan'],
    [':::progress{value=5 max=5}', 'green'],
    [':::progress{value=9 color=blue}', 'blue'],
    [':::gauge{value=69}', 'green'],
    [':::gauge{value=70}', 'yellow'],
    [':::gauge{value=90}', 'red'],
  ])('%s is %s', async (text, color) => {
    expect(await styleOf(text, '▇')).toEqual({ color });
  });

  it.each([
    ['delta="+1"', '▲', 'green'],
    ['delta="−$1"', '▼', 'red'],
    ['delta="0.0%"', '→', 'muted'],
    ['delta="-1" trend=up', '▲', 'green'],
    ['delta="-1" good=down', '▼', 'green'],
    ['delta="+1" good=down', '▲', 'red'],
  ])('a stat with %s shows %s in %s', async (attributes, arrow, color) => {
    expect(await styleOf(`:::stat{value=1 ${attributes}}\n:::`, arrow)).toEqual({ color });
  });

  it.each([
    [':::panel{color=%}\n:::', '╭'],
    [':::tree{color=%}\na\n  b\n:::', '└'],
    [':::bar{color=%}\na: 1\n:::', '▇'],
    [':::progress{value=50 color=%}', '▇'],
    [':::gauge{value=50 color=%}', '▇'],
    [':::timeline{color=%}\n- May: a\n:::', '●'],
    [':::stat{value=7 color=%}\n:::', '7'],
  ])('%j takes each of the eight', async (text, part) => {
    for (const color of ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white', 'gray']) {
      expect(await styleOf(text.replace('%', color), part)).toMatchObject({ color });
    }
  });

  it.each([
    ['info', 'ℹ Info', 'blue'],
    ['warning', '⚠ Warning', 'yellow'],
    ['error', '✗ Error', 'red'],
    ['success', '✓ Success', 'green'],
  ])('a callout of type %s says %s in %s', async (type, heading, color) => {
    const text = `:::callout{type=${type}}\na\n:::`;
    expect(await draw(text)).toContain(heading);
    expect(await styleOf(text, '╭')).toEqual({ color });
  });

  it('tell the lines of a diff apart', async () => {
    const diff = source(':::diff', '@@ at', '-old', '+new', ' same', ':::');
    const styles = await Promise.all(['@@', 'old', 'new', 'same'].map((part) => styleOf(diff, part)));
    expect(styles).toMatchObject([{ color: 'magenta' }, { color: 'red' }, { color: 'green' }, { dim: true }]);
  });
});

describe('badge', () => {
  it('is a tinted pill, blue unless it names one of the seven colours', async () => {
    expect(await styleOf(':badge[new]', 'new')).toMatchObject({ color: 'blue', tinted: true });
    for (const color of ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'gray']) {
      expect(await styleOf(`:badge[new]{color=${color}}`, 'new')).toMatchObject({ color, tinted: true });
    }
  });

  it.each(['a %', '# %', '- %', '| a |\n|-|\n| % |', ':::stat{value=1}\n%\n:::'])('stands in %j', async (place) => {
    expect(await draw(place.replace('%', ':badge[new]{color=red}'))).toMatch(/(?<!badge)\[new\](?!\{)/);
  });
});

describe('attributes', () => {
  it('may be option lines at the top of the body', async () => {
    const options = source(':::panel', ':title: My panel', ':color: blue', 'a', ':::');
    const color = { colorMode: 'ansi16' };
    expect(await draw(options, color)).toBe(await draw(':::panel{title="My panel" color="blue"}\na\n:::', color));
  });

  it('give a diff its title, which is otherwise "diff"', async () => {
    expect(await draw(':::diff{title=a.py}\n+a\n:::')).toMatch(/^╭─ a\.py ─/);
    expect(await draw(':::diff\n+a\n:::')).toMatch(/^╭─ diff ─/);
  });
});

describe('a name that is no directive', () => {
  it.each([
    ['tile', ':::stat'],
    ['diagram', ':::mermaid'],
    ['tab', ':::panel'],
    ['tabs', ':::panel'],
    ['title', '# Title'],
    ['table', '| a | b |'],
  ])('%s points to %s', (name, advice) => {
    const { diagnostics } = validateDirectives(`:::${name}\na\n:::`);
    expect(diagnostics.find(({ code }) => code === 'unknown-directive').message).toContain(advice);
  });
});

describe('backticks', () => {
  it.each(['mermaid', '{panel}'])('make code labelled %s', async (info) => {
    const drawn = await rows(source(`\`\`\`${info}`, 'pie', '```'), { width: 16 });
    expect(drawn.slice(0, 2)).toEqual([`${`╭─ ${info} `.padEnd(15, '─')}╮`, '│ pie          │']);
  });
});

describe('stat', () => {
  it('centres its label, value, delta and caption in a border', async () => {
    expect(await rows(':::stat{label=Wait value=34ms delta=-12%}\nmedian\n:::', { width: 16 })).toEqual([
      '╭──────────────╮',
      '│     Wait     │',
      '│     34ms     │',
      '│    ▼ -12%    │',
      '│    median    │',
      '╰──────────────╯',
    ]);
  });
});

describe('gauge', () => {
  it('is a label, a bar of the full width and a readout', async () => {
    const text = ':::gauge{value=75 max=100 label=Memory unit="%"}';
    expect(await rows(text, { width: 12 })).toEqual(['Memory', '▇▇▇▇▇▇▇▇▇▁▁▁', '75%']);
  });
});

describe('bar', () => {
  it.each(['a | 12 ms', '| a | 12 | ms |', '- a: **12 ms**', 'a: `12 ms`'])('reads %s', async (line) => {
    expect(await draw(`:::bar\n${line}\n:::`)).toMatch(/^a {2}▇+ 12 ms$/);
  });

  it('scales to the largest value, in eighths of a cell', async () => {
    const chart = source(':::bar', 'a: 80', 'b | 21', 'c: 0', ':::');
    expect(await rows(chart, { width: 16 })).toEqual(['a  ▇▇▇▇▇▇▇▇▇▇ 80', 'b  ▇▇▋        21', 'c              0']);
  });

  it('runs negative values left from an axis', async () => {
    const chart = source(':::bar', 'a: 6', 'b: -3', ':::');
    expect(await rows(chart, { width: 16 })).toEqual(['a     │▇▇▇▇▇▇  6', 'b  ▇▇▇│       -3']);
  });

  it.each(['host:8080', '09:30', 'Q1: north'])('keeps the colon in the label %s', async (label) => {
    expect(await draw(`:::bar\n${label}: 7\n:::`)).toMatch(new RegExp(`^${label}  ▇+ 7$`));
  });

  it('does not take the minutes of a time for a value', async () => {
    expect(await draw(':::bar\nroom 12:30 seats\n:::')).toBe('room 12:30 seats');
  });
});

describe('progress', () => {
  it.each(['value=7 max=10', 'value="7/10"', 'value="7 of 10"'])('draws %s on one line', async (attributes) => {
    const text = `:::progress{${attributes} label=Build}`;
    expect(await draw(text, { width: 26 })).toBe('Build ▇▇▇▇▇▇▇▁▁▁ 7/10  70%');
    expect(faults(text)).toEqual([]);
  });

  it('never rounds up to done', async () => {
    expect(await draw(':::progress{value=99.9}')).toMatch(/ 99%$/);
  });

  it('stops the bar at its ends, but tells the true figure', async () => {
    const text = source(':::progress{value=150}', ':::progress{value=-5}');
    expect(await rows(text, { width: 12 })).toEqual(['▇▇▇▇▇▇▇ 150%', '▁▁▁▁▁▁▁  -5%']);
  });
});

describe('timeline', () => {
  it.each(['09:30: Tea', '09:30 | Tea', '09:30 Tea', '09:30 - Tea', '**09:30:** Tea'])('reads %s', async (line) => {
    expect(await draw(`:::timeline\n- ${line}\n:::`)).toBe('09:30 ● Tea');
  });

  it('aligns dates on the right, joins the entries with a line, and keeps nested points with their event', async () => {
    const text = source(':::timeline', '- May 1: Sown', '  - Note: rye', '- May 20: Up', ':::');
    expect(await rows(text)).toEqual([' May 1 ● Sown', '       │ • Note: rye', '       │', 'May 20 ● Up']);
  });

  it('parts a line at its first separator, and joins an indented line to it', async () => {
    expect(await rows(':::timeline\n- May: Fix: a | b\n  more\n:::')).toEqual(['May ● Fix: a | b', '      more']);
  });
});

describe('tree', () => {
  const drawn = ['app', '├── __init__.py', '│   └── ☑ done', '└── ◐ busy'];

  it.each(['  ', '    ', '\t'])('nests by %j', async (step) => {
    const body = ['app', `${step}__init__.py`, `${step}${step}[x] **done**`, `${step}[!] busy`];
    expect(await rows(source(':::tree', ...body, ':::'))).toEqual(drawn);
  });

  it('reads a tree that is already drawn', async () => {
    expect(await rows(source(':::tree', ...drawn, ':::'))).toEqual(drawn);
  });
});

describe('columns', () => {
  const columns = (...cols) =>
    source('::::columns', ...cols.map(([list, body]) => `:::col${list}\n${body}\n:::`), '::::');

  it('shares what is left among those with no width', async () => {
    const text = columns(['{width=50%}', 'a'], ['', 'b'], ['', 'c']);
    expect(await draw(text, { width: 44 })).toBe(`${'a'.padEnd(22)}${'b'.padEnd(12)}c`);
  });

  it.each([
    ['2/3', '1/3'],
    ['0.67', '.33'],
    ['2', '1'],
  ])('takes %s and %s as shares', async (left, right) => {
    const text = columns([`{width=${left}}`, 'aa'], [`{width=${right}}`, 'bb']);
    expect(await draw(text, { width: 62 })).toBe(`${'aa'.padEnd(42)}bb`);
    expect(faults(text)).toEqual([]);
  });

  it('stacks those too narrow to read', async () => {
    const text = columns(['', 'first of the two'], ['', 'second of the two']);
    expect(await rows(text, { width: 24 })).toEqual(['first of the two', '', 'second of the two']);
  });

  it('sets four tiles two and two where four do not fit', async () => {
    const tiles = source('::::columns', ...[1, 2, 3, 4].map((value) => `:::stat{value=${value}}\n:::`), '::::');
    expect((await draw(tiles, { width: 60 })).match(/\d.*\d/g)).toHaveLength(2);
  });
});

describe('task lists', () => {
  it('are made by one mark, or by the directive', async () => {
    expect(await rows('- [!] a\n- b')).toEqual(['◐ a', '☐ b']);
    expect(await rows(':::tasklist\n- a\n:::')).toEqual(['☐ a']);
    expect(await rows(':::tasklist\na\nb\n:::')).toEqual(['☐ a', '☐ b']);
    expect(await rows(':::tasklist\n[x] a\n[ ] b\n:::')).toEqual(['☑ a', '☐ b']);
  });
});
