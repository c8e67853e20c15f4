import type { EdgeStyle, Head } from '../../graph/model.ts';
import type { Range, Scanner } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel, unquote } from '../../source/label.ts';
import { quoted } from '../../source/statement.ts';
import { mendText, readText } from './text.ts';

export interface Link extends Range {
  readonly id: string | undefined;
  readonly tail: Head;
  readonly head: Head;
  readonly style: EdgeStyle;
  readonly length: number;
  readonly label: Label;
}

const HEADS: Readonly<Record<string, Head>> = { '<': 'arrow', '>': 'arrow', o: 'circle', x: 'cross' };
const MAX_LENGTH = 10;

/** A link may start on the next line, unless it could be taken for a node there. */
const LEAD = /[^\S\n]*(?:\n(?=<?(?:--|==|-\.|~~~)))?(?:([^\s"@[\](){}]{1,200})@(?=[xo<]?[-=.~]))?/y;
const NO_LINK = /\n[\w%]/y;
const WHOLE = /([xo<]?)(--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?|~~~+)(?!>)/y;
const OPENING = /([xo<]?)(--|==|-\.)(?!>)/y;
const CLOSINGS = {
  '--': { needle: '--', pattern: /--+[-xo>]/y, refused: /"/ },
  '==': { needle: '==', pattern: /==+[=xo>]/y, refused: /["=]/ },
  '-.': { needle: '.-', pattern: /-?\.+-[xo>]?/y, refused: /[".]/ },
} as const;
const STRING = /\s*"[^"]*"/y;
/** The arrows of other diagram types and of prose. */
const FOREIGN = /(<?)(--?>>?|=>|-?\.{1,2}-?>|[→⟶➔➜]|[–—]-?>|--(?=\s))/y;
const BARS = [{ open: '|', close: '|' }];
const AFTER_BARS = /[^\S\n]*[^\s|]/y;

/** Where a link of any form starts. */
export const LINK_START =
  /[^\S\n]*(?:[\w-]{1,200}@)?(?:[xo<]?(?:--|==|-\.|\.{1,9}-)|~~~|<?->|=>|\.\.>|[→⟶➔➜]|[–—]-?>)/y;

type Arrow = Omit<Link, 'id' | keyof Range>;

function arrowOf(tail: string, line: string, label: Label = []): Arrow {
  const dots = line.includes('.') ? line.split('.').length - 1 : 0;
  const style = line.startsWith('~') ? 'invisible' : line.startsWith('=') ? 'thick' : dots > 0 ? 'dotted' : 'solid';
  const length = Math.min(dots || line.length - 2, MAX_LENGTH);
  return { tail: HEADS[tail] ?? 'none', head: HEADS[line.slice(-1)] ?? 'none', style, length, label };
}

function readWhole(scanner: Scanner, report: Report): Arrow | undefined {
  const [, tail = '', line] = scanner.match(WHOLE) ?? [];
  if (!line) return undefined;
  const letter = line.slice(-1);
  const rest = letter === 'o' || letter === 'x' ? scanner.peek(/[a-z]{2,40}/y)?.[0] : undefined;
  if (rest) {
    const reading = `The "${letter}" of "${letter}${rest}" is read as the head of the link and "${rest}" as the node`;
    report(
      'mermaid-misread',
      scanner.position(scanner.at - 1),
      `${reading}, as in Mermaid. Put a space after the link.`,
    );
  }
  return arrowOf(tail, line);
}

/** Reads the form `-- text -->`. */
function readAroundText(scanner: Scanner, report: Report): Arrow | undefined {
  const [whole, tail = '', opening] = scanner.peek(OPENING) ?? [];
  if (!whole) return undefined;
  const { needle, pattern, refused } = CLOSINGS[opening as keyof typeof CLOSINGS];
  const start = scanner.at + whole.length;
  const afterString = start + (scanner.peek(STRING, start)?.[0].length ?? 0);
  let end = scanner.find(needle, afterString);
  while (needle === '.-' && end > afterString && /[.-]/.test(scanner.text.charAt(end - 1))) {
    if (scanner.text[--end] === '-') break;
  }
  const line = scanner.peek(pattern, end)?.[0];
  if (!line) return undefined;
  scanner.at = end + line.length;
  const text = scanner.token(start, end);
  const bare = scanner.text.slice(afterString, end);
  const runsOn = bare.trim().includes('\n');
  if (runsOn) {
    const message = `${quoted(whole)} opens a label, which runs on to the link of a later line. A whole link is "-->" or "---".`;
    report('mermaid-misread', scanner.position(start - whole.length), message);
  }
  const faulty = refused.test(bare) && !text.text.includes('\n');
  return arrowOf(tail, line, faulty ? mendText(scanner, text, report) : parseLabel(unquote(text.text)));
}

function readForeign(scanner: Scanner, report: Report): Arrow | undefined {
  const start = scanner.at;
  const [whole, tail = '', line = ''] = scanner.match(FOREIGN) ?? [];
  if (!whole) return undefined;
  const meant = line === '--' ? '---' : line === '=>' ? '==>' : line.includes('.') ? '-.->' : '-->';
  // `a <-- b` points one way only, which no link of Mermaid does.
  if (tail && line === '--') return undefined;
  const fix = scanner.fix(`Write "${tail}${meant}".`, { start, end: scanner.at }, tail + meant);
  const message = `Mermaid itself would refuse ${quoted(whole)} in a flowchart. It is read as "${tail}${meant}".`;
  report('graph-bad-arrow', scanner.position(start), message, fix);
  return arrowOf(tail, meant);
}

function readBarred(scanner: Scanner, report: Report): Label | undefined {
  const label = readText(scanner, BARS, AFTER_BARS, report)?.label;
  const surplus = label && scanner.take(/>/y);
  if (surplus) {
    const message = 'Mermaid itself would refuse ">" after the label of a link.';
    report('graph-bad-arrow', scanner.position(surplus.start), message, scanner.fix('Remove it.', surplus, ''));
  }
  return label;
}

/** Reads a link with its label, or stays put where there is none. */
export function readLink(scanner: Scanner, report: Report): Link | undefined {
  if (scanner.sees(NO_LINK)) return undefined;
  const before = scanner.at;
  const id = scanner.match(LEAD)?.[1];
  const start = scanner.at;
  const arrow = readWhole(scanner, report) ?? readAroundText(scanner, report) ?? readForeign(scanner, report);
  if (!arrow) {
    scanner.at = before;
    return undefined;
  }
  const end = scanner.at;
  scanner.skipSpace();
  const { tail, head, style, length } = arrow;
  return { tail, head, style, length, label: arrow.label.concat(readBarred(scanner, report) ?? []), id, start, end };
}
