import { describe, expect, it } from 'vitest';
import { formatTime } from '../../../../../render/mermaid/diagrams/gantt/axis-format.ts';
import { parseDiagram } from '../../../../../render/mermaid/pipeline/parse.ts';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { CHARTS, codesOf, elementsOf, textOf } from '../../../../support/charts.ts';

const iso = (time) => new Date(time).toISOString().replace(/T00:00:00.000Z|:00.000Z|Z/, '');
const spans = (...lines) =>
  parseDiagram(`gantt\n${lines.join('\n')}`).model.sections.flatMap(({ items }) =>
    items.map(({ start, end }) => `${iso(start)} ${iso(end)}`),
  );

describe('the dates of a Gantt chart', () => {
  it.each([
    ['DD.MM.YYYY', '03.04.2030', '2030-04-03'],
    ['MM/DD/YY', '03/04/99', '1999-03-04'],
    ['YYYYMMDD', '20300403', '2030-04-03'],
    ['Do MMMM YYYY', '22nd June 2030', '2030-06-22'],
    ['YYYY-[Q]Q', '2030-Q3', '2030-07-01'],
    ['YYYY-DDD', '2030-60', '2030-03-01'],
    ['YYYY-MM-DD h:mm A', '2030-04-03 12:15 AM', '2030-04-03T00:15'],
    ['YYYY-MM-DDTHH:mm:ss.SSS', '2030-04-03T17:05:09.250', '2030-04-03T17:05:09.250'],
    ['X', '86400', '1970-01-02'],
    ['x', '60000', '1970-01-01T00:01'],
    ['YYYY', '79', '0079-01-01'],
    ['DD.MM.YYYY', '2030-04-03', '2030-04-03'],
  ])('are read in the format %s', (format, written, meant) => {
    expect(spans(`dateFormat ${format}`, `A :${written}, 0d`)).toEqual([`${meant} ${meant}`]);
  });

  it.each([
    ['36h', '2032-02-01T12:00'],
    ['1.5d', '2032-02-01T12:00'],
    ['2w', '2032-02-14'],
    ['1M', '2032-02-29'],
    ['1y', '2033-01-31'],
    ['90m', '2032-01-31T01:30'],
  ])('add %s to 31 January of a leap year', (duration, end) => {
    expect(spans(`A :2032-01-31, ${duration}`)).toEqual([`2032-01-31 ${end}`]);
  });

  it('follow the task before, the latest of "after" and the earliest of "until", wherever those stand', () => {
    expect(
      spans('A :after b c, 1d', 'B :b, 2030-01-05, 2d', 'C :c, 2030-01-03, 7d', 'D :2d', 'E :2030-01-01, until b c'),
    ).toEqual([
      '2030-01-10 2030-01-11',
      '2030-01-05 2030-01-07',
      '2030-01-03 2030-01-10',
      '2030-01-10 2030-01-12',
      '2030-01-01 2030-01-03',
    ]);
  });

  // 7 January 2030 is a Monday.
  it('stretch over excluded days, and start the next task after them', () => {
    expect(spans('excludes weekends', 'A :2030-01-07, 5d', 'B :6d')).toEqual([
      '2030-01-07 2030-01-12',
      '2030-01-14 2030-01-22',
    ]);
  });

  it('take a Friday weekend, named days and dates, and "includes"', () => {
    const rules = ['excludes weekends, tuesday', 'excludes 2030-01-09', 'weekend friday', 'includes 2030-01-12'];
    // Worked: Monday 7, Thursday 10, Saturday 12 and Sunday 13.
    expect(spans(...rules, 'A :2030-01-07, 4d')).toEqual(['2030-01-07 2030-01-14']);
  });

  it('leave a written end date where it is, or after its day with inclusiveEndDates', () => {
    expect(spans('excludes weekends', 'A :2030-01-07, 2030-01-15')).toEqual(['2030-01-07 2030-01-15']);
    expect(spans('inclusiveEndDates', 'A :2030-01-07, 2030-01-15')).toEqual(['2030-01-07 2030-01-16']);
    expect(textOf('gantt\ninclusiveEndDates\nA :2030-01-07, 2030-01-15')).toContain('Jan 7 → Jan 15');
  });

  it('put a milestone in the middle of its span', () => {
    expect(spans('A :milestone, 2030-01-07, 2d')).toEqual(['2030-01-08 2030-01-08']);
  });

  it('show times with a zone in the first zone named', () => {
    expect(spans('dateFormat YYYY-MM-DD HH:mm Z', 'A :2030-01-07 10:00 +02:00, 2030-01-07 10:00 -01:00')).toEqual([
      '2030-01-07T10:00 2030-01-07T13:00',
    ]);
  });

  it('count days where there are no dates, and never ask the clock', () => {
    expect(textOf('gantt\nA :3d\nB :2d')).toMatch(/Day 1 → Day 4\n.*Day 4 → Day 6/);
    expect(spans('A :2030-01-07, 1d', 'B :after nobody, 1d')[1]).toBe('2030-01-08 2030-01-09');
  });

  it.each(['2030-02-30, 1d', '2030-02-03, 2030-02-01', '2030-02-03, ongoing'])(
    'are pointed out where doubtful: %s',
    (data) => {
      expect(codesOf(`gantt\ndateFormat YYYY-MM-DD\nA :${data}`)).toEqual(['chart-misread']);
    },
  );

  it('resolve a chain of thousands that is written backward', () => {
    const chain = Array.from({ length: 3000 }, (_, at) => `T :t${at}, after t${at + 1}, 1d`);
    // 2030 to 2037 are 2922 days; 78 more reach 20 March.
    expect(spans(...chain, 'T :t3000, 2030-01-01, 0d')[0]).toBe('2038-03-19 2038-03-20');
  });
});

