// Turns markdown-it's tokens into the blocks of a document.
import { languageOf } from '../blocks/code.ts';
import type { Directive, DirectiveSource, Reader } from '../declaration/directive.ts';
import { callout } from '../directives/callout.ts';
import { diff } from '../directives/diff/index.ts';
import { panel } from '../directives/panel.ts';
import type { Block, Code, DirectiveRange, Excerpt, Footnote, Needs } from '../document.ts';
import { checkBackticks, codeOf } from './code-fence.ts';
import { type Fenced, nameOf, sourceOf } from './fenced.ts';
import { unwrapped } from './fenced-body.ts';
import { unicodeMath } from './math.ts';
import { fencedOf, lineOf, type Node } from './outline.ts';
import type { Reading } from './reading.ts';
import { layOutTable, type WrittenTable } from './table-layout.ts';
import { quotedCallout, type Titled } from './titled.ts';
import { checkValues } from './values.ts';

export interface Building {
  readonly reading: Reading;
  readonly reader: Reader;
  readonly mermaidFences: boolean;
  readonly needs: Needs;
  readonly footnotes: Footnote[];
  readonly ranges: DirectiveRange[];
}

const DIFF = /^(?:diff|patch)(?:$|[-_])/;

function sourceBlock(rows: readonly Excerpt[]): Block[] {
  return rows[0] ? [{ kind: 'source', line: rows[0].line, rows }] : [];
}

function readDirective(
  directive: Directive,
  source: Omit<DirectiveSource, 'directive'>,
  { reader, needs }: Building,
): Block {
  const model = directive.read({ ...source, directive }, reader);
  for (const language of directive.languages?.(model) ?? []) needs.languages.add(language);
  return { kind: 'directive', line: source.line, name: directive.name, model, blocks: source.blocks };
}

/** Code that is a unified diff is drawn as the directive draws one. Other formats are left to their grammar. */
function diffBlock(title: string, { line, rows }: Pick<Code, 'line' | 'rows'>, building: Building): Block | undefined {
  if (rows.some(({ text }) => /^[<>!] /.test(text))) return undefined;
  return readDirective(diff, { line, column: 1, values: { title }, written: new Map(), blocks: [], rows }, building);
}

function directiveBlocks(fenced: Fenced, body: Block[], building: Building): Block[] {
  const { reading, needs } = building;
  const { opener, closer, directive, head, rows } = fenced;
  const raw = directive !== undefined && !['markdown', 'caption', 'none'].includes(directive.body);
  // A body that is markdown has rows only for words that stood on the opener's line.
  const words = raw ? [] : rows.map(({ text, line }): Block => ({ kind: 'paragraph', text, line }));
  const checked = directive && checkValues(fenced.written, directive, opener, reading.report);
  if (!directive || !checked) {
    return [...sourceBlock(head), ...body, ...sourceBlock(closer && closer !== opener ? [sourceOf(closer)] : [])];
  }
  const language = directive.language?.(checked.values);
  needs.diagrams ||= directive.body === 'diagram';
  const { line, column } = opener;
  const own = unwrapped(rows, directive, language, reading.report);
  const title = String(checked.values.title ?? language);
  const changes = DIFF.test(language ?? '') && diffBlock(title, { line, rows: own }, building);
  if (changes) return [changes];
  needs.languages.add(language ?? '');
  const blocks = directive.body === 'none' ? [] : words.length > 0 ? [...words, ...body] : body;
  const block = readDirective(directive, { line, column, ...checked, blocks, rows: own, fold: fenced.fold }, building);
  return directive.body === 'none' ? [block, ...words] : [block];
}

