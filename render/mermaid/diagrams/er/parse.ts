import { replacement } from '../../../diagnostics/diagnostic.ts';
import type { Graph, Head } from '../../graph/model.ts';
import { Blocks } from '../../graph/parse/blocks.ts';
import { GraphBuilder, type GroupDraft, type NodeDraft } from '../../graph/parse/builder.ts';
import { GENERIC, withAngleBrackets } from '../../graph/parse/generics.ts';
import {
  classRule,
  commonRules,
  END,
  type Grammar,
  type Parts,
  pattern,
  REST,
  type Rule,
  readByRules,
  styleRules,
} from '../../graph/parse/rules.ts';
import { Scanner } from '../../graph/parse/scanner.ts';
import { namesIn } from '../../graph/parse/styles.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel, plainLabel, unquote } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { quoted, type Statement } from '../../source/statement.ts';

const CARDINALITIES: readonly (readonly [Head, ...spellings: string[]])[] = [
  ['zero-or-one', '|o', 'o|', 'zero or one', 'one or zero'],
  ['one-or-more', '}|', '|{', 'one or more', 'one or many', 'many(1)', '1+'],
  ['zero-or-more', '}o', 'o{', 'zero or more', 'zero or many', 'many(0)', '0+', 'many'],
  ['exactly-one', '||', 'only one', 'one', '1'],
  ['diamond', 'u'],
];
/** Where one spelling starts another, the table has the longer first. */
const CARDINALITY = CARDINALITIES.flatMap(([, ...spellings]) => spellings)
  .map((spelling) => spelling.replace(/[^\w ]/g, '\\$&'))
  .join('|');
const LINE = String.raw`--|\.\.|\.-|-\.|(?<=\s)(?:optionally )?to(?=\s)`;

const ID = String.raw`(?:"[^"\n]{1,500}"|(?:[^\s"|{}[\]:;,%<>.-]|[-.](?![-.>])){1,500})`;
const ENTITY = String.raw`${ID}(?: ?\[(?:"[^"\n]{0,500}"|[^\]\n]{0,500})\])?(?: ?:::[\w,-]{1,200})?`;
const ENTITY_PARTS = /^("[^"]*"|[^[:]*)\s?(?:\[(.*)\])?\s?(?::::(.*))?$/s;
const WORD = String.raw`(?:\x60[^\x60\n]{1,200}\x60|[^\s"{}(~;]{1,200}${GENERIC}(?:\[\]|\?)?(?=\s)|(?:\([^()\n]{0,100}\)|~[^~\n]{1,100}~|[^\s"{}(~;]){1,200}~?)`;
const KEY = String.raw`[PFUpfu][Kk]\b`;

function caseless({ source, flags }: RegExp): RegExp {
  return new RegExp(source, `${flags}i`);
}

function headOf(written: string): Head {
  return CARDINALITIES.find(([, ...spellings]) => spellings.includes(written.toLowerCase()))?.[0] ?? 'none';
}

class ErDiagram implements Grammar {
  readonly strictEnd = /^(?!style |classDef |direction |title )/;
  readonly #graph: GraphBuilder;
  readonly #report: Report;
  readonly #blocks: Blocks<NodeDraft>;
  readonly #subgraphs: Blocks<GroupDraft>;
  readonly #outside: readonly Rule[];
  readonly #inside: readonly Rule[];

