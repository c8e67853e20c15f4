// Reads a flowchart's statements. What they mean is worked out once all are known, in parse.ts.
import { checkLimit } from '../../../diagnostics/limits.ts';
import type { Direction } from '../../graph/model.ts';
import { directionOf } from '../../graph/parse/direction.ts';
import type { Scanner, Token } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel, unquote } from '../../source/label.ts';
import { reportUnread } from '../../source/statement.ts';
import { holdsSymbol } from './characters.ts';
import { LINK_START, type Link, readLink } from './link.ts';
import { mendText, readText } from './text.ts';
import { AFTER_VERTEX, readClasses, readMetadata, readVertex, type Vertex } from './vertex.ts';

/** `a & b --> c --> d`: there is a link between each two lists of nodes. */
export interface Chain {
  readonly kind: 'chain';
  readonly nodeLists: readonly (readonly Vertex[])[];
  /** Those of all the lists. */
  readonly vertices: readonly Vertex[];
  readonly links: readonly Link[];
}

export interface Subgraph {
  readonly kind: 'subgraph';
  /** All that follows the keyword, up to any bracket. */
  readonly name: Token;
  /** The title in brackets. */
  readonly title: Label | undefined;
  readonly label: Label;
  readonly classes: readonly Token[];
}

export interface StyleStatement {
  readonly kind: 'style' | 'classDef' | 'linkStyle' | 'class';
  readonly subjects: readonly Token[];
  readonly value: Token;
}

type Content =
  | Chain
  | Subgraph
  | StyleStatement
  | { readonly kind: 'direction'; readonly direction: Direction }
  | { readonly kind: 'title' | 'click'; readonly text: string }
  | { readonly kind: 'end' };

export type FlowStatement = Content & { readonly token: Token };

const TERMINATOR = /[^\S\n]*(?:[;\n]|%%[^\n]*|$)/y;
const KEYWORD = /(?:subgraph|end|direction|style|classDef|linkStyle|class|click)(?=[\s;])/y;
const SUBJECT = /[^\s,;]+/y;
/** A semicolon ends a style only where no further declaration follows it. */
const STYLE_VALUE = /(?:[^\n;%]|%(?!%)|;(?= ?[a-z-]{1,40} ?:(?!:))){1,5000}/y;
const CLICK = /(?:"[^"\n]*"|[^\n;]){1,5000}/y;
const SUBGRAPH_NAME =
  /"[^"]*"(?=[^\S\n]*(?:[[;\n]|%%|:::))|(?:[^\s[;%:@]|[^\S\n](?=\s{0,20}[^\s[;%])|%(?!%)|:(?!::)|@(?!\{)){0,2000}/y;
