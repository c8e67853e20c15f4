import { expect, it } from 'vitest';
import { restyle, span } from '../../../../render/text/span.ts';
import { findMatches } from '../../../../src/pane/viewer/search.ts';

const found = (rows, query) =>
  findMatches(rows, query).map((match) => match.map(({ row, start, end }) => `${row}:${rows[row].slice(start, end)}`));

it('ignores case until the query has a capital', () => {
  expect(found(['Tide', '', 'low tide'], 'tide')).toEqual([['0:Tide'], ['2:tide']]);
  expect(found(['Tide', '', 'low tide'], 'Tide')).toEqual([['0:Tide']]);
});

it('takes a query as text, not as a pattern', () => {
  expect(found(['axb', 'f(a.b) [\\'], '(a.b) [\\')).toEqual([['1:(a.b) [\\']]);
  expect(found(['anything'], '  ')).toEqual([]);
});

it('finds a phrase that is wrapped, inside a frame too', () => {
  expect(found(['│ at the low │', '│ tide mark  │'], 'the low tide')).toEqual([['0:the low', '1:tide']]);
});

it('restyles a stretch across spans and leaves the rest as it was', () => {
  const bold = { bold: true };
  const mark = { inverse: true };
  expect(restyle([span('low ', bold), span('tide'), span('!')], [{ start: 2, end: 6 }], () => mark)).toEqual([
    span('lo', bold),
    span('w ', mark),
    span('ti', mark),
    span('de'),
    span('!'),
  ]);
});
