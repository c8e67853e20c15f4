// What a person sees before following any line: a grid of signs, with boxes and frames on it.
import stringWidth from 'string-width';

export const squash = (text) => text.replace(/\s/g, '');

export function gridOf(text) {
  const segmenter = new Intl.Segmenter();
  return text
    .split('\n')
    .map((line) =>
      [...segmenter.segment(line)].flatMap(({ segment }) =>
        Array.from({ length: stringWidth(segment) }, (_, at) => (at === 0 ? segment : '')),
      ),
    );
}

const among = (signs) => (sign) => sign !== undefined && sign !== '' && signs.includes(sign);
const isTopLeft = among('┌╭◇○◎⊗╱╲╓╒╔');
const isTopRight = among('┐╮◇○◎⊗╱╲╖╕');
const isBottomLeft = among('└╰◇○◎⊗╱╲╙╘');
const isBottomRight = among('┘╯◇○◎⊗╱╲╜╝╛');
const isTop = among('─═~┴┸');
const isBottom = among('─═~┬┰');
const isSide = among('│║(){}<>╱╲├┤┝┥');

function boxAt(grid, left, top) {
  const at = (x, y) => grid[y]?.[x];
  let right = left + 1;
  while (isTop(at(right, top))) right++;
  if (right === left + 1 || !isTopRight(at(right, top))) return undefined;
  const closes = (y) =>
    isBottomLeft(at(left, y)) && isBottomRight(at(right, y)) && grid[y].slice(left + 1, right).every(isBottom);
  let bottom = top + 1;
  while (!closes(bottom) && isSide(at(left, bottom)) && isSide(at(right, bottom))) bottom++;
  if (bottom === top + 1 || !closes(bottom)) return undefined;
  const rows = grid.slice(top + 1, bottom).map((row) => row.slice(left + 1, right).join(''));
  return { left, top, right, bottom, text: squash(rows.filter((row) => !/^╰─*╯$/.test(row)).join('')) };
}

function frameAt(grid, left, top) {
  const [topRight, bottomLeft] = { '╭┄': '╮╰', '╔═': '╗╚' }[grid[top][left] + grid[top][left + 1]] ?? [];
  if (!topRight) return undefined;
  const right = grid[top].indexOf(topRight, left);
  const bottom = grid.findIndex((row, y) => y > top && row[left] === bottomLeft);
  if (right < 0 || bottom < 0) return undefined;
  const title = grid[top].slice(left + 1, right).join('');
  return { left, top, right, bottom, isFrame: true, text: squash(title.replace(/^\S*|\S*$/g, '')) };
}

export const holds = (outer, x, y) => x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom;
export const borders = (box, x, y) =>
  holds(box, x, y) && (x === box.left || x === box.right || y === box.top || y === box.bottom);

export function findBoxes(grid) {
  const boxes = [];
  const frames = [];
  grid.forEach((row, y) => {
    row.forEach((sign, x) => {
      if (!isTopLeft(sign) || boxes.some((box) => holds(box, x, y))) return;
      const box = boxAt(grid, x, y);
      const frame = box ? undefined : frameAt(grid, x, y);
      if (box) boxes.push(box);
      if (frame) frames.push(frame);
    });
  });
  return { boxes, frames };
}