const HEADING = /title(?::[^\S\n]*|[^\S\n]+)(?![&:[({])([^\n]+)/y;
const LINKED = /--|==|-\.|~~~/;
/** A title without an id, or in quotes but not in brackets. */
const MISNAMED = /\[|\w+ "[^"\n]*"\n|"[^"\n]*" as \w+\n/y;
const TITLE = [{ open: '[', close: ']' }];
const EXAMPLE = 'a node or a link, such as a["Label"] -->|text| b';

function readNodeList(scanner: Scanner, report: Report): Vertex[] | undefined {
  const nodeList: Vertex[] = [];
  do {
    scanner.skip(/[^\S\n]*(?:\n(?!end\n|subgraph\s))?/y);
    const vertex = readVertex(scanner, report);
    if (!vertex) return undefined;
    checkLimit('nodes', nodeList.push(vertex));
  } while (scanner.skip(/[^\S\n]*&/y));
  return nodeList;
}

/** Reads the `: text` of `a --> b: text`, which is how other diagram types label a link. */
function withTrailingLabel(scanner: Scanner, link: Link, report: Report): Link {
  const trailing = link.label.length === 0 && scanner.take(/[^\S\n]*: [^\n;]+/y);
  if (!trailing) return link;
  const text = unquote(trailing.text.trim().slice(1));
  const barred = `|"${text.replaceAll('"', '#quot;')}"|`;
  const edits = [scanner.edit({ start: link.end, end: link.end }, barred), scanner.edit(trailing, '')];
  const message = 'Mermaid itself would refuse a label after a colon in a flowchart.';
  const fix = { description: 'Put the label between bars after the arrow.', edits };
  report('graph-bad-arrow', scanner.position(trailing.start), message, fix);
  return { ...link, label: parseLabel(text) };
}

function readChain(scanner: Scanner, report: Report): Chain | undefined {
  const first = readNodeList(scanner, report);
  if (!first) return undefined;
  const nodeLists = [first];
  const vertices = [...first];
  const links: Link[] = [];
  for (let link = readLink(scanner, report); link; link = readLink(scanner, report)) {
    const nodeList = readNodeList(scanner, report);
    if (!nodeList) return undefined;
    nodeLists.push(nodeList);
    for (const vertex of nodeList) vertices.push(vertex);
    checkLimit('edges', links.push(withTrailingLabel(scanner, link, report)));
  }
  const prose = links.length === 0 && first.some(({ name, label }) => !label && /\s/.test(name.text));
  return prose ? undefined : { kind: 'chain', nodeLists, vertices, links };
}

function readSubgraph(scanner: Scanner, report: Report): Subgraph | undefined {
  if (scanner.sees(MISNAMED)) return undefined;
  const name = scanner.take(SUBGRAPH_NAME) ?? scanner.token(scanner.at, scanner.at);
  scanner.skipSpace();
  const title = readText(scanner, TITLE, AFTER_VERTEX, report)?.label ?? readMetadata(scanner, report)?.label;
  const faulty = !title && (/[(){}|,<>=@~]/.test(name.text) || holdsSymbol(name.text)) && !/^"[^"]*"$/.test(name.text);
  const label = title ?? (faulty ? mendText(scanner, name, report) : parseLabel(unquote(name.text)));
  return { kind: 'subgraph', name, title, label, classes: readClasses(scanner) };
}

function readStyle(scanner: Scanner, kind: StyleStatement['kind']): StyleStatement | undefined {
  const subjects: Token[] = [];
  do {
    const subject = scanner.take(SUBJECT);
    if (!subject) return undefined;
    subjects.push(subject);
  } while (scanner.skip(/[^\S\n]*,[^\S\n]*/y));
  scanner.skip(/[^\S\n]+interpolate[^\S\n]+\w+/y);
  scanner.skipSpace();
  const value = scanner.take(STYLE_VALUE) ?? scanner.token(scanner.at, scanner.at);
  return value.text || kind === 'linkStyle' ? { kind, subjects, value } : undefined;
}

function readContent(scanner: Scanner, report: Report): Content | undefined {
  const heading = scanner.peek(HEADING)?.[1];
  if (heading && !LINKED.test(heading)) return scanner.match(HEADING) && { kind: 'title', text: unquote(heading) };
  const keyword = scanner.peek(KEYWORD)?.[0];
  const after = scanner.at + (keyword?.length ?? 0);
  if (!keyword || scanner.sees(LINK_START, after) || scanner.sees(/ +& /y, after)) return readChain(scanner, report);
  scanner.at = after;
  if (keyword === 'end') return scanner.sees(/ +subgraph *\n/y) ? undefined : { kind: keyword };
  scanner.skipSpace();
  if (keyword === 'subgraph') return readSubgraph(scanner, report);
  if (keyword === 'click') {
    const rest = scanner.take(CLICK);
    return rest && { kind: keyword, text: rest.text };
  }
  if (keyword !== 'direction') return readStyle(scanner, keyword as StyleStatement['kind']);
  const direction = directionOf(scanner.take(SUBJECT)?.text ?? '');
  return direction && { kind: keyword, direction };
}

/** A statement is taken whole or not at all, and only one that is taken reports how it was mended. */
export function readStatements(scanner: Scanner, report: Report): FlowStatement[] {
  const statements: FlowStatement[] = [];
  while (!scanner.done) {
    if (scanner.skip(TERMINATOR)) continue;
    scanner.skipSpace();
    const start = scanner.at;
    const mended: Parameters<Report>[] = [];
    const content = readContent(scanner, (...diagnostic) => mended.push(diagnostic));
    if (content && (content.kind === 'end' || scanner.sees(TERMINATOR))) {
      statements.push(Object.assign(content, { token: scanner.token(start, scanner.at) }));
      for (const diagnostic of mended) report(...diagnostic);
      continue;
    }
    // Every line that was consumed is reported, so that none is lost and none is read twice.
    const end = scanner.find('\n', Math.max(start, scanner.at - 1));
    for (scanner.at = start; scanner.at < end; scanner.at++) {
      const line = scanner.token(scanner.at, scanner.find('\n'));
      reportUnread(scanner.statement(line), EXAMPLE, report);
      scanner.at = line.end;
    }
  }
  return statements;
}
