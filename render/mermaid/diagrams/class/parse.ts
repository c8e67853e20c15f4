import { replacement } from '../../../diagnostics/diagnostic.ts';
import type { EdgeEnd, Graph, Head } from '../../graph/model.ts';
import { Blocks } from '../../graph/parse/blocks.ts';
import { GraphBuilder, type NodeDraft } from '../../graph/parse/builder.ts';
import { GENERIC, withAngleBrackets } from '../../graph/parse/generics.ts';
import { reportPunctuation } from '../../graph/parse/punctuation.ts';
import {
  clickRule,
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
import { setting } from '../../source/config.ts';
import { type Label, parseLabel, plainLabel, unquote } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { reportReplaced } from '../../source/replaced.ts';
import { quoted, type Statement } from '../../source/statement.ts';
import { parseMember } from './member.ts';
import { type Namespace, Namespaces } from './namespaces.ts';

const BARE = String.raw`(?:[^\s\x60~:;,{}[\]()<>"|*%.-]|-(?![->])|\.(?!\.)){1,500}`;
const ID = String.raw`(?:\x60[^\x60\n]{1,500}\x60|${BARE})`;
const TYPE_ARGUMENTS = String.raw`${GENERIC}|~[^~\n]{1,100}~|<\w[\w, <>?.[\]]{0,200}>`;
const NAME = String.raw`${ID}(?:${TYPE_ARGUMENTS})?(?::::[\w-]{0,200}\w)?`;
const ANNOTATION = String.raw`<<(?<annotation>[^<>\n]{1,200})>>`;
/** A member ends with its line, or at the brace that closes the class. */
const MEMBER = String.raw`(?:\{[^{}\n]{0,500}\}|(?![^\S\n]%%)[^}\n]){1,20000}`;

const HEADS: Readonly<Record<string, Head>> = {
  '<|': 'triangle',
  '|>': 'triangle',
  '<': 'arrow',
  '>': 'arrow',
  '*': 'diamond',
  o: 'hollow-diamond',
  '()': 'lollipop',
};

type Block = { readonly node: NodeDraft } | { readonly namespace: Namespace };

class ClassDiagram implements Grammar {
  readonly strictEnd = /^(?:\}|class [^{]*)$/;
  readonly #graph: GraphBuilder;
  readonly #report: Report;
  readonly #blocks: Blocks<Block>;
  readonly #namespaces: Namespaces;
  /** The nodes that are more than the name at the end of a lollipop. */
  readonly #classes = new Set<NodeDraft>();
  /** The first name with type arguments that each class was given. Mermaid shows that one. */
  readonly #genericNames = new Map<NodeDraft, Label>();
  readonly #titled = new Set<NodeDraft>();
  readonly #namespaceLabels = new Map<Namespace, Label>();
  readonly #outside: readonly Rule[];
  readonly #inside: readonly Rule[];

  constructor({ config }: DiagramSource, report: Report) {
    this.#graph = new GraphBuilder('rectangle', report);
    this.#report = report;
    this.#blocks = new Blocks('}', report);
    this.#namespaces = new Namespaces(setting(config, 'class', 'hierarchicalNamespaces') !== false);
    const close: Rule = [pattern`\}`, (_, at) => this.#blocks.close(at)];
    this.#outside = [close, ...this.#statementRules()];
    this.#inside = [close, [pattern`(?<text>${MEMBER})`, ({ text = '' }) => this.#addMember(this.#openClass, text)]];
  }

  rules(): readonly Rule[] {
    return this.#openClass ? this.#inside : this.#outside;
  }

  expected(): string {
    return 'a class, a member or a relation, such as Shape <|-- Circle : label';
  }

  finish(source: DiagramSource): Graph {
    this.#blocks.closeAll(source);
    for (const node of this.#graph.nodes.values()) {
      if (node.shape === 'rectangle' && !this.#classes.has(node)) node.shape = 'text';
    }
    this.#namespaces.addTo(this.#graph);
    return this.#graph.build();
  }

  get #openClass(): NodeDraft | undefined {
    const block = this.#blocks.innermost;
    return block && 'node' in block ? block.node : undefined;
  }

  get #openNamespace(): Namespace | undefined {
    const block = this.#blocks.innermost;
    return block && 'namespace' in block ? block.namespace : undefined;
  }

  #statementRules(): Rule[] {
    return [
      [
        pattern`(?<from>${NAME}) (?:"(?<near>[^"\n]{0,500})" )?(?<tail><\||[<*o]|\(\))?(?<line>-{2,9}|-(?=\|?>)|\.{2,9})(?<head>\|>|[>*]|o(?!\w)|\(\))? (?:"(?<far>[^"\n]{0,500})" )?(?<to>${NAME})(?: :(?<text>${REST})|${END})`,
        (parts, at) => this.#addRelation(parts, at),
      ],
      [
        pattern`class\h(?<name>${NAME})(?: \[ "(?<text>[^"]{0,5000})" \])?(?: :::(?<style>[\w-]{1,200}))?(?: ${ANNOTATION})?(?:(?<brace>\s{0,200}\{)|${END})`,
        (parts, at) => this.#declare(parts, at),
      ],
      [
        pattern`namespace\h(?<name>${ID})(?: \[ "(?<text>[^"]{0,5000})" \])?\s{0,200}\{`,
        (parts, at) => this.#addNamespace(parts, at),
      ],
      [
        pattern`(?<keyword>interface|enum|abstract(?:\hclass)?)\h(?<name>${NAME})(?:(?<brace> \{)|${END})`,
        (parts, at) => this.#declareByKeyword(parts, at),
      ],
      [pattern`${ANNOTATION} (?<name>${NAME})`, (parts, at) => this.#declare(parts, at)],
      [
        pattern`note\h(?:for\h(?<name>${NAME}) )?"(?<text>(?:\\"(?! \n)|[^"]){0,20000})"`,
        ({ name, text = '' }, at) => {
          const note = this.#graph.note(parseLabel(text.replaceAll('\\"', '"')), name && this.#class(name, at).id, at);
          this.#namespaces.place(note, this.#openNamespace);
        },
      ],
      [
        pattern`cssClass\h"(?<ids>[^"\n]*)" (?<names>[\w,-]{1,500})`,
        ({ ids = '', names = '' }) => this.#graph.styles.assign(namesIn(ids), namesIn(names)),
      ],
      ...commonRules(this.#graph),
      ...styleRules(this.#graph),
      clickRule(this.#graph),
      [
        pattern`(?<name>${NAME}) :(?!:)(?<text>${REST})`,
        ({ name = '', text = '' }, at) => {
          reportPunctuation(at, text, /:|;(?!$)/g, this.#report);
          this.#addMember(this.#class(name, at), text);
        },
      ],
      [pattern`(?<name>${NAME})${END}`, (parts, at) => this.#declare(parts, at)],
    ];
  }

  #mention(written: string, at: Statement): NodeDraft {
    const [, ticked, bare, generic, style] = /^(?:`([^`]*)`|([^~<:]*))(.*?)(?::::([\w-]+))?$/s.exec(written) ?? [];
    const node = this.#graph.node(ticked ?? bare ?? written, at);
    if (generic) this.#addTypeArguments(node, generic, at);
    if (style) this.#graph.styles.assign([node.id], [style]);
    return node;
  }

  #addTypeArguments(node: NodeDraft, written: string, at: Statement): void {
    const name = parseLabel(withAngleBrackets(node.id + written.replaceAll('<', '&lt;')));
    const first = this.#genericNames.get(node);
    if (first) {
      reportReplaced(`The generic name of ${quoted(node.id)}`, name, first, at, this.#report);
      return;
    }
    this.#genericNames.set(node, name);
    if (!this.#titled.has(node)) node.label = name;
    if (/^~[^~]*~$/.test(written)) return;
    const advice = `It takes one pair of tildes, or a label, as in class ${node.id}["…"].`;
    this.#report(
      'mermaid-miswritten',
      at,
      `Mermaid itself would refuse ${quoted(written)} in a class's name. ${advice}`,
    );
  }

  #class(written: string, at: Statement): NodeDraft {
    const node = this.#mention(written, at);
    this.#classes.add(node);
    return node;
  }

  #declare({ name = '', text, style, annotation, brace }: Parts, at: Statement): void {
    const node = this.#class(name, at);
    if (text !== undefined) {
      this.#graph.label(node, parseLabel(text), at);
      this.#titled.add(node);
    }
    if (style) this.#graph.styles.assign([node.id], [style]);
    if (annotation) this.#addMember(node, `<<${annotation}>>`);
    this.#namespaces.place(node, this.#openNamespace);
    if (brace) this.#blocks.open({ node }, at);
  }

  #declareByKeyword({ keyword = '', name = '', brace = '' }: Parts, at: Statement): void {
    const annotation = keyword === 'enum' ? 'enumeration' : keyword.replace(/\s+class/, '');
    const meant = `class ${name} <<${annotation}>>`;
    const fix = replacement(`Write ${quoted(meant)}.`, at, at.text.length - brace.length, meant);
    this.#report('graph-class-keyword', at, `Mermaid itself would refuse a class declared with "${keyword}".`, fix);
    this.#declare({ name, annotation, brace }, at);
  }

  #addNamespace({ name = '', text }: Parts, at: Statement): void {
    const namespace = this.#namespaces.declare(name.replaceAll('`', ''), this.#openNamespace, at);
    if (text !== undefined) {
      const earlier = this.#namespaceLabels.get(namespace);
      namespace.label = parseLabel(text);
      reportReplaced(`The label of ${quoted(name)}`, earlier, namespace.label, at, this.#report);
      this.#namespaceLabels.set(namespace, namespace.label);
    }
    this.#blocks.open({ namespace }, at);
  }

  #addMember(node: NodeDraft | undefined, text: string): void {
    if (!node) return;
    const annotation = /^<<(.*)>>$/.exec(text.trim())?.[1];
    if (annotation !== undefined) {
      for (const line of plainLabel(annotation)) {
        node.stereotype ??= [];
        node.stereotype.push(line);
      }
      return;
    }
    const { label, isMethod } = parseMember(text);
    node.compartments ??= [[], []];
    if (label.length > 0) node.compartments[isMethod ? 1 : 0]?.push([label]);
  }

  #end(name: string, mark: string, multiplicity: string, at: Statement): EdgeEnd {
    const head = HEADS[mark] ?? 'none';
    const { id } = head === 'lollipop' ? this.#mention(name, at) : this.#class(name, at);
    const label = parseLabel(multiplicity);
    return { id, head, ...(label.length > 0 && { label }) };
  }

  #addRelation(parts: Parts, at: Statement): void {
    const { from = '', near = '', tail = '', line = '', head = '', far = '', to = '', text = '' } = parts;
    if (line.length !== 2) {
      const offset = at.text.indexOf(tail + line + head, from.length + near.length) + tail.length;
      const place = { line: at.line, column: at.column + offset };
      const meant = line.charAt(0).repeat(2);
      const fix = replacement(`Write "${tail}${meant}${head}".`, place, line.length, meant);
      const message = `Mermaid itself would refuse "${tail}${line}${head}" in a class diagram.`;
      this.#report('graph-bad-arrow', place, message, fix);
    }
    reportPunctuation(at, text, /:|;(?!$)/g, this.#report);
    const left = this.#end(from, tail, near, at);
    const right = this.#end(to, head, far, at);
    // A parent is drawn above its children.
    const [source, target] = right.head === 'triangle' && left.head !== 'triangle' ? [right, left] : [left, right];
    const style = line.startsWith('.') ? 'dotted' : 'solid';
    this.#graph.edge({ source, target, label: parseLabel(unquote(text)), style, length: 1 }, at);
  }
}

export function parseClass(source: DiagramSource, report: Report): Graph {
  const diagram = new ClassDiagram(source, report);
  readByRules(new Scanner([source.header, ...source.statements]), diagram, report);
  return diagram.finish(source);
}
