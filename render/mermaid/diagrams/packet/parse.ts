import { editAt } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import { nameOf, reportFlaw, reportRewrite } from '../../chart/flaws.ts';
import { linesOf, readCommand } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { setting } from '../../source/config.ts';
import type { Label } from '../../source/label.ts';
import { inQuotes } from '../../source/quotes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle } from '../../source/replaced.ts';
import { partOf, quoted, reportUnread, rewrite, type Statement } from '../../source/statement.ts';
import { type Field, type Packet, rangeOf } from './model.ts';

const STRICT =
  /^(?:(?:0|[1-9]\d*)(?:\s*-\s*(?:0|[1-9]\d*))?|\+\s*[1-9]\d*)\s*:\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')$/;
const COUNT = /^(?=\+|\d+ ?(?:bit|byte))\+? ?(\d{1,12}) ?(?:bits?|(bytes?))?\s*(?:[:：]|(?=["']))/;
const RANGE = /^(?:bits? )?\[?(\d{1,12})(?:\s*(?:[-–—~]|\.{2,3}|to|:(?=\d+\]))\s*(\d{1,12}))?\]?\s*(?:[:：]|(?=["']))/i;
const DEFAULT_BITS_PER_ROW = 32;
const MOST_BITS_PER_ROW = 1024;
const LONGEST_CHECKED = 2000;

interface Written extends Field {
  readonly line: Statement;
}

/** `next` is the bit after the field above. */
function readField(line: Statement, next: number, report: Report): Written | undefined {
  const [counted, count, bytes] = COUNT.exec(line.text) ?? [];
  const [ranged, from, to = from] = RANGE.exec(line.text) ?? [];
  const head = counted ?? ranged;
  if (!head) return void reportUnread(line, 'a field such as 0-15: "Source port" or +8: "Flags"', report);
  const bits = Number(count) * (bytes ? 8 : 1);
  if (bits === 0) return void report('mermaid-bad-value', line, 'A field has at least one bit.');
  const [first = 0, last = 0] = counted ? [next, next + bits - 1] : [Number(from), Number(to)].sort((a, b) => a - b);
  const name = partOf(line, head.length, /["'][,;]$/.test(line.text) ? -1 : undefined);
  const field = { first, last, name: nameOf(name), line };
  const place = counted ? `+${bits}` : rangeOf(field, '-');
  const meant = `${place}: ${inQuotes(name.text).replace(/\\"$/, '#92;"')}`;
  if (!counted && first !== Number(from)) {
    reportRewrite(report, 'chart-order', 'The range runs from its high bit to its low one', line, meant);
  } else if (line.text.length < LONGEST_CHECKED && !STRICT.test(line.text)) {
    const bare = !/^["']/.test(name.text);
    const cause = bare
      ? `${quoted(name.text)} is not in quotes`
      : `${quoted(line.text)} is not bits, a colon and a name`;
    reportRewrite(report, bare ? 'chart-unquoted' : 'chart-punctuation', cause, line, meant);
  }
  return field;
}

/** A register is often listed from its high bits down. */
function inOrder(fields: readonly Written[], report: Report): Written[] {
  const sorted = fields.toSorted((a, b) => a.first - b.first);
  const edits = fields.flatMap(({ line }, at) => {
    const field = sorted[at];
    if (!field || field.line === line) return [];
    return rewrite(line, field.line.text.replace(COUNT, `${rangeOf(field, '-')}:`));
  });
  reportFlaw(report, 'chart-order', 'The fields are not in the order of their bits', 'List them from bit 0 up.', edits);
  return sorted;
}

/** Leaves out a field that overlaps another, and fills each gap with one that has no name. */
function contiguous(sorted: readonly Written[], report: Report): Field[] {
  const fields: Field[] = [];
  let claimed = 0;
  for (const field of sorted) {
    const previous = fields.at(-1);
    const next = previous ? previous.last + 1 : 0;
    const { first, last, line } = field;
    if (previous && first < next) {
      const cause = `Bit ${first} is already in the field ${rangeOf(previous, '-')}.`;
      report('mermaid-bad-value', line, `${cause} A range includes both its ends, so the next free bit is ${next}.`);
    } else if (first > next) {
      const gap = { first: next, last: first - 1, name: [] };
      const filler = `${rangeOf(gap, '-')}: ""`;
      const edits = first > claimed ? [editAt(line, 0, `${filler}\n${' '.repeat(line.indent)}`)] : [];
      const cause = `No field holds ${first - next > 1 ? 'bits' : 'bit'} ${rangeOf(gap, '-')}`;
      reportFlaw(report, 'chart-order', cause, `Add ${filler} above it.`, edits);
      fields.push(gap, field);
    } else fields.push(field);
    claimed = Math.max(claimed, last + 1);
  }
  return fields;
}

export function parsePacket(source: DiagramSource, report: Report): Packet {
  let title: Label | undefined;
  const written: Written[] = [];
  for (const line of linesOf(source)) {
    const command = readCommand(line, ['title'], report);
    if (command) title = laterTitle(title, nameOf(command.rest), line, report);
    const field = command ? undefined : readField(line, (written.at(-1)?.last ?? -1) + 1, report);
    if (field) checkLimit('nodes', written.push(field), line);
  }
  const asked = Number(setting(source.config, 'packet', 'bitsPerRow') ?? DEFAULT_BITS_PER_ROW);
  const usable = Number.isInteger(asked) && asked >= 1 && asked <= MOST_BITS_PER_ROW;
  if (!usable) report('mermaid-ignored', source.header, `bitsPerRow is a whole number up to ${MOST_BITS_PER_ROW}.`);
  return {
    title,
    fields: contiguous(inOrder(written, report), report),
    bitsPerRow: usable ? asked : DEFAULT_BITS_PER_ROW,
    showBits: setting(source.config, 'packet', 'showBits') !== false,
  };
}
