import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { draw, rows, source } from '../draw.ts';

const tides = source(
  '<table><caption>Tides</caption>',
  '  <tr><th rowspan=2>Port<th colspan="2">High water',
  '  <tr><th>am<th>pm',
  '  <!-- <tr><td>old -->',
  '  <tr><td rowspan=2>Aberdour</td><td align="right">4</td><td>-</td></tr>',
  '  <tr><td colspan=99>unrecorded</td></tr>',
  '</table>',
);

describe('an HTML table', () => {
  it('is drawn as the same table in markdown is', async () => {
    const html = '<table><thead><tr><th>a</th><th>b</th></tr></thead><tr><td>**c**</td><td>d &amp; e</td></tr></table>';
    expect(await draw(html)).toBe(await draw(source('a|b', '-|-', 'c|d & e')));
  });

  it('has list items that the end of their list closes', async () => {
    const cell = (items) => draw(`<table><tr><td><ul>${items}</ul></td></tr></table>`);
    expect(await cell('<li>oats<li>rye')).toBe(await cell('<li>oats</li><li>rye</li>'));
  });

  it('keeps its spans', async () => {
    expect(await rows(tides)).toEqual([
      'Tides',
      '╭──────────┬────────────╮',
      '│ Port     │ High water │',
      '│          ├──────┬─────┤',
      '│          │ am   │ pm  │',
      '├──────────┼──────┼─────┤',
      '│ Aberdour │    4 │ -   │',
      '│          ├──────┴─────┤',
      '│          │ unrecorded │',
      '╰──────────┴────────────╯',
    ]);
  });

  it('repeats a cell that spans rows in each record', async () => {
    const text = await draw(tides, { width: 16 });
    expect(text.match(/Aberdour/g)).toHaveLength(2);
    expect(text).toContain(source('High water', 'pm', '  -'));
  });

  it('holds code and lists in its cells', async () => {
    const text = source(
      '<table><tr><td>',
      '',
      '```',
      'code </td>',
      '```',
      '',
      '</td><td>',
      '',
      '- b',
      '',
      '</td></table>',
    );
    expect((await rows(text)).slice(1, -1).map((row) => row.replace(/[ ─]+/g, ' '))).toEqual([
      '│ ╭ ╮ │ • b │',
      '│ │ code </td> │ │ │',
      '│ ╰ ╯ │ │',
    ]);
  });

  it('keeps the indentation of a <pre> in a cell', async () => {
    expect(await draw('<table><td><pre>if ready:\n  go()</pre></table>')).toContain('│   go() ');
  });

  it('keeps the words around it and between its rows', async () => {
    const text = await draw(source('<div>', '    <table>stray<tr><td>cell</table> after', '</div>'));
    expect(text.match(/\w+/g)).toEqual(['stray', 'cell', 'after']);
  });

  it('fits, and loses no cell, whatever its spans', () => {
    const cell = fc.tuple(fc.nat(3), fc.nat(3), fc.integer({ min: 1, max: 4 }));
    const table = fc.array(fc.tuple(fc.constantFrom('td', 'td', 'th'), fc.array(cell, { maxLength: 4 })), {
      maxLength: 5,
    });
    return fc.assert(
      fc.asyncProperty(table, fc.integer({ min: 12, max: 70 }), async (written, width) => {
        let count = 0;
        const cellOf = (tag, [across, down, words]) =>
          `<${tag} colspan=${across} rowspan=${down}>${Array.from({ length: words }, () => `q${count++}z`).join(' ')}`;
        const html = written.map(([tag, cells]) => `<tr>${cells.map((one) => cellOf(tag, one)).join('')}`).join('\n');
        const text = await draw(`<table>${html}</table>`, { width });
        const widths = text.split('\n').map((line) => stringWidth(line));
        expect(Math.max(...widths)).toBeLessThanOrEqual(width);
        if (text.startsWith('╭')) expect(new Set(widths).size).toBe(1);
        expect(new Set(text.match(/q\d+z/g)).size).toBe(count);
      }),
      { seed: 18, numRuns: 300 },
    );
  });
});
