// One mention of a block: its id, then its label in the brackets of a shape or an arrow, then its span.

import type { NodeShape, Side } from '../../graph/model.ts';
import type { Scanner, Token } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel, unquote } from '../../source/label.ts';
import { inQuotes } from '../../source/quotes.ts';
import { quoted } from '../../source/statement.ts';
import { BRACKETS } from '../flowchart/shapes.ts';
import { readText } from '../flowchart/text.ts';

export interface Mention {
  /** Its text is empty where a label stands alone. */
  readonly name: Token;
  readonly label: Label | undefined;
  readonly shape: NodeShape | undefined;
  readonly points: readonly Side[] | undefined;
  readonly span: number | undefined;
  readonly className: Token | undefined;
}

type Face = Pick<Mention, 'label' | 'shape' | 'points'>;

const ID = /(?:[^\s([\]){}<>:：="~;|→-]|-(?=[\p{L}\p{N}_])|~(?!~)){0,500}/uy;
const SPAN = /[^\S\n]*[:：] ?\d{1,9}(?![^\s;[({<>=-])/y;
const ARROW = /<\[ ?("[^"]{0,2000}"|[^\]\n]{0,2000}) ?\]>(?:\s*\(([^()\n]{0,100})\))?/y;
const OPENER = /[^\S\n]*(?=[[({>]|<\[)/y;
const STRING = /"[^"\n]{1,2000}"/y;
const AFTER_LABEL = /[\s;:=~<-]/y;
const POINTS: Readonly<Record<string, readonly Side[]>> = {
  up: ['top'],
  right: ['right'],
  down: ['bottom'],
  left: ['left'],
  x: ['left', 'right'],
  y: ['top', 'bottom'],
};

/** Mermaid takes a label only in double quotes, and never an empty one. */
function labelIn(scanner: Scanner, token: Token, report: Report): Label {
  const text = token.text.trim();
  const meant = /^(?:""|)$/.test(text) ? '" "' : inQuotes(text);
  if (!/^"[^"]+"$/.test(text)) {
    const fix = scanner.fix(
      `Write ${meant.length > 40 ? 'it in double quotes' : quoted(meant).slice(1, -1)}.`,
      token,
      meant,
    );
    report(
      'graph-unquoted-label',
      scanner.position(token.start),
      `Mermaid itself would refuse ${quoted(text)} without one pair of quotes around it.`,
      fix,
    );
  }
  return parseLabel(unquote(meant));
}

function readArrow(scanner: Scanner, report: Report): Face | undefined {
  const start = scanner.at;
  const [whole, text = '', list] = scanner.match(ARROW) ?? [];
  if (!whole) return undefined;
  const words = list?.split(/[\s,]+/).filter(Boolean) ?? [];
  const known = words
    .map((word) => word.toLowerCase().replace('top', 'up').replace('bottom', 'down'))
    .filter((word) => Object.hasOwn(POINTS, word));
  if (known.length < words.length) {
    scanner.at = start;
    return undefined;
  }
  if (known.length === 0 || known.join() !== words.join()) {
    const meant = `(${known.join(', ') || 'right'})`;
    const place = { start: start + whole.lastIndexOf(']>') + 2, end: scanner.at };
    const message =
      'Mermaid itself would refuse an arrow that does not end in (up), (down), (left), (right), (x) or (y).';
    report('mermaid-miswritten', scanner.position(start), message, scanner.fix(`Write "${meant}".`, place, meant));
  }
  const from = start + whole.indexOf(text, 2);
  const points = known.length > 0 ? known.flatMap((word) => POINTS[word] ?? []) : POINTS.right;
  return { label: labelIn(scanner, scanner.token(from, from + text.length), report), shape: undefined, points };
}

function readFace(scanner: Scanner, report: Report): Face | undefined {
  const before = scanner.at;
  if (!scanner.skip(OPENER)) return undefined;
  const arrow = readArrow(scanner, report);
  if (arrow) return arrow;
  const start = scanner.at;
  // A flowchart's rules for quotes are looser, so its reader only finds the label's end.
  const pair = readText(scanner, BRACKETS, AFTER_LABEL, () => {})?.pair;
  if (!pair) {
    scanner.at = before;
    return undefined;
  }
  const label = labelIn(scanner, scanner.token(start + pair.open.length, scanner.at - pair.close.length), report);
  return { label, shape: pair.shape, points: undefined };
}

/** Reads a mention, or stays put where there is none. */
export function readMention(scanner: Scanner, report: Report): Mention | undefined {
  const name = scanner.take(ID) ?? scanner.token(scanner.at, scanner.at);
  const string = name.text ? undefined : scanner.take(STRING);
  const early = name.text ? scanner.take(SPAN) : undefined;
  const face = string
    ? { label: parseLabel(unquote(string.text)), shape: undefined, points: undefined }
    : readFace(scanner, report);
  if (!name.text && !face) return undefined;
  if (!name.text) {
    const { line, column } = scanner.position(name.start);
    const touchesAnother = /[^\s:]/.test(scanner.text.charAt(name.start - 1));
    const id = `${touchesAnother ? ' ' : ''}b${line}_${column}`;
    const edit = string ? scanner.edit(string, `${id}[${string.text}]`) : scanner.edit(name, id);
    report('mermaid-miswritten', { line, column }, 'Mermaid itself would refuse a label with no id before it.', {
      description: 'Give it an id.',
      edits: [edit],
    });
  } else if (early && face) {
    const edits = [
      scanner.edit(early, ''),
      scanner.edit({ start: scanner.at, end: scanner.at }, early.text.replace(/\s/g, '')),
    ];
    report(
      'mermaid-miswritten',
      scanner.position(early.start),
      'Mermaid itself would refuse a span before the label.',
      { description: 'Move it after the label.', edits },
    );
  }
  const written = scanner.take(SPAN) ?? early;
  const span = written?.text.replace(/\D/g, '');
  if (written && written.text.trim() !== `:${span}`) {
    const message = `Mermaid itself would not read ${quoted(written.text.trim())} as a span.`;
    report(
      'mermaid-miswritten',
      scanner.position(written.start),
      message,
      scanner.fix(`Write ":${span}".`, written, `:${span}`),
    );
  }
  const className = scanner.take(/:::\w+/y);
  return {
    name,
    label: face?.label,
    shape: face?.shape,
    points: face?.points,
    span: span ? Math.max(1, Number(span)) : undefined,
    className,
  };
}
