// Reads a finished flowchart as a person would, from its text and the names of its boxes alone. It shares no code with
// the layout or the painter, and throws wherever a person would have to guess.

import { joinParts, splitParts } from './parts.ts';
import { borders, findBoxes, gridOf, holds, squash } from './picture.ts';

const STEP = { up: [0, -1], right: [1, 0], down: [0, 1], left: [-1, 0] };
const BACK = { up: 'down', right: 'left', down: 'up', left: 'right' };
const JUNCTIONS = '┼┿╂╋';
const REACHES = {
  up: `│╎┃└┘┗┛├┤┴┣┫┻┝┥┸╧${JUNCTIONS}`,
  down: `│╎┃┌┐┏┓├┤┬┣┫┳┝┥┰╤${JUNCTIONS}`,
  left: `─╌━┐┘┓┛┬┴┤┳┻┫┰┸┥╢${JUNCTIONS}`,
  right: `─╌━┌└┏┗┬┴├┳┻┣┰┸┝╟${JUNCTIONS}`,
};
const UPRIGHT = '│╎┃';
const LEVEL = '─╌━';
const HEADS = { up: '▲●×', right: '►●×', down: '▼●×', left: '◄●×' };
const NOTE = /\(morein([\d,]+)\)$/;
const is = (signs, sign) => Boolean(sign) && signs.includes(sign);

class Reader {
  constructor(text) {
    this.grid = gridOf(text);
    Object.assign(this, findBoxes(this.grid));
    this.used = new Set();
  }

  at = (x, y) => this.grid[y]?.[x] ?? ' ';
  inBox = (x, y) => this.boxes.some((box) => holds(box, x, y));
  /** Whether a cell is in a word, or is the one space between two. */
  isInText = (x, y) => this.at(x, y) !== ' ' || (this.at(x - 1, y) !== ' ' && this.at(x + 1, y) !== ' ');
  owner = (x, y) => this.boxes.find((box) => borders(box, x, y)) ?? this.frames.find((frame) => borders(frame, x, y));

  /** Every place where a line leaves a border through a tee, or a head touches one. */
  *terminals() {
    for (const box of [...this.boxes, ...this.frames]) {
      for (let y = box.top; y <= box.bottom; y++) {
        for (let x = box.left; x <= box.right; x++) {
          if (!borders(box, x, y)) continue;
          const upright = y === box.top || y === box.bottom;
          const outward = upright ? (y === box.top ? 'up' : 'down') : x === box.left ? 'left' : 'right';
          for (const way of box.isFrame ? [outward, BACK[outward]] : [outward]) {
            const [dx, dy] = STEP[way];
            const passes = is(REACHES[way], this.at(x, y)) && is(REACHES[BACK[way]], this.at(x, y));
            const corner = upright && (x === box.left || x === box.right);
            if (corner || (box.isFrame && passes)) continue;
            if (is(REACHES[way], this.at(x, y))) yield { box, x, y, way, head: false };
            else if (is(HEADS[BACK[way]], this.at(x + dx, y + dy)))
              yield { box, x: x + dx, y: y + dy, way, head: true };
          }
        }
      }
    }
  }

  /** All the ways from a terminal to another, each with the cells passed and the label gaps jumped. */
  follow(start, ends) {
    const found = [];
    const walk = (from, way, cells) => {
      const [dx, dy] = STEP[way];
      let [x, y] = [from.x + dx, from.y + dy];
      // A level line passes under an upright one.
      while (dy === 0 && is(UPRIGHT, this.at(x, y)) && !this.inBox(x, y)) x += dx;
      let gap = null;
      const resumes = () => is(REACHES[BACK[way]] + HEADS[way], this.at(x, y));
      if (dy === 0 ? this.at(x, y) === ' ' : !resumes() && this.isInText(x, y)) {
        const [fromX, fromY] = [x, y];
        const goesOn = () => (dy === 0 ? x >= 0 && x < this.grid[y].length : this.isInText(x, y));
        while (!resumes() && goesOn()) [x, y] = [x + dx, y + dy];
        const [left, right] = [Math.min(fromX, x - dx), Math.max(fromX, x - dx)];
        gap = { left, right, top: Math.min(fromY, y - dy), bottom: Math.max(fromY, y - dy), isLevel: dy === 0 };
      }
      const sign = this.at(x, y);
      const path = [...cells, { x, y, sign, gap }];
      const end = ends.find((one) => one.x === x && one.y === y && one.way === BACK[way]);
      if (end) return found.push({ end, cells: path });
      if (this.inBox(x, y) || !is(REACHES[BACK[way]], sign)) throw new Error(`A line stops at ${x},${y}.`);
      if (path.length > 100_000) throw new Error(`A line runs in a circle through ${x},${y}.`);
      const onward = Object.keys(STEP).filter((one) => one !== BACK[way] && is(REACHES[one], sign));
      for (const next of onward) walk({ x, y }, next, path);
    };
    walk(start, start.way, [{ x: start.x, y: start.y, sign: this.at(start.x, start.y) }]);
    return found;
  }

