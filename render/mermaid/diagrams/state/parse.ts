import { replacement } from '../../../diagnostics/diagnostic.ts';
import type { Graph, NodeShape } from '../../graph/model.ts';
import { Blocks } from '../../graph/parse/blocks.ts';
import { GraphBuilder, type GroupDraft, type NodeDraft } from '../../graph/parse/builder.ts';
import { reportPunctuation } from '../../graph/parse/punctuation.ts';
import {
  classRule,
  clickRule,
  commonRules,
  END,
  linkStyleRule,
  type Parts,
  pattern,
  REST,
  type Rule,
  readByRules,
  styleRules,
} from '../../graph/parse/rules.ts';
import { Scanner } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel, plainLabel, unquote } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import type { Statement } from '../../source/statement.ts';

const ID = String.raw`(?:[^\s:;{}"<>%=-]|<[\w,]{1,100}>|[-=](?![-=>]|\.-)){1,500}`;
const CLASS = String.raw`(?:[^\S\n]{0,20}:::[\w-]{0,200}\w)?`;
const STATE = `(?:${ID}|"[^"\\n]{1,500}")${CLASS}`;

const MARKS = new Map<string | undefined, NodeShape>([
  ['choice', 'choice'],
  ['fork', 'fork'],
  ['join', 'fork'],
]);

/** What a mark becomes when it has a description to show. */
const DESCRIBED: Partial<Record<NodeShape, NodeShape>> = {
  choice: 'diamond',
  fork: 'rounded',
  'state-start': 'rounded',
  'state-end': 'rounded',
};

/** The inside of a composite state. */
interface Composite {
  readonly group: GroupDraft;
  /** The concurrent region being read, once a `--` has been met. */
  region?: string;
}

