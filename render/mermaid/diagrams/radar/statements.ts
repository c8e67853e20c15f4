// A radar chart's statements may share a line, and a curve may run over several.

import { checkLimit } from '../../../diagnostics/limits.ts';
import { nameOf, reportFlaw } from '../../chart/flaws.ts';
import { linesOf } from '../../chart/statements.ts';
import { Scanner, type Token } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel } from '../../source/label.ts';
import { withoutQuotes } from '../../source/quotes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle, reportReplaced } from '../../source/replaced.ts';
import { partOf, quoted, reportUnread, type Statement } from '../../source/statement.ts';

/** An axis or a curve as it is named. */
export interface Named {
  readonly written: Statement;
  /** Empty where there is only a quoted label. */
  readonly id: string;
  /** With its quotes, if it has any. */
  readonly label: string | undefined;
}

export interface Entry {
  readonly axis: Statement | undefined;
  readonly amount: Statement;
}

export interface WrittenCurve extends Named {
  readonly entries: readonly Entry[];
}

export interface Statements {
  title: Label | undefined;
  readonly axes: Named[];
  readonly curves: WrittenCurve[];

  readonly options: Map<string, Statement>;
}

const EXPECTED = 'axis a["Speed"], b["Range"] or curve x["Bike"]{3, 5}, or max, min, ticks or graticule';
const KEYWORD = /(title|axis|axes|curve|showLegend|graticule|ticks|max|min)(?:[ \t]{0,20}[:=]|(?=[\s"[]))[ \t]*/iy;
const SPELLINGS = ['title', 'axis', 'curve', 'showLegend', 'graticule', 'ticks', 'max', 'min'];
/** An id runs on over spaces, but not into the next statement. */
const NAME =
  /((?:[^\s"'“[\]{}(),;:=]| (?! ?(?:(?:axis|curve) \w|(?:max|min|ticks) \d|graticule |showLegend ))){0,200})(?:\[ ?("(?:[^"\\\n]|\\.){0,2000}"|'[^'\n]{0,2000}'|(?![-\d., ]{1,2000}\](?! ?\{))[^\]\n]{0,2000}) ?\]|("[^"\n]{0,2000}"|'[^'\n]{0,2000}'|“[^”\n]{0,2000}”))?/y;
const OPENER = /\s{0,20}[:=]?\s{0,20}[{[(]|[ \t]{0,20}[:=]/y;
const COMMA = /[ \t]*[,，、][ \t]*/y;
const ENTRY = /^("[^"]*"|[^:]*?)\s*(?:[:=]\s*|\s)(\S+)$/d;
const LONGEST_ENTRY = 300;

class Reader {
  readonly read: Statements = { title: undefined, axes: [], curves: [], options: new Map() };
  readonly #scanner: Scanner;
  readonly #report: Report;

  constructor(scanner: Scanner, report: Report) {
    this.#scanner = scanner;
    this.#report = report;
  }

  /** Reads one statement. Returns whether it could. */
  statement(): boolean {
    const scanner = this.#scanner;
    const start = scanner.at;
    const [whole, word = ''] = scanner.match(KEYWORD) ?? [];
    if (!whole) return false;
    const keyword = SPELLINGS.find((one) => one.toLowerCase() === word.toLowerCase()) ?? 'axis';
    if (whole.trimEnd() !== keyword)
      this.#mend(scanner.token(start, scanner.at), `${keyword} `, `${quoted(whole.trim())} stands for "${keyword}"`);
    if (keyword === 'axis') return this.#axes();
    if (keyword === 'curve') return this.#list(() => this.#curve());
    const value = scanner.take(keyword === 'title' ? /[^\n]*/y : /[^\s,;]+(?:,\d{3})*/y);
    if (value) this.#set(keyword, scanner.statement(value));
    if (keyword !== 'title') scanner.skip(COMMA);
    return value !== undefined;
  }

  #set(keyword: string, value: Statement): void {
    const { read } = this;
    if (keyword === 'title') {
      read.title = laterTitle(read.title, nameOf(value), value, this.#report);
      return;
    }
    const earlier = read.options.get(keyword);
    if (earlier) reportReplaced(`The option ${keyword}`, nameOf(earlier), nameOf(value), value, this.#report);
    read.options.set(keyword, value);
  }

  #mend(token: Token, text: string, cause: string): void {
    const remedy = text.trim() ? `Write ${quoted(text.trim())}.` : 'Remove it.';
    reportFlaw(this.#report, 'chart-punctuation', cause, remedy, [this.#scanner.edit(token, text)]);
  }

  #list(readItem: () => boolean): boolean {
    const scanner = this.#scanner;
    while (readItem()) {
      const comma = scanner.take(COMMA);
      if (!comma) return true;
      if (!scanner.skip(/\n/y)) continue;
      const ended = scanner.done || scanner.sees(KEYWORD);
      this.#mend(ended ? comma : scanner.token(comma.start, scanner.at), ended ? '' : ', ', 'The line ends in a comma');
      if (ended) return true;
    }
    return false;
  }

  #name(): Named | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const [, id = '', bracketed, bare] = scanner.match(NAME) ?? [];
    const written = partOf(scanner.statement(scanner.token(start, scanner.at)), 0);
    return written.text ? { written, id: id.trim(), label: bracketed?.trim() ?? bare } : undefined;
  }

  #axes(): boolean {
    const scanner = this.#scanner;
    const list = scanner.peek(/\[([^[\]\n]*,[^[\]\n]*)\](?=\n)/y);
    if (list) {
      const edits = [scanner.at, scanner.at + list[0].length - 1].map((at) =>
        scanner.edit({ start: at, end: at + 1 }, ''),
      );
      reportFlaw(this.#report, 'chart-punctuation', 'The axes stand in brackets', 'Remove them.', edits);
      scanner.at++;
    }
    const read = this.#list(() => {
      const axis = this.#name();
      if (axis) checkLimit('nodes', this.read.axes.push(axis), axis.written);
      return axis !== undefined;
    });
    return read && (!list || scanner.skip(/\s*\]/y));
  }

  #curve(): boolean {
    const scanner = this.#scanner;
    const name = this.#name();
    const opener = scanner.take(OPENER);
    if (!name || !opener) return false;
    const closer = { '{': '}', '[': ']', '(': ')' }[opener.text.slice(-1)];
    const close = scanner.find(closer ?? '\n');
    const unclosed = !closer || close >= scanner.text.length || close > scanner.find('\ncurve ');
    const body = scanner.token(scanner.at, unclosed ? scanner.find('\n') : close);
    scanner.at = body.end + (unclosed ? 0 : 1);
    const pieces = Array.from(body.text.matchAll(/(?:"[^"]*"|[^,，\n])+/g), ({ 0: text, index }) =>
      partOf(scanner.statement({ ...body, start: body.start + index, text }), 0),
    ).filter(({ text }) => text);
    const commas = body.text.replace(/"[^"]*"/g, '').split(',').length - 1;
    if (unclosed || !/^[ \t]*\{$/.test(opener.text) || commas !== pieces.length - 1) {
      const meant = `{${pieces.map(({ text }) => text).join(', ')}}`;
      if (pieces.length === 0) return false;
      this.#mend(
        scanner.token(opener.start, scanner.at),
        meant,
        'The values are not in braces, with a comma between each two',
      );
    }
    checkLimit('nodes', this.read.curves.push({ ...name, entries: pieces.map(entryOf) }), name.written);
    return true;
  }
}

function entryOf(piece: Statement): Entry {
  const bare = /^[-+$€£.\d]/.test(piece.text) && !piece.text.includes(':');
  const [, axis, amount] =
    (bare || piece.text.length > LONGEST_ENTRY ? undefined : ENTRY.exec(piece.text)?.indices) ?? [];
  return axis && amount
    ? { axis: partOf(piece, ...axis), amount: partOf(piece, ...amount) }
    : { axis: undefined, amount: piece };
}

export function labelOf({ id, label = id }: Named): Label {
  return parseLabel(withoutQuotes(label).replaceAll('\\"', '"'));
}

export function readStatements(source: DiagramSource, report: Report): Statements {
  const scanner = new Scanner(linesOf(source));
  const reader = new Reader(scanner, report);
  scanner.skip(/:/y);
  for (scanner.skip(/\s*/y); !scanner.done; scanner.skip(/\s*/y)) {
    const start = scanner.at;
    const semicolon = scanner.take(/;/y);
    if (semicolon)
      reportFlaw(report, 'chart-punctuation', 'The statement ends in ";"', 'Remove it.', [
        scanner.edit(semicolon, scanner.sees(/\n/y) ? '' : ' '),
      ]);
    if (semicolon || reader.statement()) continue;
    const rest = scanner.token(start, scanner.find('\n', start));
    reportUnread(scanner.statement(rest), EXPECTED, report);
    scanner.at = Math.max(scanner.at, rest.end);
  }
  return reader.read;
}