  /** The straight stretch of line that a gap is in. */
  levelRun({ left, right, top }) {
    let [from, to] = [left - 1, right + 1];
    while (is(LEVEL, this.at(from, top))) from--;
    while (is(LEVEL, this.at(to, top))) to++;
    return { left: from, right: to };
  }

  /** The runs of words that are left once boxes, frames and lines are accounted for. */
  phrases() {
    const isWord = (x, y) =>
      this.at(x, y) !== ' ' && !this.used.has(`${x},${y}`) && !this.inBox(x, y) && !this.owner(x, y);
    return this.grid.flatMap((row, y) => {
      const found = [];
      for (let x = 0; x < row.length; x++) {
        if (!isWord(x, y)) continue;
        const left = x;
        while (isWord(x + 1, y) || (this.at(x + 1, y) === ' ' && isWord(x + 2, y))) x++;
        found.push({ y, left, right: x, text: squash(row.slice(left, x + 1).join('')) });
      }
      return found;
    });
  }

  /** Gives each phrase to the one cell of a line that it touches: in a gap of it, beside it, or else under it. */
  attach(cells, titles, floating) {
    const loose = new Set(this.phrases());
    const labels = new Map();
    const give = (key, phrase) => {
      labels.set(key, [...(labels.get(key) ?? []), phrase]);
      loose.delete(phrase);
    };
    const spread = (key, { left, right }, from, step) => {
      for (let y = from; ; y += step) {
        const row = [...loose].filter((one) => one.y === y && one.left <= right && one.right >= left);
        if (row.length === 0) return;
        for (const phrase of row) give(key, phrase);
      }
    };
    for (const frame of this.frames) {
      const isTitle = (text) => titles.has(text.replace(NOTE, ''));
      const opensTitle = (text) =>
        [...titles].some((title) => title.startsWith(text) || text.startsWith(`${title}(more`));
      for (let y = frame.top + 1; !NOTE.test(frame.text); y++) {
        const continues = ({ text }) =>
          (isTitle(frame.text) && text.startsWith('(more')) || opensTitle(frame.text + text);
        const rest = [...loose].find((one) => one.y === y && holds(frame, one.left, y) && continues(one));
        if (!rest) break;
        frame.text += rest.text;
        loose.delete(rest);
      }
      if (!isTitle(frame.text))
        throw new Error(`The frame at ${frame.left},${frame.top} has the unknown title ${frame.text}.`);
    }
    const gaps = cells.flatMap(({ gap }) => gap ?? []);
    for (const gap of gaps) {
      const isInGap = ({ y, left, right }) => y >= gap.top && y <= gap.bottom && left <= gap.right && right >= gap.left;
      for (const phrase of [...loose].filter(isInGap)) give(keyOfGap(gap), phrase);
    }
    // A label in a level line reaches as far below it as above, or a row further.
    for (const gap of gaps.filter(({ isLevel }) => isLevel)) {
      const room = this.levelRun(gap);
      const isOwn = (y) =>
        [...loose].filter(
          (one) =>
            one.y === y &&
            one.left <= gap.right &&
            one.right >= gap.left &&
            one.left > room.left &&
            one.right < room.right,
        );
      for (let step = 1; isOwn(gap.top + step).length > 0; step++) {
        for (const phrase of [...isOwn(gap.top + step), ...isOwn(gap.top - step)]) give(keyOfGap(gap), phrase);
      }
    }
    const isLine = (x, y) => this.used.has(`${x},${y}`);
    for (const phrase of [...loose]) {
      const { left, right, y } = phrase;
      const touched = [left - 2, left - 1, right + 1, right + 2].filter(
        (x) => isLine(x, y) && !is(LEVEL, this.at(x, y)),
      );
      if (touched.length > 1) throw new Error(`${phrase.text} touches two lines.`);
      if (touched.length === 1) give(`${touched[0]},${y}`, phrase);
    }
    // What is left is the rest of a label that is taller than its loop, or a label under or over a level line.
    for (const [key, [first]] of [...labels].filter(([key]) => !key.startsWith('gap'))) {
      spread(key, first, first.y - 1, -1);
      spread(key, first, Math.max(...labels.get(key).map(({ y }) => y)) + 1, 1);
    }
    for (const step of [1, -1]) {
      for (const phrase of [...loose]) {
        const line = cells.find(
          ({ x, y, sign }) => y === phrase.y - step && x >= phrase.left - 2 && x <= phrase.right && is(LEVEL, sign),
        );
        if (line && loose.has(phrase)) spread(`${line.x},${line.y}`, phrase, phrase.y, step);
      }
    }
    for (const phrase of [...loose]) if (floating.some((label) => label.includes(phrase.text))) loose.delete(phrase);
    if (loose.size > 0) throw new Error(`${[...loose][0].text} belongs to no line.`);
    return labels;
  }
}

const keyOf = ({ x, y }) => `${x},${y}`;
const keyOfGap = ({ left, top }) => `gap ${left},${top}`;
const styleOf = (cells) =>
  cells.some(({ sign }) => is('╌╎', sign)) ? 'dotted' : cells.some(({ sign }) => is('━┃', sign)) ? 'thick' : 'solid';

