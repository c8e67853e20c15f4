// Turns what stands for a node into its id, forgiving keywords, several words and quoted text.
import type { Edit } from '../../../diagnostics/diagnostic.ts';
import type { Scanner, Token } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { labelText, unquote } from '../../source/label.ts';
import { quoted } from '../../source/statement.ts';
import { holdsSymbol } from './characters.ts';
import type { FlowStatement, Subgraph } from './statements.ts';
import type { Vertex } from './vertex.ts';

/** Mermaid takes these for keywords even at the start of `end-user`. */
export const RESERVED =
  /^(?:end|graph|flowchart|subgraph|style|class|classDef|linkStyle|interpolate|_self|_blank|_top|_parent)\b/;
/** These are keywords only before white space, so `call[Text]` is a node. */
const RESERVED_ALONE = /(?:call|click|href)\s/y;
const MAY_BE_RESERVED = new RegExp(`${RESERVED.source}|^(?:call|click|href)`);

export class Names {
  readonly #scanner: Scanner;
  readonly #report: Report;
  /** Few diagrams have any, and only they need to look a node up by its label. */
  readonly #hasPhrases: boolean;
  readonly #taken = new Set<string>();
  readonly #byLabel = new Map<string, string>();
  readonly #subgraphs = new Map<Subgraph, string>();

  constructor(scanner: Scanner, statements: readonly FlowStatement[], report: Report) {
    this.#scanner = scanner;
    this.#report = report;
    const vertices: Vertex[] = [];
    for (const statement of statements)
      if (statement.kind === 'chain') for (const vertex of statement.vertices) vertices.push(vertex);
    const named = vertices.filter(({ name }) => !isPhrase(name.text));
    this.#hasPhrases = named.length < vertices.length;
    for (const { name, label } of named) {
      this.#taken.add(name.text);
      if (label && this.#hasPhrases) this.#byLabel.set(labelText(label), name.text);
    }
    this.#nameSubgraphs(statements);
    if (vertices.some(({ name }) => MAY_BE_RESERVED.test(name.text))) this.#reportReserved(vertices, statements);
  }

  /** An id like `stem` that no node or subgraph has. */
  unused(stem: string): string {
    const safe = stem.replace(/[^\p{L}\d]+/gu, '_').replace(RESERVED, '$&Node') || 'node';
    let id = safe;
    for (let count = this.#taken.size; this.#taken.has(id); count++) id = `${safe}_${count}`;
    this.#taken.add(id);
    return id;
  }

  ofSubgraph(subgraph: Subgraph): string {
    return this.#subgraphs.get(subgraph) ?? subgraph.name.text;
  }

  /** A phrase means the node or subgraph that has it as its label, or else a new node. */
  ofVertex({ name, label }: Vertex): { id: string; phrase?: string } {
    if (!this.#hasPhrases || !isPhrase(name.text)) return { id: name.text };
    const phrase = unquote(name.text);
    const known = this.#byLabel.get(phrase) ?? (this.#taken.has(phrase) ? phrase : undefined);
    const id = known ?? this.unused(phrase);
    this.#byLabel.set(phrase, id);
    const written = known || label ? id : `${id}["${phrase}"]`;
    const fix = isPhrase(id) ? undefined : this.#scanner.fix(`Write ${written}.`, name, written);
    const message = `Mermaid itself would refuse ${quoted(phrase)} as an id. It is read as the node ${quoted(id)}.`;
    this.#report('graph-spaced-id', this.#scanner.position(name.start), message, fix);
    return known ? { id } : { id, phrase };
  }

  /** Mermaid numbers subgraphs as they close, and names by that number those whose title cannot be an id. */
  #nameSubgraphs(statements: readonly FlowStatement[]): void {
    const open: Subgraph[] = [];
    const closed: Subgraph[] = [];
    for (const statement of statements) {
      if (statement.kind === 'subgraph') open.push(statement);
      if (statement.kind === 'end') closed.push(...open.splice(-1));
    }
    for (const [count, subgraph] of closed.concat(open.reverse()).entries()) {
      const written = unquote(subgraph.name.text);
      const id = written && (subgraph.title || !/\s/.test(written)) ? written : `subGraph${count}`;
      const label = labelText(subgraph.label);
      this.#subgraphs.set(subgraph, id);
      this.#taken.add(id);
      if (!this.#byLabel.has(label)) this.#byLabel.set(label, id);
    }
  }

  #reportReserved(vertices: readonly Vertex[], statements: readonly FlowStatement[]): void {
    const uses = new Map<string, { mentions: Vertex[]; styled: Token[] }>();
    const alone = new Set(
      vertices.filter(({ name }) => this.#scanner.peek(RESERVED_ALONE, name.start)).map(({ name }) => name.text),
    );
    const isReserved = ({ name: { text } }: Vertex): boolean =>
      (RESERVED.test(text) || alone.has(text)) && !isPhrase(text);
    for (const vertex of vertices.filter(isReserved)) {
      const use = uses.get(vertex.name.text) ?? { mentions: [], styled: [] };
      use.mentions.push(vertex);
      uses.set(vertex.name.text, use);
    }
    const subjects = statements.flatMap((each) =>
      each.kind === 'style' || each.kind === 'class' ? each.subjects : [],
    );
    const subgraphs = [...this.#subgraphs.keys()].filter(({ title }) => title).map(({ name }) => name);
    for (const subject of [...subjects, ...subgraphs]) uses.get(subject.text)?.styled.push(subject);
    for (const [word, { mentions, styled }] of uses) {
      const id = this.unused(alone.has(word) ? `${word}Node` : word);
      const labelled = mentions.some(({ label }) => label) || subgraphs.some(({ text }) => text === word);
      const bare = labelled ? undefined : mentions.find(({ shape }) => !shape)?.name;
      const rename = (name: Token): Edit => this.#scanner.edit(name, name === bare ? `${id}["${word}"]` : id);
      const tokens = [...mentions.map(({ name }) => name), ...styled];
      const at = this.#scanner.position(tokens[0]?.start);
      const edits = tokens.sort((a, b) => a.start - b.start).map(rename);
      const message = `Mermaid itself would take the id ${quoted(word)} for a keyword, and refuse or misread it.`;
      this.#report('graph-reserved-id', at, message, { description: `Rename the node to ${id}.`, edits });
    }
  }
}

function isPhrase(name: string): boolean {
  return /[\s"=^]/.test(name) || holdsSymbol(name);
}
