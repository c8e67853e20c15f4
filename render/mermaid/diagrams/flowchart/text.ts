// The text between a node's brackets or a link's bars: as Mermaid reads it, and else as it was meant.

import type { Scanner, Token } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel } from '../../source/label.ts';
import { quoted } from '../../source/statement.ts';

interface Delimiters {
  readonly open: string;
  readonly close: string;
}

/** What is allowed: a quoted string, then text without brackets, bars or quotes. Either may span lines. */
const ALLOWED = /(?:\s*"([^"]*)")?([^[\](){}|"]*)/y;
const ALLOWED_SLANTED = /(?:\s*"([^"]*)")?([^[\](){}]*)/y;
/**
 * As in `"say "hi""`, which is a string, bare text and an empty string: valid, but shown without the inner quotes.
 * Space may stand before it only after the start of a link.
 */
const QUOTES_DROPPED = /(?:(?<=[-=.])\s*)?"(?!`)[^"]*(?<!\\)"[^[\](){}|"]*""\s*/y;
/** As in `a[|borders:lt|text]`. */
const PROPERTY = /\[(\|\w{1,40}:\w{1,40}\|)/y;
/** The first character of every delimiter. */
const OPENERS = '[({>|';
const OPENER_OF: Readonly<Record<string, string>> = { ']': '[', ')': '(', '}': '{' };
/** How far a faulty label is searched for its end. */
const LONGEST_SEARCH = 600;

function readAllowed(scanner: Scanner, { open, close }: Delimiters, report: Report): Label | undefined {
  const start = scanner.at + open.length + (scanner.peek(PROPERTY)?.[1]?.length ?? 0);
  const [whole = '', string = '', rest = ''] =
    scanner.peek(/[/\\]/.test(open) ? ALLOWED_SLANTED : ALLOWED, start) ?? [];
  // The pattern has taken the first character of a closer such as `/]` or `-)` as text.
  const overrun = /^[/\\-]/.test(close) ? 1 : 0;
  const end = start + whole.length - overrun;
  if (rest.length < overrun || !scanner.text.startsWith(close, end)) return undefined;
  scanner.at = end + close.length;
  const text = string + rest.slice(0, rest.length - overrun);
  // A backtick right after the quote opens markdown, which only another right before the quote may close.
  const refused = text === '' || (string.startsWith('`') && !/^`[^`]*`$/.test(string)) || /^\s+"/.test(whole);
  return refused ? mendText(scanner, scanner.token(start, end), report) : parseLabel(text);
}

/** The text up to the first closer on the line that `follower` follows, preferring one at which brackets balance. */
function findMeant(scanner: Scanner, { open, close }: Delimiters, follower: RegExp): Token | undefined {
  const start = scanner.at + open.length;
  const limit = Math.min(scanner.find('\n', start), start + LONGEST_SEARCH);
  const closer = close.replace(/^[/\\-]/, '').charAt(0);
  let unbalanced: Token | undefined;
  for (let at = start, depth = 0; at < limit; at++) {
    if (scanner.text.startsWith(close, at) && scanner.peek(follower, at + close.length)) {
      if (depth === 0) return scanner.token(start, at);
      unbalanced ??= scanner.token(start, at);
    }
    if (scanner.text[at] === OPENER_OF[closer]) depth++;
    else if (scanner.text[at] === closer && depth > 0) depth--;
    // An unmatched closer that the statement goes on after ends a label with a shorter opener, so this pair does not fit.
    else if (scanner.text[at] === close.at(-1) && scanner.peek(follower, at + 1)) break;
  }
  // With a link in it, the label has lost its own closer and run on to that of the next node.
  return unbalanced && /--[->]|==>|\.->/.test(unbalanced.text) ? undefined : unbalanced;
}

type Fault = readonly [code: Parameters<Report>[0], refused: string, remedy: string];

function faultOf(meant: string, ticked: boolean, isQuoted: boolean): Fault {
  const label = quoted(meant);
  if (meant.includes('"')) {
    return [
      'graph-quote-in-label',
      `or drop the quotes inside ${label}`,
      'Quote the label, and write each quote in it as #quot;.',
    ];
  }
  if (ticked) return ['graph-quote-in-label', `the backticks in ${label}`, 'Write each backtick as #96;.'];
  if (!meant) return ['graph-unquoted-label', 'an empty label', 'Write " " for it.'];
  if (isQuoted) return ['graph-unquoted-label', `the space before the quote of ${label}`, 'Remove it.'];
  return ['graph-unquoted-label', `${label} without quotes around it`, 'Put the label in double quotes.'];
}

/** Reads text that Mermaid would refuse or misread as the label that was meant, and reports how to write it. */
export function mendText(scanner: Scanner, token: Token, report: Report): Label {
  const written = token.text.trim().replace(/^\\"(.*)\\"$/, '"$1"');
  const isQuoted = /^"(?:.*"|[^"]*)$/s.test(written);
  const meant = (isQuoted ? written.replace(/^"|"$/g, '') : written).replaceAll('\\"', '"');
  const ticked = meant.startsWith('`') && !/^`[^`]*`$/.test(meant);
  const mended = (ticked ? meant.replaceAll('`', '#96;') : meant).replaceAll('"', '#quot;') || ' ';
  const [code, refused, remedy] = faultOf(meant, ticked, isQuoted && written.endsWith('"'));
  const fix = scanner.fix(remedy, token, `"${mended}"`);
  const at = scanner.position(token.start);
  if (scanner.peek(QUOTES_DROPPED, token.start)?.[0] === token.text) {
    report('mermaid-misread', at, `Mermaid itself would drop the quotes inside ${quoted(meant)}.`, fix);
  } else report(code, at, `Mermaid itself would refuse ${refused}.`, fix);
  return parseLabel(mended);
}

/** Reads a label between the first pair of delimiters that fits. `follower` matches what may follow the closer. */
export function readText<Pair extends Delimiters>(
  scanner: Scanner,
  pairs: readonly Pair[],
  follower: RegExp,
  report: Report,
): { label: Label; pair: Pair } | undefined {
  const next = scanner.text.charAt(scanner.at);
  if (!OPENERS.includes(next)) return undefined;
  const opened = pairs.filter(({ open }) => open[0] === next && scanner.text.startsWith(open, scanner.at));
  for (const pair of opened) {
    // Mermaid commits to the longest opener, so it refuses `[/path]`.
    const label = pair.open === opened[0]?.open && readAllowed(scanner, pair, report);
    if (label) return { label, pair };
  }
  for (const pair of opened) {
    const token = findMeant(scanner, pair, follower);
    if (!token) continue;
    scanner.at = token.end + pair.close.length;
    return { label: mendText(scanner, token, report), pair };
  }
  return undefined;
}
