import { typoOf } from '../../../diagnostics/nearest.ts';
import { span, styled } from '../../../text/span.ts';
import type { Graph, NodeShape, Side } from '../../graph/model.ts';
import { Blocks } from '../../graph/parse/blocks.ts';
import { GraphBuilder, type GroupDraft } from '../../graph/parse/builder.ts';
import { commonRules, type Parts, pattern, type Rule, readByRules } from '../../graph/parse/rules.ts';
import { Scanner } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel, plainLabel } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { partOf, quoted, rewrite, type Statement } from '../../source/statement.ts';
import { ARGUMENTS, type Call, callOf } from './call.ts';

const CALL = String.raw`[^\S\n]{0,20}\((?<written>${ARGUMENTS})\)`;
const STORES: Readonly<Record<string, readonly [NodeShape, string]>> = {
  Db: ['cylinder', 'Database'],
  Queue: ['queue', 'Queue'],
};

/** The arguments of the two style statements that name a colour, in their order, with the property that each sets. */
const ELEMENT_COLORS = { bgColor: 'fill', fontColor: 'color', borderColor: 'stroke' };
const RELATION_COLORS = { textColor: 'color', lineColor: 'stroke' };

/** Every relationship of C4-PlantUML. Mermaid has only those of `MERMAID_RELATION`. */
const RELATION = '(?:Bi)?Rel(?:Index)?(?:_Back)?(?:_(?:Up?|D(?:own)?|L(?:eft)?|R(?:ight)?|Neighbou?r))?';
const MERMAID_RELATION = /^(?:BiRel|RelIndex|Rel(?:_Back|_[UDLR][a-z]*)?)$/;
/** By the first letter of a direction: the side that the line leaves its source by, and the side of its target. */
const SIDES: Readonly<Record<string, readonly [Side, Side]>> = {
  U: ['top', 'bottom'],
  D: ['bottom', 'top'],
  L: ['left', 'right'],
  R: ['right', 'left'],
};

function cssOf(call: Call, colors: Readonly<Record<string, string>>): string {
  const given = Object.entries(colors).filter(([name]) => call.argument(name));
  return given.map(([name, property]) => `${property}:${call.argument(name)}`).join(';');
}

/** A technology or type, which C4 shows in square brackets. */
function bracketed(text: string): Label {
  return text.trim() ? parseLabel(`[${text.trim()}]`) : [];
}

class C4Diagram {
  readonly #graph: GraphBuilder;
  readonly #report: Report;
  readonly #blocks: Blocks<GroupDraft>;
  readonly #isDynamic: boolean;
  /** Relationships and their styles may name what is declared further down. */
  readonly #relations: { name: string; call: Call }[] = [];
  readonly #relationStyles: Call[] = [];

  constructor({ keyword }: DiagramSource, report: Report) {
    this.#graph = new GraphBuilder('rounded', report);
    this.#report = report;
    this.#blocks = new Blocks('}', report);
    this.#isDynamic = keyword === 'C4Dynamic';
  }

