import { checkLimit } from '../../../diagnostics/limits.ts';
import { linesOf } from '../../chart/statements.ts';
import type { GraphEdge } from '../../graph/model.ts';
import { Blocks } from '../../graph/parse/blocks.ts';
import { Scanner } from '../../graph/parse/scanner.ts';
import { namesIn, Styles } from '../../graph/parse/styles.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, labelText, parseLabel, unquote } from '../../source/label.ts';
import { inQuotes } from '../../source/quotes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle } from '../../source/replaced.ts';
import { quoted, reportUnread } from '../../source/statement.ts';
import { readStrayTitle } from '../../source/title.ts';
import { blockOf, type Draft, draftOf } from './draft.ts';
import { readBlockLink, readLabelAfter } from './link.ts';
import { type Mention, readMention } from './mention.ts';
import type { BlockDiagram } from './model.ts';
import { reportHyphens } from './rename.ts';

const EXPECTED = 'blocks such as a["Label"]:2, space, columns 3, block:id … end, or a --> b';
const COLUMNS = /columns(?:[^\S\n]+|[^\S\n]*([:=])[^\S\n]*)(\d{1,9}|auto)\b/y;
const SPACE = /space(?::(\d{1,9}))?(?![^\s;])/y;
const STYLE = /(classDef|style|linkStyle|class)[^\S\n]+([^\s,]+(?:, ?[^\s,]+){0,2000})[^\S\n]+([^\n]*)/y;
const SUBGRAPH = /subgraph[^\S\n]+(?:(\w+) ?\[([^\n]*)\]|([^\n]+))(?=\n)/y;

class Reader {
  readonly #scanner: Scanner;
  readonly #report: Report;
  readonly #root: Draft;
  readonly #open: Blocks<Draft>;
  readonly #styles: Styles;
  readonly #named = new Map<string, Draft>();
  readonly #edges: GraphEdge[] = [];
  #count = 0;

  constructor(scanner: Scanner, report: Report) {
    this.#scanner = scanner;
    this.#report = report;
    this.#root = draftOf('', 'grid', scanner.position());
    this.#open = new Blocks('end', report);
    this.#styles = new Styles(report);
  }

  /** Reads one statement, of the many that a line may hold. Returns whether it could. */
  statement(): boolean {
    const scanner = this.#scanner;
    const start = scanner.at;
    const at = scanner.position();
    const mend = (message: string, text: string): void =>
      this.#report(
        'mermaid-miswritten',
        at,
        message,
        scanner.fix(text.trim() ? `Write ${quoted(text)}.` : 'Remove it.', { start, end: scanner.at }, text),
      );
    const [columns, sign, count] = scanner.match(COLUMNS) ?? [];
    if (columns) {
      // As in Mermaid, the first such statement holds for the whole grid.
      (this.#open.innermost ?? this.#root).columns ??= Number(count) || Number.POSITIVE_INFINITY;
      if (sign) mend(`Mermaid itself would not read "${sign}" after "columns".`, `columns ${count}`);
      return true;
    }
    const [space, span = 1] = scanner.match(SPACE) ?? [];
    const [subgraph, id, bracketed, bare = ''] = (!space && scanner.match(SUBGRAPH)) || [];
    if (space) this.#add(draftOf('', 'space', at, Math.max(1, Number(span))));
    else if (subgraph) {
      const name = id ?? (/^\w+$/.test(bare) ? bare : `g${at.line}`);
      mend('A block diagram has no "subgraph".', `block:${name}[${inQuotes(bracketed ?? bare)}]`);
      this.#openGrid(name, start).label = parseLabel(unquote(bracketed ?? bare));
    } else if (scanner.skip(/;/y))
      mend('Mermaid itself would take ";" for a block, or for a part of an id.', scanner.sees(/\s/y) ? '' : ' ');
    else if (scanner.skip(/end(?![^\s;])/y)) this.#open.close(at);
    else if (scanner.skip(/direction[^\S\n]+(?:T[BD]|BT|LR|RL)(?=\n)/y)) {
      const fix = scanner.fix('Make it a comment.', { start, end: start }, '%% ');
      this.#report('mermaid-ignored', at, 'A block diagram has no direction. "columns" says where its rows end.', fix);
    } else return this.#style() || this.#grid() || this.#chain();
    return true;
  }