describe('the axis of a Gantt chart', () => {
  it.each([
    ['%Y-%m-%d %H:%M:%S.%L', '2027-01-03 15:04:05.006'],
    ['%a %A %b %B %e %-m %y', 'Sun Sunday Jan January 3 1 27'],
    ['%I %p %j Q%q %%', '03 PM 003 Q1 %'],
    ['%U %W %G-W%V', '01 00 2026-W53'],
  ])('formats %s', (format, text) => {
    expect(formatTime(Date.UTC(2027, 0, 3, 15, 4, 5, 6), format)).toBe(text);
  });

  it('ticks at the interval and on the weekday asked for', () => {
    const text = textOf('gantt\naxisFormat %a %e\ntickInterval 1week\nweekday tuesday\nA :2030-01-07, 20d');
    expect(text.split('\n')[0].trim().split(/ {2,}/)).toEqual(['Tue 8', 'Tue 15', 'Tue 22']);
  });
});

describe('the bars of a Gantt chart', () => {
  const source = 'gantt\nA :2030-01-01, 1d\nB :3d\nC :4d';

  it('take their share of the cells, end to end', () => {
    // Names take 3 columns, dates 14 and the end 1, which leaves 56: 7 to a day.
    const rows = textOf(source, { width: 74 }).split('\n').slice(-3);
    expect(rows.map((row) => [row.indexOf('▇') - 3, row.match(/▇+/)[0].length])).toEqual([
      [0, 7],
      [7, 21],
      [28, 28],
    ]);
  });

  it('take their share of the pixels', () => {
    const bars = elementsOf(renderMermaidSVG(source), 'rect').filter(({ height }) => height === 18);
    expect(bars.map(({ x, width }) => [x, width])).toEqual([
      [0, 90],
      [90, 270],
      [360, 360],
    ]);
  });

  it('are the same in any time zone', () => {
    const zone = process.env.TZ;
    const pictures = ['Pacific/Kiritimati', 'America/Los_Angeles'].map((name) => {
      process.env.TZ = name;
      return textOf(CHARTS.gantt);
    });
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
    expect(pictures[0]).toBe(pictures[1]);
  });
});

it('sets the dates of a task by its bar in SVG: after it, before it, or on it', () => {
  const svg = renderMermaidSVG('gantt\nEarly :2031-08-01, 5d\nLate :2031-08-26, 5d\nAll :2031-08-01, 30d');
  const bars = elementsOf(svg, 'rect').filter(({ height }) => height === 18);
  const xs = Array.from(svg.matchAll(/<text x="([\d.]+)"[^>]*>[^<]*→/g), ([, x]) => Number(x));
  const offsets = bars.map(({ x, width }, at) => Math.round(xs[at] - x - [width, 0, width / 2][at]) || 0);
  expect(offsets).toEqual([7, -7, 0]);
});