  rules(): Rule[] {
    const { styles } = this.#graph;
    return [
      [pattern`\}`, (_, at) => this.#blocks.close(at)],
      [
        pattern`(?<kind>Person|System|Container|Component)(?<store>Db|Queue)?(?<external>_Ext)?${CALL}`,
        (parts, at) => this.#addElement(parts, at),
      ],
      [
        pattern`(?:(?:(?<kind>Enterprise|System|Container|Component)_)?Boundary|Deployment_Node|Node(?:_[LR])?)${CALL}(?<brace>\s{0,200}\{)?`,
        (parts, at) => this.#addBoundary(parts, at),
      ],
      [
        pattern`(?<name>${RELATION})${CALL}`,
        ({ name = '', written = '' }, at) => {
          const parameters = [...(name.includes('Index') ? ['index'] : []), 'from', 'to', 'label', 'techn', 'descr'];
          if (!MERMAID_RELATION.test(name)) this.#reportForeign(name, at);
          this.#relations.push({ name, call: callOf(written, parameters, at) });
        },
      ],
      [
        pattern`Update(?:Element|Boundary)Style${CALL}`,
        ({ written = '' }, at) => {
          const call = callOf(written, ['alias', ...Object.keys(ELEMENT_COLORS)], at);
          styles.declare(styles.nodeStyles, [call.argument('alias')], cssOf(call, ELEMENT_COLORS), at);
        },
      ],
      [
        pattern`UpdateRelStyle${CALL}`,
        ({ written = '' }, at) =>
          this.#relationStyles.push(callOf(written, ['from', 'to', ...Object.keys(RELATION_COLORS)], at)),
      ],
      // Hints for a layout by rows, which has no counterpart here.
      [pattern`UpdateLayoutConfig${CALL}|accDescription\h[^\n]*`, () => {}],
      ...commonRules(this.#graph),
    ];
  }

  finish(source: DiagramSource): Graph {
    const { styles } = this.#graph;
    this.#blocks.closeAll(source);
    this.#renameShadowingBoundaries();
    const keyOf = (call: Call): string => `${call.argument('from')}\n${call.argument('to')}`;
    const styleOf = new Map(this.#relationStyles.map((call) => [keyOf(call), call]));
    const related = new Set<string>();
    for (const [index, { name, call }] of this.#relations.entries()) {
      const repeated = 'Mermaid itself would draw only the last relationship between these two. Join their labels.';
      if (related.has(keyOf(call))) this.#report('mermaid-misread', call.at, repeated);
      related.add(keyOf(call));
      this.#addRelation(name, call, index);
      const style = styleOf.get(keyOf(call));
      if (style) styles.declare(styles.linkStyles, [index], cssOf(style, RELATION_COLORS), style.at);
    }
    return this.#graph.build();
  }

  #addElement({ kind = '', store = '', external, written = '' }: Parts, at: Statement): void {
    const hasTechnology = kind === 'Container' || kind === 'Component';
    const call = callOf(written, ['alias', 'label', ...(hasTechnology ? ['techn'] : []), 'descr'], at);
    const [shape, noun] = STORES[store] ?? [kind === 'Person' ? 'person' : 'rounded'];
    const detail = [...bracketed(call.argument('techn')), ...parseLabel(call.argument('descr'))];
    const node = this.#graph.node(call.argument('alias'), at);
    this.#graph.label(node, parseLabel(call.argument('label') || call.argument('alias')), at);
    Object.assign(node, {
      shape,
      stereotype: plainLabel([external && 'External', kind, noun].filter(Boolean).join(' ')),
      role: external ? 'external' : kind === 'Person' ? 'person' : 'focus',
      parent: this.#blocks.innermost?.id,
      ...(detail.length > 0 && { detail }),
    });
  }

  #addBoundary({ kind = '', written = '', brace }: Parts, at: Statement): void {
    const call = callOf(written, ['alias', 'label', ...(kind ? [] : ['type', 'descr'])], at);
    const alias = call.argument('alias');
    const id = this.#graph.groups.has(alias) ? this.#graph.freshId(`${alias} `) : alias;
    const group = this.#graph.group(id, 'boundary', at);
    const about = [...bracketed(call.argument('type') || kind), ...parseLabel(call.argument('descr'))];
    group.label = [...parseLabel(call.argument('label') || alias), ...about.map((line) => styled(line, { dim: true }))];
    group.parent = this.#blocks.innermost?.id;
    if (brace) this.#blocks.open(group, at);
  }

  /** An alias that names both an element and a boundary means the element. */
  #renameShadowingBoundaries(): void {
    const { nodes, groups } = this.#graph;
    const renamed = new Map<string | undefined, string>();
    for (const id of groups.keys()) if (nodes.has(id)) renamed.set(id, this.#graph.freshId(`${id} `));
    const boundaries = [...groups.values()];
    groups.clear();
    for (const part of [...boundaries, ...nodes.values()]) part.parent = renamed.get(part.parent) ?? part.parent;
    for (const boundary of boundaries) {
      boundary.id = renamed.get(boundary.id) ?? boundary.id;
      groups.set(boundary.id, boundary);
    }
  }

  #end(call: Call, parameter: 'from' | 'to'): string {
    const { nodes, groups } = this.#graph;
    const alias = call.argument(parameter);
    if (nodes.has(alias) || groups.has(alias)) return alias;
    const meant = nodes.size < 200 ? typoOf(alias, nodes.keys()) : undefined;
    const advice = meant ? `Did you mean ${quoted(meant)}?` : 'Declare it, as in System(alias, "Label").';
    this.#report('graph-undeclared', call.at, `No element has the alias ${quoted(alias)}. ${advice}`);
    return this.#graph.node(alias, call.at).id;
  }

  /** The fix keeps the heads. None is offered where it would drop a direction or shift the arguments. */
  #reportForeign(name: string, at: Statement): void {
    const meant = name.replace(/_Neighbou?r$/, '');
    const edits = [rewrite(partOf(at, 0, name.length), meant)];
    const fix = MERMAID_RELATION.test(meant) ? { description: `Write "${meant}".`, edits } : undefined;
    const known = 'Rel, BiRel, Rel_Back, RelIndex, Rel_U, Rel_D, Rel_L and Rel_R';
    this.#report('mermaid-miswritten', at, `Mermaid itself would refuse "${name}". It has ${known}.`, fix);
  }

  #addRelation(name: string, call: Call, index: number): void {
    const [first = [], ...others] = parseLabel(call.argument('label'));
    const numbered = this.#isDynamic ? [span(`${index + 1}${first.length > 0 ? ': ' : ''}`), ...first] : first;
    const label = [numbered, ...others, ...bracketed(call.argument('techn')), ...parseLabel(call.argument('descr'))];
    const isBack = name.includes('_Back');
    const [from, to] = SIDES[/_([UDLR])/.exec(name)?.[1] ?? ''] ?? [];
    const source = {
      id: this.#end(call, 'from'),
      head: isBack || name.startsWith('Bi') ? 'arrow' : 'none',
      side: from,
    } as const;
    const target = { id: this.#end(call, 'to'), head: isBack ? 'none' : 'arrow', side: to } as const;
    const lines = label.filter((line) => line.length > 0);
    this.#graph.edge({ source, target, label: lines, style: 'solid', length: 1 }, call.at);
  }
}

export function parseC4(source: DiagramSource, report: Report): Graph {
  const diagram = new C4Diagram(source, report);
  const rules = diagram.rules();
  const expected = (): string => 'an element, a boundary or a relationship, such as Rel(user, shop, "Orders from")';
  readByRules(new Scanner([source.header, ...source.statements]), { rules: () => rules, expected }, report);
  return diagram.finish(source);
}
