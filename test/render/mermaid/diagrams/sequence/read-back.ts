// Reads a drawn sequence diagram as a person would: by its characters alone. It imports nothing from the renderer.
import stringWidth from 'string-width';

const UNICODE = {
  tee: '┬',
  corners: /[┌╭][─]+[┐╮]/g,
  arrow: /([├┠╟◄<×])([─╌]*)([┤┨╢►>×])/g,
  loop: /[├┠╟][─╌]╮|[│┃║]◄╮|╭[─╌][┤┨╢]|╭►[│┃║]/g,
  heads: { '◄': 'filled', '►': 'filled', '<': 'open', '>': 'open', '×': 'cross' },
};

/** One character for each cell: a wide one is followed by a filler. */
export function cellsOf(text) {
  return text.split('\n').map((line) => [...line].map((one) => (stringWidth(one) === 2 ? `${one}\0` : one)).join(''));
}

const squeezed = (text) => text.replace(/[\s\0]/g, '');

/** Each box with a lifeline leaving its foot, as the name in it and the lifeline's column. */
function readHeaders(rows) {
  const columns = new Map();
  for (const [y, row] of rows.entries()) {
    for (const { 0: top, index: left } of row.matchAll(UNICODE.corners)) {
      let name = '';
      let foot = y + 1;
      for (; rows[foot]?.[left] === '│'; foot++) name += squeezed(rows[foot].slice(left + 1, left + top.length - 1));
      const tee = rows[foot]?.slice(left, left + top.length).indexOf(UNICODE.tee) ?? -1;
      if (tee > 0) columns.set(left + tee, name);
    }
  }
  return columns;
}

function readLegend(text) {
  const legend = text.split('\n\n')[1] ?? '';
  const parts = legend.split(/\b([A-Za-z0-9]{1,3}):\s/).slice(1);
  return new Map(parts.flatMap((key, at) => (at % 2 ? [] : [[key, squeezed(parts[at + 1]).replace('(actor)', '')]])));
}

/** Every message from the top down: its row, its ends from left to right, and whether it is dotted. */
export function readMessages(text) {
  const rows = cellsOf(text);
  const headers = readHeaders(rows);
  const legend = readLegend(text);
  const nameAt = (x) => legend.get(headers.get(x)) ?? headers.get(x);
  return rows.flatMap((row, y) => {
    const straight = [...row.matchAll(UNICODE.arrow)].map(({ 0: all, 1: first, 2: line, 3: last, index }) => {
      const heads = [UNICODE.heads[first] ?? 'none', UNICODE.heads[last] ?? 'none'];
      const left = index - (heads[0] === 'none' ? 0 : 1);
      const right = index + all.length - (heads[1] === 'none' ? 1 : 0);
      return {
        y,
        left,
        right,
        names: [nameAt(left), nameAt(right)],
        heads,
        dotted: line ? line[0] === '╌' : undefined,
      };
    });
    const loops = [...row.matchAll(UNICODE.loop)].map(({ 0: all, index }) => {
      const x = all[0] === '╭' ? index + 2 : index;
      return { y, left: x, right: x, names: [nameAt(x), nameAt(x)], looped: true };
    });
    return [...straight, ...loops];
  });
}
