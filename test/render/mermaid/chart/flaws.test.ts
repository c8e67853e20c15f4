import { describe, expect, it } from 'vitest';
import { renderMermaidText } from '../../../../src/mermaid.ts';
import { codesOf, diagnosticsOf, mended, textOf } from '../../../support/charts.ts';

const XY = 'xychart\nx-axis [a, b, c]\n';
const PLOTTED = 'xychart\nbar [1, 2, 3]\n';
const GANTT = 'gantt\nDig :dig, 2030-01-07, 2d\nPour :pour, after dig, 1d\n';

describe('a common mistake is drawn as meant, and mended', () => {
  it.each([
    ['chart-unquoted', PLOTTED, 'title Sales (net)', 'title "Sales (net)"'],
    [
      'chart-unquoted',
      'xychart\n',
      "x-axis [I/O, 'CPU', RAM]\nbar [1, 2, 3]",
      'x-axis ["I/O", "CPU", RAM]\nbar [1, 2, 3]',
    ],
    ['chart-number', XY, 'bar [45, 1.5k, "2e3"]', 'bar [45, 1500, 2000]'],
    ['chart-number', XY, 'bar [2 million, 1.5bn, 3K]', 'bar [2000000, 1500000000, 3000]'],
    ['chart-number', PLOTTED, 'y-axis 0 --> 1,000', 'y-axis 0 --> 1000'],
    ['chart-punctuation', PLOTTED, 'y-axis "Count" 0 -> 10', 'y-axis "Count" 0 --> 10'],
    ['chart-punctuation', PLOTTED, 'y-axis "Count" 0 to 10', 'y-axis "Count" 0 --> 10'],
    ['chart-punctuation', PLOTTED, 'y-axis "Count" [0, 10]', 'y-axis "Count" 0 --> 10'],
    ['chart-punctuation', 'xychart\n', 'xAxis: [a, b, c]\nbar [1, 2, 3]', 'x-axis [a, b, c]\nbar [1, 2, 3]'],
    ['chart-punctuation', 'xychart\n', 'x-axis a, b, c\nbar [1, 2, 3]', 'x-axis [a, b, c]\nbar [1, 2, 3]'],
    ['chart-punctuation', XY, 'bar [1, 2, 3,]', 'bar [1, 2, 3]'],
    ['chart-punctuation', XY, 'bar [1, 2, 3', 'bar [1, 2, 3]'],
    ['chart-punctuation', XY, 'bar [1,\n  2,\n  3]', 'bar [1, 2, 3]'],
    ['chart-punctuation', XY, 'bar "Sold": [1, 2, 3]', 'bar "Sold" [1, 2, 3]'],
    ['chart-order', XY, 'bar [1, 2, 3] "Sold"', 'bar "Sold" [1, 2, 3]'],
    ['chart-order', PLOTTED, 'y-axis 0 --> 9 "Sold"', 'y-axis "Sold" 0 --> 9'],
    [
      'chart-order',
      'xychart\n',
      'x-axis 0 --> 9\ny-axis [a, b]\nbar [1, 2]',
      'y-axis 0 --> 9\nx-axis [a, b]\nbar [1, 2]',
    ],
    ['chart-punctuation', 'xychart\n', 'bar [1\n2; 3]', 'bar [1, 2, 3]'],
    ['chart-unquoted', 'pie\n', 'Rent: due : 4', '"Rent: due" : 4'],
    ['chart-unquoted', 'pie\n', '"The "big" one" : 4', '"The #quot;big#quot; one" : 4'],
    ['chart-number', 'pie showData\n', '"Rent" : 12,400', '"Rent" : 12400'],
    ['chart-punctuation', 'pie\n', '"Rent" 4', '"Rent" : 4'],
    ['chart-punctuation', 'pie\n', '"Rent" : 4,', '"Rent" : 4'],
    ['chart-order', GANTT, 'Cure :cure, 3d', 'Cure :cure, after pour, 3d'],
    ['chart-order', GANTT, 'Cure :cure, crit, after dig, 3d', 'Cure :crit, cure, after dig, 3d'],
    ['chart-order', GANTT, 'Open :milestone, open, 2030-02-01', 'Open :milestone, open, 2030-02-01, 0d'],
    ['chart-punctuation', GANTT, 'Cure :cure, after dig, pour, 3d', 'Cure :cure, after dig pour, 3d'],
    ['chart-misread', GANTT, 'Cure :after pour, 3 days', 'Cure :after pour, 3d'],
    ['chart-misread', GANTT, 'Cure :after pour, 3', 'Cure :after pour, 3d'],
    ['chart-misread', GANTT, 'Cure :after puor, 3d', 'Cure :after pour, 3d'],
    ['chart-misread', GANTT, 'Step 3: Cure :c, after pour, 3d', 'Step 3#58; Cure :c, after pour, 3d'],
    ['chart-unquoted', 'timeline\n', '09:30 : Doors open', '09#58;30 : Doors open'],
    ['chart-punctuation', 'timeline\n', '1999:Founded', '1999: Founded'],
    ['chart-misread', 'timeline\n1998 : Idea\n', 'section Part 1: Start', 'section Part 1#58; Start'],
    ['chart-misread', 'journey\n', 'Step 1: Queue: 2: Guest', 'Step 1#58; Queue: 2: Guest'],
    ['chart-misread', 'journey\n', 'Queue: 2/5: Guest', 'Queue: 2: Guest'],
    ['chart-unquoted', 'quadrantChart\n', 'quadrant-1 Do (now)', 'quadrant-1 "Do (now)"'],
    ['chart-punctuation', 'quadrantChart\n', 'x-axis Low -> High', 'x-axis Low --> High'],
    ['chart-punctuation', 'quadrantChart\n', 'Roof (0.2, 0.7)', 'Roof: [0.2, 0.7]'],
    ['chart-number', 'quadrantChart\n', 'Roof: [20%, 70%]', 'Roof: [0.2, 0.7]'],
  ])('%s: %j%j', (code, head, wrong, right) => {
    expect(codesOf(head + wrong)).toEqual([code]);
    expect(mended(head + wrong)).toBe(head + right);
    expect(codesOf(head + right)).toEqual([]);
    expect(textOf(head + wrong)).toBe(textOf(head + right));
  });
});

