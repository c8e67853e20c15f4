import { editAt } from '../../../diagnostics/diagnostic.ts';
import { typoOf } from '../../../diagnostics/nearest.ts';
import type { Graph } from '../../graph/model.ts';
import { Blocks } from '../../graph/parse/blocks.ts';
import { GraphBuilder, type NodeDraft } from '../../graph/parse/builder.ts';
import { directionOf } from '../../graph/parse/direction.ts';
import { namesIn } from '../../graph/parse/styles.ts';
import type { Report } from '../../source/codes.ts';
import { labelText, parseLabel, plainLabel, unquote } from '../../source/label.ts';
import { inQuotes } from '../../source/quotes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle } from '../../source/replaced.ts';
import { partOf, quoted, reportUnread, rewrite, type Statement, withoutComment } from '../../source/statement.ts';
import { readStrayTitle } from '../../source/title.ts';
import { type Entry, readEntry, readText, reportRespelt, rowsOf } from './fields.ts';
import { KINDS, needsQuotes, RELATIONS, spelt } from './vocabulary.ts';

const OPENER = /^(\w+)\s+("[^"]+"|[^{}":]+?)\s*(?::::([\w, -]+?))?\s*\{$/d;
const FORWARD = /^("[^"]+"|[^"<>]*?[^"<>\s-])\s*-\s*([A-Za-z]\w*(?: \w+)?)\s*->\s*("[^"]+"|[^"<>;]+)$/d;
const BACKWARD = /^("[^"]+"|[^"<>]+?)\s*<-\s*([A-Za-z]\w*(?: \w+)?)\s*-\s*("[^"]+"|[^"<>;-][^"<>;]*)$/d;
const STYLE = /^(style|classDef|class)\s+((?:"[^"]+"|[^\s,]+)(?:\s*,\s*(?:"[^"]+"|[^\s,]+))*)\s+(.+)$/;
const LONGEST_LINE = 1000;

interface Declared {
  readonly node: NodeDraft;
  readonly entries: Entry[];
  readonly isElement: boolean;
}

interface Relation {
  readonly source: Statement;
  readonly target: Statement;
  readonly kind: string;
}

function partsOf(line: Statement, pattern: RegExp): (Statement | undefined)[] {
  const indices = line.text.length > LONGEST_LINE ? [] : (pattern.exec(line.text)?.indices ?? []);
  return indices.slice(1).map((range) => range && partOf(line, ...range));
}

/** One of `keywords`, forgiving a slip. Any other word is drawn as it stands. */
function readKeyword(part: Statement, keywords: readonly string[], report: Report): string | undefined {
  const exact = spelt(part.text, keywords);
  // "nonFunctionalRequirement" is three letters from its opposite, which is no slip.
  const meant = exact ?? typoOf(part.text.replace(/[_ ]/g, '').replace(/y$/, 'ies'), keywords);
  if (!meant)
    report(
      'mermaid-miswritten',
      part,
      `Mermaid itself would refuse ${quoted(part.text)}. Write one of: ${keywords.join(', ')}.`,
    );
  else if (!exact) reportRespelt(part, meant, report);
  return meant;
}

class Reader {
  readonly #graph: GraphBuilder;
  readonly #report: Report;
  readonly #open: Blocks<Declared>;
  readonly #declared: Declared[] = [];
  readonly #relations: Relation[] = [];

  constructor(report: Report) {
    this.#graph = new GraphBuilder('rectangle', report);
    this.#report = report;
    this.#open = new Blocks('}', report);
  }