  constructor(report: Report) {
    this.#graph = new GraphBuilder('rectangle', report);
    this.#report = report;
    this.#blocks = new Blocks('}', report);
    this.#subgraphs = new Blocks('end', report);
    const close: Rule = [pattern`\}`, (_, at) => this.#blocks.close(at)];
    this.#outside = [
      close,
      [
        caseless(
          pattern`(?<from>${ENTITY}) (?<left>${CARDINALITY}) (?<line>${LINE}) (?<right>${CARDINALITY}) (?<to>${ENTITY})(?: :(?<text> "[^"]{0,5000}"| ${ID}(?=\h${ID} (?:${CARDINALITY}) (?:--|\.\.))|${REST})|${END})`,
        ),
        (parts, at) => this.#addRelationship(parts, at),
      ],
      [pattern`subgraph\h(?<name>[^\n[]{1,500})(?:\[(?<text>[^\n]{0,500})\])?`, (parts, at) => this.#open(parts, at)],
      [pattern`end${END}`, (_, at) => this.#subgraphs.close(at)],
      ...commonRules(this.#graph, () => this.#subgraphs.innermost?.id),
      ...styleRules(this.#graph),
      classRule(this.#graph),
      [
        pattern`(?<name>${ENTITY})\s{0,200}\{(?![o|]?[-.]{2})`,
        ({ name = '' }, at) => this.#blocks.open(this.#entity(name, at), at),
      ],
      [pattern`(?<name>${ENTITY})(?=(?:\h\w{1,100}){0,20}${END})`, ({ name = '' }, at) => this.#entity(name, at)],
    ];
    this.#inside = [
      close,
      [
        pattern`(?!//|--|#|[^\s"]{1,200}:\s)(?<type>${WORD})\h(?!${KEY} [\n",}])(?<name>${WORD})(?:\h(?<keys>${KEY}(?:(?: , |\h)${KEY}){0,5}))?(?: "(?<comment>[^"]{0,5000})")?(?=[\s;}])`,
        (parts, at) => this.#addAttribute(parts, at),
      ],
      [
        pattern`(?<=[\n{])(?<name>\w{1,200})(?:\h(?<keys>${KEY}(?: , ${KEY}){0,5}))?(?: "(?<comment>[^"\n]{0,5000})")?(?=\n)`,
        (parts, at) => {
          const cause = `${quoted(parts.name ?? '')} has no type before it, so Mermaid itself would refuse or misread it.`;
          this.#report('mermaid-miswritten', at, cause);
          this.#addAttribute(parts, at);
        },
      ],
    ];
  }

  rules(): readonly Rule[] {
    return this.#blocks.innermost ? this.#inside : this.#outside;
  }

  expected(): string {
    return this.#blocks.innermost
      ? 'an attribute with its type first, such as int id PK "comment"'
      : 'an entity or a relationship, such as SHELF ||--o{ BOOK : holds';
  }

  finish(source: DiagramSource): Graph {
    this.#blocks.closeAll(source);
    this.#subgraphs.closeAll(source);
    return this.#graph.build();
  }

  #open({ name = '', text = name }: Parts, at: Statement): void {
    const group = this.#graph.group(unquote(name), 'subgraph', at);
    group.label = parseLabel(unquote(text));
    group.parent ??= this.#subgraphs.innermost?.id;
    this.#subgraphs.open(group, at);
  }

  #entity(written: string, at: Statement): NodeDraft {
    const [, name = written, alias, classes] = ENTITY_PARTS.exec(written) ?? [];
    const id = unquote(name);
    const isNew = !this.#graph.nodes.has(id);
    const node = this.#graph.node(id, at);
    const labelOf = (text: string): Label => parseLabel(unquote(text), text.startsWith('"'));
    if (alias) this.#graph.label(node, labelOf(alias), at, 'first');
    else if (isNew) node.label = labelOf(name);
    node.parent ??= this.#subgraphs.innermost?.id;
    if (classes) this.#graph.styles.assign([id], namesIn(classes));
    return node;
  }

  #addRelationship({ from = '', left = '', line = '', right = '', to = '', text }: Parts, at: Statement): void {
    const source = { id: this.#entity(from, at).id, head: headOf(left) };
    const target = { id: this.#entity(to, at).id, head: headOf(right) };
    const written = text?.trim() ?? '';
    const label = written.replace(/^([^#&]*);$/, '$1');
    if (text === undefined || (!label.includes('"') && !/^[\w*.\u0080-\uffff-]+$/.test(label))) {
      const place = { line: at.line, column: at.column + at.text.trimEnd().length - written.length };
      const fix = replacement(
        'Give the label in double quotes.',
        place,
        written.length,
        text === undefined ? ' : ""' : `"${label}"`,
      );
      const message = label
        ? `Without quotes, Mermaid does not take all of ${quoted(label)} for the label.`
        : 'Mermaid itself would refuse a relationship without a label.';
      this.#report('graph-unquoted-label', place, message, fix);
    }
    const style = line === '--' || line.toLowerCase() === 'to' ? 'solid' : 'dotted';
    this.#graph.edge({ source, target, label: parseLabel(unquote(label)), style, length: 1 }, at);
  }

  #addAttribute({ type = '', name = '', keys = '', comment = '' }: Parts, at: Statement): void {
    const entity = this.#blocks.innermost;
    if (!entity) return;
    const listed = namesIn(keys).join(', ');
    if (/\w\s+\w/.test(keys)) {
      const place = { line: at.line, column: at.column + at.text.indexOf(keys, type.length + name.length) };
      const fix = replacement(`Write "${listed}".`, place, keys.length, listed);
      this.#report('graph-key-list', place, 'Mermaid itself would refuse keys without commas between them.', fix);
    }
    const words = [type, name].map((word) => parseLabel(withAngleBrackets(word.replaceAll('`', ''))));
    entity.compartments ??= [[]];
    entity.compartments[0]?.push([...words, plainLabel(listed), parseLabel(comment)]);
  }
}

export function parseEr(source: DiagramSource, report: Report): Graph {
  const diagram = new ErDiagram(report);
  readByRules(new Scanner([source.header, ...source.statements]), diagram, report);
  return diagram.finish(source);
}