describe('values in different units', () => {
  it('are converted and pointed out, and not mended by guessing', () => {
    const source = 'pie\n"Photos" : 2 GB\n"Mail" : 500 MB';
    expect(diagnosticsOf(source)).toMatchObject([
      { code: 'chart-number', message: expect.stringContaining('read as 2000 MB') },
    ]);
    expect(mended(source)).toBe(source);
  });
});

describe('what Mermaid accepts gets no diagnostic', () => {
  it.each([
    'xychart-beta; title Plain words; x-axis Year 2020 --> 2022; line [+1.5, .5, -2]',
    'xychart vertical\nx-axis Ages 18 to 65\ny-axis "A [b], c; d"\nbar[1,2] %% two',
    'pie\ntitle Shares: 50% each\n\'Left\' : 1\n"Right \\"wing\\"":1.0',
    'gantt\ntodayMarker off\ntopAxis\nweekday monday\ntickInterval 1decade\nA :a, 2030-01-01, 1.5h\nclick a href "x"',
    'gantt\ndateFormat HH:mm\nWeekend cover :22:00, 02:00\nsection Phase 2: later\nB:30m # note',
    'timeline TD\n2020 : At 09:30 see http://example.org : C# ships\n# a comment',
    'journey\nPay: 0\nLeave: 4.5: A, B',
    'quadrantChart\nx-axis Low ---> "High (very)"\ny-axis Only low -->\nA & B: [1, 0] color: #f00; C: [0, 1]',
  ])('%j', (source) => {
    expect(codesOf(source)).toEqual([]);
  });
});

describe('a statement that cannot be drawn is reported in its place and shown as source', () => {
  it.each([
    ['xychart\nbar [1, lots]', 'mermaid-bad-value', 9],
    ['xychart\nscatter [1, 2]', 'mermaid-syntax', 1],
    ['pie\n"Debt" : -4', 'mermaid-bad-value', 10],
    ['pie\n"Rent" : 1-5', 'mermaid-bad-value', 10],
    ['gantt\nDig :a, someday, 2d', 'mermaid-bad-value', 9],
    ['gantt\nDig :a, after a, 2d', 'mermaid-bad-value', 1],
    ['journey\nNo score here', 'mermaid-syntax', 1],
    ['quadrantChart\nRoof: [-3, 0.5]', 'mermaid-bad-value', 8],
  ])('%j', (source, code, column) => {
    expect(diagnosticsOf(source)).toMatchObject([{ severity: 'error', code, line: 2, column }]);
    expect(textOf(source)).toContain(source.split('\n')[1]);
  });
});

describe('a small input that asks for too much', () => {
  const EVERY_DAY = 'excludes weekends monday tuesday wednesday thursday friday';

  it.each([
    'gantt\nWait :2030-01-01, 1000000y',
    'gantt\ndateFormat YYYY\nWait :2030, 99999999',
    `gantt\n${EVERY_DAY}\nWait :2030-01-01, 2d`,
    'gantt\nexcludes weekends\nWait :2030-01-01, 90000y',
    'xychart\nbar [1e308, -1e308]',
    'pie\n"a" : 1e308\n"b" : 1e308',
    `xychart\nline [${'1,'.repeat(5000)}1]`,
  ])('is refused: %#', (source) => {
    expect(() => renderMermaidText(source)).toThrow(
      expect.objectContaining({ diagnostic: expect.objectContaining({ code: 'limit-exceeded' }) }),
    );
  });

  it.each([
    'gantt\ntickInterval 1millisecond\nWait :2030-01-01, 5000y',
    'xychart\ny-axis 0 --> 0.000000001\nbar [1e90]',
    'xychart\ny-axis 5 --> 5\nline [5, 5]',
    'xychart\nline [10000000000000000, 10000000000000002]',
    'journey\nCheer: 1e90: Fan',
    'pie\n"Nothing" : 0',
  ])('or gets a picture of the usual size: %j', (source) => {
    const text = textOf(source);
    expect(text.split('\n').length).toBeLessThan(25);
    expect(text).not.toMatch(/NaN|Infinity/);
  });
});