/** Takes the legend off the end of a picture: `[1] text`, with wrapped lines indented. */
/** The labels of invisible edges may be listed under the picture. */
const withoutList = (text) => text.replace(/\n\n[^\n│┌└]*(\n {2}.*)*?[ \n]~~[^\n]*(\n.+)*/, '');

function splitLegend(text) {
  const at = text.search(/\n\n\[1\] /);
  const entries =
    at < 0
      ? []
      : text
          .slice(at)
          .trim()
          .split(/\n(?=\[\d+\] )/);
  const legend = new Map(entries.map((entry) => [entry.match(/^\[\d+\]/)[0], squash(entry.replace(/^\[\d+\]/, ''))]));
  return { drawing: at < 0 ? text : text.slice(0, at), legend };
}

const nameOf = ({ text }) => text.replace(NOTE, '');

/** Where all the ends look alike, the parent is the one box that is met another way than the rest. */
function parentIn(net) {
  if (net.some(({ head }) => head !== net[0].head)) return undefined;
  const upright = net.filter(({ way }) => way === 'up' || way === 'down');
  const odd = net.filter((one) => net.every((other) => other === one || other.way !== one.way));
  return [upright, odd].find(({ length }) => length === 1)?.[0];
}

function readPicture(text, names, floating) {
  const { drawing, legend } = splitLegend(text);
  const reader = new Reader(drawing);
  const known = new Set(names.map(squash));
  const stranger = reader.boxes.find((box) => !known.has(nameOf(box)));
  if (stranger) throw new Error(`A box holds ${stranger.text}, which is no node's label.`);

  const terminals = [...reader.terminals()];
  const trips = [];
  const seen = new Set();
  for (const start of terminals) {
    if (seen.has(start)) continue;
    const net = [start, ...reader.follow(start, terminals).map(({ end }) => end)];
    for (const terminal of net) seen.add(terminal);
    const lone = (head) =>
      net.filter((one) => one.head === head).length === 1 ? net.find((one) => one.head === head) : undefined;
    const hub = net.length === 2 ? start : (lone(false) ?? lone(true) ?? parentIn(net));
    const ways = (hub ? [hub] : net.filter(({ head }) => !head)).flatMap((from) =>
      reader.follow(from, terminals).flatMap(({ end, cells }) => (hub || end.head ? { from, end, cells } : [])),
    );
    // Several sources lead to several targets only by a bus: a stretch of line that all the ways run along together.
    const isOnEveryWay = (cell, at, cells) =>
      at > 0 &&
      ways.every((way) =>
        way.cells.some(
          (one, step) => step > 0 && keyOf(one) === keyOf(cell) && keyOf(way.cells[step - 1]) === keyOf(cells[at - 1]),
        ),
      );
    if (!hub && !ways[0]?.cells.some(isOnEveryWay))
      throw new Error(`The lines through ${keyOf(start)} join several sources to several targets.`);
    // A short branch may be all corners and tees, and has the style of the lines that it joins.
    const style = styleOf(ways.flatMap(({ cells }) => cells));
    for (const { from, end, cells } of ways) {
      const own = cells.some(({ sign }) => is(UPRIGHT + LEVEL, sign)) ? styleOf(cells) : style;
      trips.push({ ends: from.head && !end.head ? [end, from] : [from, end], cells, style: own });
    }
  }
  const cells = trips.flatMap((trip) => trip.cells);
  for (const cell of cells) reader.used.add(keyOf(cell));
  const labels = reader.attach(cells, known, floating.map(squash));

  const edges = trips.map(({ ends: [from, to], cells: passed, style }) => {
    const keys = passed.flatMap((cell) => [keyOf(cell), ...(cell.gap ? [keyOfGap(cell.gap)] : [])]);
    const phrases = [...new Set(keys)]
      .flatMap((key) => labels.get(key) ?? [])
      .sort((a, b) => a.y - b.y || a.left - b.left);
    const label = phrases.map((phrase) => phrase.text).join('');
    const heads = Number(from.head) + Number(to.head);
    return {
      from: nameOf(from.box),
      to: nameOf(to.box),
      heads,
      label: legend.get(label) ?? label,
      style,
    };
  });
  const within = (box) =>
    reader.frames.filter(
      (frame) => frame !== box && holds(frame, box.left, box.top) && holds(frame, box.right, box.bottom),
    );
  const placed = [...reader.boxes, ...reader.frames].map((box) => ({
    text: nameOf(box),
    within: within(box).map(nameOf),
    isFrame: box.isFrame,
    isMet: terminals.some((terminal) => terminal.box === box),
    others: box.text.match(NOTE)?.[1],
  }));
  return { edges, placed };
}

/**
 * `names` are the labels of the nodes and frames. Gives each edge as `{ from, to, heads, label, style }`, each box with
 * the frames around it, and the frames; all texts without their white space. `floating` are the labels of invisible
 * edges, which belong to no line.
 */
export function readFlowchart(text, names, floating = []) {
  return joinParts(splitParts(withoutList(text)).map((part) => readPicture(part, names, floating)));
}