  read(line: Statement, source: DiagramSource): void {
    const open = this.#open.innermost;
    const entry = open && readEntry(line, open.isElement, this.#report);
    if (open && entry) open.entries.push(entry);
    else if (line.text === '}') this.#open.close(line);
    else if (!this.#block(line) && !this.#relation(line) && !this.#setting(line, source)) {
      const expected = open
        ? 'a field such as text: "It floats", or }'
        : 'requirement name {, element name { or a - satisfies -> b';
      reportUnread(line, expected, this.#report);
    }
  }

  finish(source: DiagramSource): Graph {
    const graph = this.#graph;
    this.#open.closeAll(source);
    for (const { node, entries } of this.#declared) node.compartments = [rowsOf(entries)];
    const aliases = new Map<string, string>();
    for (const { node, entries } of this.#declared.toReversed()) {
      for (const { caption, value } of entries)
        if (caption === 'ID') aliases.set(labelText(value).toLowerCase(), node.id);
      aliases.set(node.id.toLowerCase(), node.id);
    }
    for (const { source, target, kind } of this.#relations) {
      // As in SysML, containment is a solid line marked at the container, and the others are dependencies.
      const contains = kind === 'contains';
      const from = { id: this.#resolve(source, aliases), head: contains ? 'circle' : 'none' } as const;
      const to = { id: this.#resolve(target, aliases), head: contains ? 'none' : 'arrow' } as const;
      graph.edge(
        { source: from, target: to, label: plainLabel(kind), style: contains ? 'solid' : 'dotted', length: 1 },
        source,
      );
    }
    return graph.build();
  }

  /** A relation should name a block. One that gives a requirement's id instead, or another letter case, is understood. */
  #resolve(part: Statement, aliases: ReadonlyMap<string, string>): string {
    const name = unquote(part.text);
    const meant = this.#graph.nodes.has(name) ? undefined : aliases.get(name.toLowerCase());
    if (meant) {
      const written = needsQuotes(meant) ? inQuotes(meant) : meant;
      const fix = { description: `Write ${quoted(meant)}.`, edits: [rewrite(part, written)] };
      this.#report('graph-undeclared', part, `No block is named ${quoted(name)}. It is read as ${quoted(meant)}.`, fix);
      return meant;
    }
    const id = readText(part, this.#report);
    if (!this.#graph.nodes.has(id))
      this.#report(
        'graph-undeclared',
        part,
        `Mermaid itself would refuse ${quoted(id)}, which no requirement or element declares.`,
      );
    return this.#graph.node(id, part).id;
  }

  /** Blocks do not nest, so a statement that belongs outside ends the open one. */
  #leaveBlock(line: Statement): void {
    if (!this.#open.innermost) return;
    this.#open.close(line);
    const fix = { description: 'Add "}" above this line.', edits: [editAt(line, 0, `}\n${' '.repeat(line.indent)}`)] };
    this.#report('mermaid-unclosed-block', line, 'The block above is not closed with "}".', fix);
  }

  #block(line: Statement): boolean {
    const [keyword, name, classes] = partsOf(line, OPENER);
    if (!keyword || !name) return false;
    this.#leaveBlock(line);
    const kind = readKeyword(keyword, Object.keys(KINDS), this.#report);
    const text = readText(name, this.#report);
    const taken = this.#graph.nodes.has(text);
    if (taken)
      this.#report(
        'mermaid-misread',
        name,
        `${quoted(text)} names an earlier block too, so Mermaid itself would drop this one.`,
      );
    const node = this.#graph.node(taken ? this.#graph.freshId(`${text} `) : text, line);
    const isElement = kind ? kind === 'element' : !/requirement|constraint/i.test(keyword.text);
    Object.assign(node, {
      label: parseLabel(text, name.text.startsWith('"')),
      shape: isElement ? 'rectangle' : 'rounded',
      stereotype: plainLabel(KINDS[kind ?? ''] ?? keyword.text),
    });
    if (classes) this.#graph.styles.assign([node.id], namesIn(classes.text));
    const declared = { node, entries: [], isElement };
    this.#declared.push(declared);
    this.#open.open(declared, line);
    return true;
  }

  #relation(line: Statement): boolean {
    const forward = partsOf(line, FORWARD);
    const [source, keyword, target] = forward.length > 0 ? forward : partsOf(line, BACKWARD).reverse();
    if (!source || !keyword || !target) return false;
    this.#leaveBlock(line);
    this.#relations.push({ source, target, kind: readKeyword(keyword, RELATIONS, this.#report) ?? keyword.text });
    return true;
  }

  #setting(line: Statement, source: DiagramSource): boolean {
    const graph = this.#graph;
    const { styles } = graph;
    const direction = directionOf(/^direction\s+(\w\w)$/i.exec(line.text)?.[1] ?? '');
    const [, keyword, list = '', rest = ''] = STYLE.exec(line.text) ?? [];
    const [, name, classes = ''] = /^("[^"]+"|[^:"]+):::([\w, -]+)$/.exec(line.text) ?? [];
    const names = (list.match(/"[^"]+"|[^\s,]+/g) ?? []).map(unquote);
    const title = readStrayTitle(line, source, this.#report);
    if (title) graph.title = laterTitle(graph.title, title, line, this.#report);
    else if (direction) graph.direction = direction;
    else if (keyword === 'class') styles.assign(names, namesIn(rest.replace(/;$/, '')));
    else if (keyword) styles.declare(keyword === 'style' ? styles.nodeStyles : styles.classDefs, names, rest, line);
    else if (name) styles.assign([unquote(name)], namesIn(classes));
    return (title ?? direction ?? keyword ?? name) !== undefined;
  }
}

export function parseRequirements(source: DiagramSource, report: Report): Graph {
  const reader = new Reader(report);
  for (const line of [source.header, ...source.statements].map(withoutComment)) {
    if (line.text && !/^[#%]/.test(line.text)) reader.read(line, source);
  }
  return reader.finish(source);
}