  finish(source: DiagramSource): Pick<BlockDiagram, 'root' | 'edges'> {
    this.#open.closeAll(source);
    reportHyphens(this.#named, this.#scanner, this.#report);
    const edges = this.#edges.map((edge, at) => ({ ...edge, look: this.#styles.edgeLook(at, undefined) }));
    return { root: blockOf(this.#root, this.#styles, this.#report), edges };
  }

  #add(draft: Draft): Draft {
    checkLimit('nodes', ++this.#count, draft.at);
    (this.#open.innermost ?? this.#root).members.push(draft);
    if (draft.id) this.#named.set(draft.id, draft);
    return draft;
  }

  #style(): boolean {
    const at = this.#scanner.position();
    const [, keyword, list = '', rest = ''] = this.#scanner.match(STYLE) ?? [];
    const styles = this.#styles;
    const names = namesIn(list);
    if (keyword === 'class') styles.assign(names, namesIn(rest.replace(/;$/, '')));
    else if (keyword === 'linkStyle') {
      styles.declare(styles.linkStyles, list === 'default' ? [list] : names.map(Number), rest, at);
      this.#report('mermaid-miswritten', at, 'Mermaid itself would refuse "linkStyle" in a block diagram.');
    } else if (keyword) styles.declare(keyword === 'style' ? styles.nodeStyles : styles.classDefs, names, rest, at);
    return keyword !== undefined;
  }

  #openGrid(id: string, start: number): Draft {
    const opener = this.#scanner.statement(this.#scanner.token(start, this.#scanner.at));
    const known = this.#named.get(id);
    // A box that only an edge has named so far was this grid all along.
    if (known?.kind === 'box' && !known.labelled) known.span = 0;
    const taken = known !== undefined && known.span > 0;
    if (taken)
      this.#report(
        'graph-id-reused',
        opener,
        `${quoted(id)} already names a block, which edges and styles go on meaning.`,
      );
    const grid = this.#add(draftOf(taken ? '' : id, 'grid', opener));
    this.#open.open(grid, opener);
    return grid;
  }

  #grid(): boolean {
    const scanner = this.#scanner;
    const start = scanner.at;
    const opener = scanner.take(/block(?:: ?|(?![^\s;[]))/y);
    if (!opener) return false;
    if (scanner.sees(/\[/y) && opener.text === 'block') {
      const fix = scanner.fix('Add the colon.', opener, 'block:');
      this.#report(
        'mermaid-miswritten',
        scanner.position(start),
        'Mermaid itself would refuse a label straight after "block".',
        fix,
      );
    }
    const mention = scanner.sees(/[\s;]/y) ? undefined : readMention(scanner, this.#report);
    const grid = this.#openGrid(mention?.name.text ?? '', start);
    if (mention) this.#apply(grid, mention);
    return true;
  }

  #apply(draft: Draft, { name, label, shape, points, span, className }: Mention): void {
    const at = this.#scanner.position(name.start);
    if (label && draft.labelled && labelText(label) !== labelText(draft.label)) {
      const message = `${quoted(draft.id)} is one block, so this label replaces ${quoted(labelText(draft.label))}. Give each block its own id.`;
      this.#report('mermaid-misread', at, message);
    }
    if (label) Object.assign(draft, { label, labelled: true });
    if (label && draft.kind !== 'grid')
      Object.assign(draft, { kind: points ? 'arrow' : 'box', shape: shape ?? 'rectangle', points: points ?? [] });
    checkLimit('nodes', span ?? 1, at);
    draft.span = span ?? draft.span;
    if (!className) return;
    const names = [className.text.slice(':::'.length)];
    this.#styles.assign([draft.id], names);
    const message = `Mermaid itself would refuse ":::" here. Write ${quoted(`class ${draft.id} ${names[0]}`)} on a line of its own.`;
    this.#report('mermaid-miswritten', this.#scanner.position(className.start), message);
  }

  /** A block stands where it is first mentioned, be that in an edge. */
  #mention(): Draft | undefined {
    const mention = readMention(this.#scanner, this.#report);
    if (!mention) return undefined;
    const at = this.#scanner.position(mention.name.start);
    const id = mention.name.text || `b${at.line}_${at.column}`;
    const draft = this.#named.get(id) ?? this.#add(draftOf(id, 'box', at));
    this.#apply(draft, mention);
    return draft;
  }

  #chain(): boolean {
    const scanner = this.#scanner;
    let source = this.#mention();
    for (let chained = false; source; chained = true) {
      const before = scanner.at;
      const link = readBlockLink(scanner, this.#report);
      if (!link) return true;
      if (chained) {
        const fix = scanner.fix('Start a new line for it.', { start: before, end: before }, `\n${source.id}`);
        this.#report(
          'mermaid-miswritten',
          scanner.position(link.start),
          'Mermaid itself would refuse a chain of edges in a block diagram.',
          fix,
        );
      }
      scanner.skipSpace();
      const target = this.#mention();
      if (!target) return false;
      const { tail, head, style } = link;
      const label = link.label.length > 0 ? link.label : readLabelAfter(scanner, link, this.#report);
      const edge = { source: { id: source.id, head: tail }, target: { id: target.id, head }, label, style, length: 1 };
      checkLimit('edges', this.#edges.push(edge), scanner.position(link.start));
      source = target;
    }
    return false;
  }
}

export function parseBlock(source: DiagramSource, report: Report): BlockDiagram {
  const { header, keyword } = source;
  let title: Label | undefined;
  const lines = linesOf(source).filter((line, at) => {
    // A label that touches the keyword is no block, and an id for it would become part of the keyword.
    if (line.line === header.line && line.column === header.indent + keyword.length + 1 && /^[[({"]/.test(line.text)) {
      reportUnread(line, EXPECTED, report);
      return false;
    }
    // Further down, or with brackets after it, "title" is a block.
    const stray = at < 2 && /^title:? (?:"[^"]*"|[^[\]"<>]+)$/.test(line.text) && readStrayTitle(line, source, report);
    if (stray) title = laterTitle(title, stray, line, report);
    return !stray;
  });
  const scanner = new Scanner(lines);
  const reader = new Reader(scanner, report);
  for (scanner.skip(/\s*/y); !scanner.done; scanner.skip(/\s*/y)) {
    const start = scanner.at;
    if (reader.statement()) continue;
    const rest = scanner.token(start, scanner.find('\n', start));
    reportUnread(scanner.statement(rest), EXPECTED, report);
    scanner.at = Math.max(scanner.at, rest.end);
  }
  return { title, ...reader.finish(source) };
}