function textOf(written: string): Label {
  return parseLabel(written.replace(/^([^#&]*);$/, '$1'));
}

class StateDiagram {
  readonly graph: GraphBuilder;
  readonly #scanner: Scanner;
  readonly #report: Report;
  readonly #blocks: Blocks<Composite>;
  readonly #descriptions = new Map<string, Label[]>();
  /** The ids of each scope's start and end. */
  readonly #terminals = { start: new Map<string | undefined, string>(), end: new Map<string | undefined, string>() };
  readonly #subjects = new Map<NodeDraft, string>();

  constructor(scanner: Scanner, report: Report) {
    this.graph = new GraphBuilder('rounded', report);
    this.#scanner = scanner;
    this.#report = report;
    this.#blocks = new Blocks('}', report);
  }

  rules(): Rule[] {
    return [
      [pattern`\}`, (_, at) => this.#blocks.close(at)],
      [pattern`--+(?=\s)`, (_, at) => this.#divide(at)],
      [
        pattern`(?<from>${STATE}) (?<arrow>-{1,9}>>?|==?>|-\.->) (?<to>${STATE})(?: :(?<text>${REST})|${END}|(?=\h${STATE} -->))`,
        (parts, at) => this.#addTransition(parts, at),
      ],
      [
        pattern`state\h(?!\w+\h(?!as\h)\w[^\n:]{0,200}\{)(?:"(?<text>[^"]{0,5000})" as\h)?(?<name>${STATE})(?:\has\h"(?<after>[^"\n]*)")?(?: (?:<<|\[\[)(?<kind>\w{1,40})(?:>>|\]\]))?(?:(?<brace>\s{0,200}\{)| :(?<more>${REST}))?`,
        (parts, at) => this.#declare(parts, at),
      ],
      [
        pattern`[Nn]ote\h(?<side>left|right)\hof\h(?<name>${ID})(?: :(?<text>${REST}))?`,
        (parts, at) => this.#addNote(parts, at),
      ],
      [
        pattern`[Nn]ote\h"(?<text>[^"]{0,5000})" as\h(?<name>${ID})`,
        ({ text = '', name = '' }, at) =>
          Object.assign(this.#mention(name, at), { shape: 'note', label: parseLabel(text) }),
      ],
      [pattern`hide\hempty\hdescription|scale\h\d+\hwidth|#[^\n]*`, () => {}],
      ...commonRules(this.graph, () => this.#scope),
      ...styleRules(this.graph),
      linkStyleRule(this.graph),
      classRule(this.graph),
      clickRule(this.graph),
      [pattern`(?<name>${STATE}) :(?!::)(?<text>${REST})`, (parts, at) => this.#declare(parts, at)],
      // Mermaid reads bare words as states, several to a line.
      [
        pattern`(?![Nn]ote\h|[^\n:;]{0,200}(?:-->|\{))(?<name>${ID}${CLASS})(?= (?:[\n;}]|%%)|\h[^\s:{<=-])`,
        (parts, at) => this.#declare(parts, at),
      ],
    ];
  }

  finish(source: DiagramSource): Graph {
    const { nodes, groups } = this.graph;
    this.#blocks.closeAll(source);
    for (const [id, [first = [], ...others]] of this.#descriptions) {
      const group = groups.get(id);
      const node = nodes.get(id);
      if (group) group.label = [...first, ...others.flat()];
      else if (node)
        Object.assign(node, {
          shape: DESCRIBED[node.shape] ?? node.shape,
          label: first,
          compartments: [others.map((d) => [d])],
        });
    }
    for (const group of groups.values()) group.parent = nodes.get(group.id)?.parent ?? group.parent;
    for (const [note, subject] of this.#subjects) note.parent = nodes.get(subject)?.parent;
    return this.graph.build();
  }

  get #scope(): string | undefined {
    const composite = this.#blocks.innermost;
    return composite?.region ?? composite?.group.id;
  }

  /** Mermaid's rule: a state belongs to the last composite state that mentions it. */
  #mention(written: string, at: Statement): NodeDraft {
    const [name = '', style] = written.split(/\s*:::(?=[\w-]+$)/);
    const node = this.graph.node(unquote(name), at);
    if (style) this.graph.styles.assign([node.id], [style]);
    if (!this.#blocks.some(({ group }) => group.id === node.id)) node.parent = this.#scope ?? node.parent;
    return node;
  }

  #end(written: string, role: 'start' | 'end', at: Statement): string {
    if (!written.startsWith('[*]')) return this.#mention(written, at).id;
    const known = this.#terminals[role];
    const stem = `_${role}`;
    const id = known.get(this.#scope) ?? (this.graph.nodes.has(stem) ? this.graph.freshId(stem) : stem);
    known.set(this.#scope, id);
    Object.assign(this.#mention(id + written.slice('[*]'.length), at), { shape: `state-${role}`, label: [] });
    return id;
  }

  #addTransition({ from = '', arrow = '', to = '', text = '' }: Parts, at: Statement): void {
    if (arrow !== '-->') {
      const place = { line: at.line, column: at.column + at.text.indexOf(arrow, from.length) };
      const fix = replacement('Write "-->".', place, arrow.length, '-->');
      this.#report('graph-bad-arrow', place, `Mermaid itself would refuse "${arrow}" in a state diagram.`, fix);
    }
    this.#reportSemicolon(text, at);
    const source = { id: this.#end(from, 'start', at), head: 'none' } as const;
    const target = { id: this.#end(to, 'end', at), head: 'arrow' } as const;
    this.graph.edge({ source, target, label: textOf(text), style: 'solid', length: 1 }, at);
  }

  #reportSemicolon(text: string, at: Statement): void {
    const offset = text.replace(/[#&]\w+;/g, ({ length }) => ' '.repeat(length)).search(/;(?= *\S)/);
    if (offset < 0) return;
    const place = { line: at.line, column: at.column + at.text.length - text.length + offset };
    const message = 'Mermaid itself would end the text at this semicolon, and take the words after it for states.';
    this.#report('mermaid-misread', place, message, replacement('Write it as #59;.', place, 1, '#59;'));
  }

  #declare({ name = '', text, after, more, kind, brace }: Parts, at: Statement): void {
    const node = this.graph.node(this.#end(name, 'start', at), at);
    if (text && at.text.endsWith(text)) this.#reportSemicolon(text, at);
    for (const description of [text, after, more].map((written) => textOf(written ?? ''))) {
      const known = this.#descriptions.get(node.id) ?? [];
      if (description.length === 0) continue;
      known.push(description);
      this.#descriptions.set(node.id, known);
    }
    const mark = MARKS.get(kind?.toLowerCase());
    if (mark) Object.assign(node, { shape: mark, label: [] });
    else if (kind) node.stereotype = [...plainLabel(kind)];
    if (brace) this.#blocks.open({ group: this.graph.group(node.id, 'state', at) }, at);
  }

  #addNote({ side, name = '', text }: Parts, at: Statement): void {
    const subject = name === '[*]' ? this.#end(name, 'start', at) : this.graph.node(name, at).id;
    if (text) reportPunctuation(at, text, /:/g, this.#report);
    const label = text === undefined ? this.#readNoteBody(at) : textOf(text);
    const node = this.graph.node(subject, at);
    node.parent ??= this.graph.groups.has(subject) ? undefined : this.#scope;
    this.#subjects.set(this.graph.note(label, subject, at, side === 'left'), subject);
  }

  #readNoteBody(opener: Statement): Label {
    const scanner = this.#scanner;
    const end = Math.min(scanner.find('\nend note'), scanner.text.length - 1);
    const body = scanner.token(scanner.at, end);
    scanner.at = end;
    if (!scanner.match(/\nend note/y)) {
      const fix = scanner.fix('Add "end note" where the note ends.', { start: end, end }, '\nend note');
      this.#report('mermaid-unclosed-block', opener, 'This note is never closed with "end note".', fix);
    }
    return parseLabel(body.text);
  }

  #addRegion(parent: string, at: Statement): string {
    const id = this.graph.freshId('region ');
    return Object.assign(this.graph.group(id, 'region', at), { parent, label: [] }).id;
  }

  /** At the first `--`, what the composite state holds so far becomes its first region. */
  #divide(at: Statement): void {
    const composite = this.#blocks.innermost;
    if (!composite) {
      const fix = replacement('Remove it.', at, at.text.length, '');
      this.#report('mermaid-stray-end', at, '"--" divides a composite state, and none is open here.', fix);
      return;
    }
    const { id } = composite.group;
    if (!composite.region) {
      const first = this.#addRegion(id, at);
      for (const node of this.graph.nodes.values()) if (node.parent === id) node.parent = first;
    }
    composite.region = this.#addRegion(id, at);
  }
}

export function parseState(source: DiagramSource, report: Report): Graph {
  const scanner = new Scanner([source.header, ...source.statements]);
  const diagram = new StateDiagram(scanner, report);
  const rules = diagram.rules();
  const expected = (): string => 'a state or a transition, such as Idle --> Busy : start';
  readByRules(scanner, { rules: () => rules, expected }, report);
  return diagram.finish(source);
}
