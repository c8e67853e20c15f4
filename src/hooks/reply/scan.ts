// Cuts a streaming reply into text to pass on and blocks to draw. A block is held back until its end has come.
import { type Container, continueIn, indentOf, openIn, spaced } from './containers.ts';
import { closesCode, codeOpener, endBodiless, followDirective, type Nesting, opensDirective } from './fences.ts';

/** A `mermaid` fence or a directive. */
export interface Block {
  readonly kind: 'mermaid' | 'markdown';
  /** Its lines, exactly as they came. */
  written: string;
  /** What there is to draw, without the markers of its containers. */
  source: string;
  /** What stands before it on its first line, such as a list item's marker. */
  readonly lead: string;
  /** The spaces before its opener, inside its containers. */
  readonly indent: number;
  readonly containers: readonly Container[];
}

/** Each piece's `written`, joined, is the reply. */
export type Piece = { readonly kind: 'prose' | 'verbatim'; readonly written: string } | Block;

/** All that one batch of lines leaves for the next. It is plain data, since each batch has a process of its own. */
export interface Scan {
  containers: readonly Container[];
  inParagraph: boolean;
  /** The marker of the open code fence. */
  code?: string | undefined;
  held?: Block | undefined;
  nesting: Nesting;
}

const CODE_INDENT = 4;
const ENDS_PARAGRAPH = /^ {0,3}(?:#{1,6}(?: |$)|([-*_=])(?: *\1){2,} *$|$)/;

export function freshScan(): Scan {
  return { containers: [], inParagraph: false, nesting: { open: [] } };
}

/** Gives up the held block. One that was cut off is not drawn, since half a diagram would pass for the whole. */
function release(scan: Scan, isWhole: boolean): Piece[] {
  const { held } = scan;
  Object.assign(scan, { held: undefined, code: undefined, nesting: { open: [] } });
  if (!held) return [];
  // The parser tells whether a directive is closed, and one with no body needs no closer.
  return [isWhole || held.kind === 'markdown' ? held : { kind: 'verbatim', written: held.written }];
}

function hold(block: Block, written: string, text: string | undefined): void {
  block.written += written;
  if (text !== undefined) block.source += `${text.slice(Math.min(block.indent, indentOf(text)))}\n`;
}

function readCode(scan: Scan, marker: string, written: string, text: string): Piece[] {
  const { held } = scan;
  const isCloser = closesCode(text, marker);
  if (held) hold(held, written, isCloser ? undefined : text);
  const released = isCloser ? release(scan, true) : [];
  return held ? released : [{ kind: 'verbatim', written }];
}

function readDirective(scan: Scan, block: Block, written: string, text: string): Piece[] {
  hold(block, written, text);
  followDirective(scan.nesting, text);
  return scan.nesting.open.length === 0 ? release(scan, true) : [];
}

/** A line that is in no code fence or directive. */
function readOutside(scan: Scan, written: string, line: string): Piece[] {
  const { kept, rest: inside } = continueIn(scan.containers, line);
  const { opened, rest } = openIn(inside);
  const indent = indentOf(rest);
  const fence = codeOpener(rest);
  const isDirective = indent < CODE_INDENT && opensDirective(rest);
  const isText = !fence && !isDirective && !ENDS_PARAGRAPH.test(rest.trimEnd());
  // Text goes on with a paragraph however it is indented, and keeps that paragraph's containers open.
  if (isText && scan.inParagraph && opened.length === 0) return [{ kind: 'prose', written }];
  const containers = [...scan.containers.slice(0, kept), ...opened];
  Object.assign(scan, { containers, inParagraph: isText && indent < CODE_INDENT, code: fence?.marker });
  if (!isDirective && fence?.language !== 'mermaid') {
    return [{ kind: fence || indent >= CODE_INDENT ? 'verbatim' : 'prose', written }];
  }
  const place = { lead: line.slice(0, line.length - rest.length), indent, containers };
  scan.held = { kind: fence ? 'mermaid' : 'markdown', written: fence ? written : '', source: '', ...place };
  return fence ? [] : readDirective(scan, scan.held, written, rest);
}

function readLine(scan: Scan, written: string): Piece[] {
  const line = spaced(written);
  const { code, held, containers, nesting } = scan;
  const { kept, rest } = continueIn(containers, line);
  if (kept === containers.length) {
    if (code) return readCode(scan, code, written, rest);
    endBodiless(nesting, rest);
    if (held && nesting.open.length > 0) return readDirective(scan, held, written, rest);
  }
  return [...release(scan, false), ...readOutside(scan, written, line)];
}

/** Reads a batch of lines, moves `scan` on, and gives what is ready to be shown. */
export function scanBatch(scan: Scan, batch: string, isLast: boolean): Piece[] {
  const pieces = (batch.match(/[^\n]*\n|[^\n]+/g) ?? []).flatMap((written) => readLine(scan, written));
  return isLast ? [...pieces, ...release(scan, false)] : pieces;
}