function fencedBlocks(fenced: Fenced, children: readonly Node[], building: Building): Block[] {
  const { opener, closer, directive, head, rows, end = 0 } = fenced;
  const inner = buildBlocks(children, building);
  const blocks = directiveBlocks(fenced, inner, building);
  if (!directive || directive.name !== nameOf(opener)?.toLowerCase()) return blocks;
  const lastLine = closer?.line ?? end - 1;
  const lines = { line: opener.line + head.length, lastLine: closer ? lastLine - 1 : lastLine };
  const body = directive.body === 'markdown' && rows.length === 0 ? { ...lines, blocks: inner } : undefined;
  building.ranges.push({ line: opener.line, column: opener.column, name: directive.name, lastLine, blocks, body });
  return blocks;
}

function titledBlock({ type, title, fold }: Titled, blocks: Block[], line: number, building: Building): Block {
  const source = { line, column: 1, values: { type, title }, written: new Map(), blocks, rows: [], fold };
  return readDirective(type ? callout : panel, source, building);
}

function quoteBlock(blocks: Block[], line: number, building: Building): Block {
  const found = quotedCallout(blocks);
  return found ? titledBlock(found.box, found.body, line, building) : { kind: 'quote', line, blocks };
}

function codeBlock({ token }: Node, building: Building): Block {
  const { reading, mermaidFences, needs } = building;
  const code = codeOf(token, reading);
  const language = languageOf(code.info);
  if (mermaidFences && language === 'mermaid') {
    needs.diagrams = true;
    return { kind: 'diagram', line: code.line, rows: code.rows };
  }
  const unicode = language === 'math' ? unicodeMath(token.content) : undefined;
  if (unicode) return { kind: 'math', line: code.line, unicode, rows: code.rows };
  checkBackticks(token, code, reading);
  const changes = DIFF.test(language) && diffBlock(code.info, code, building);
  if (changes) return changes;
  needs.languages.add(language);
  return code;
}

/** The numbers that were written, unless they are ones or noughts that leave the counting to the renderer. */
function numbersOf(items: readonly Node[]): number[] {
  const written = items.map(({ token }) => Number(token.info));
  const [first = 1, second = 1] = written;
  const uncounted =
    second <= 1 && written.slice(1).every((one) => one === second) && (first === second || written.length > 2);
  return uncounted ? written.map((_, at) => first + at) : written;
}

function listBlock(node: Node, building: Building): Block {
  const { token, children } = node;
  const numbers = token.type === 'ordered_list_open' ? numbersOf(children) : undefined;
  const loose = children.some((item) => item.children.some(({ token }) => token.tag === 'p' && !token.hidden));
  const items = children.map((item) => buildBlocks(item.children, building));
  return { kind: 'list', line: lineOf(node), numbers, loose, items };
}

function blocksOf(node: Node, building: Building): Block | Block[] {
  const { token, children } = node;
  const line = lineOf(node);
  const text = children[0]?.token.content ?? '';
  const fenced = fencedOf(node);
  if (fenced) return fencedBlocks(fenced, children, building);
  switch (token.type) {
    case 'paragraph_open':
      return { kind: 'paragraph', text, line };
    case 'heading_open':
      return { kind: 'heading', text, line, level: Number(token.tag.slice(1)) };
    case 'bullet_list_open':
    case 'ordered_list_open':
      return listBlock(node, building);
    case 'blockquote_open':
      return quoteBlock(buildBlocks(children, building), line, building);
    case 'titled_open':
      return titledBlock(token.meta?.titled as Titled, buildBlocks(children, building), line, building);
    case 'html_table_open': {
      const bodies = children.map((cell) => buildBlocks(cell.children, building));
      return layOutTable(token.meta?.table as WrittenTable, bodies);
    }
    case 'fence':
    case 'code_block':
      return codeBlock(node, building);
    case 'hr':
      return { kind: 'rule', line };
    case 'footnote_open':
      building.footnotes.push({ label: token.info, blocks: buildBlocks(children, building) });
      return [];
    default:
      return (token.meta?.block as Block | undefined) ?? [];
  }
}

export function buildBlocks(nodes: readonly Node[], building: Building): Block[] {
  return nodes.flatMap((node) => blocksOf(node, building));
}
