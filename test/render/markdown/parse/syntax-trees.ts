// What our parser and remark's read in a source, in one form. A node is an array that starts with its name.
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { itemOf } from '../../../../render/markdown/models/task.ts';
import { parseDocument } from '../../../../render/markdown/parse/index.ts';

/** Joins neighbouring texts, and makes one space of any run, as a browser does. */
function tidy(nodes) {
  const joined = [];
  for (const node of nodes) {
    if (typeof node === 'string' && typeof joined.at(-1) === 'string') joined.push(joined.pop() + node);
    else joined.push(node);
  }
  return joined.map((node) => (typeof node === 'string' ? node.replace(/\s+/g, ' ') : node)).filter(Boolean);
}

const words = (text) => text.replace(/\s+/g, ' ').trim();
/** Blank lines at either end of code are not drawn. */
const code = (info, text) => ['code', words(info), text.replace(/[ \t]+$/gm, '').replace(/^\n+|\n+$/g, '')];
const filled = (cells, count) => Array.from({ length: count }, (_, at) => cells[at] ?? []);

export function ourTree(source) {
  const document = parseDocument(source, false);
  const plain = (tokens) =>
    tokens
      .map(({ type, content, children }) => (children ? plain(children) : type === 'softbreak' ? ' ' : content))
      .join('');
  const inline = ({ text }) => {
    const open = [[]];
    for (const token of document.tokenize(text)) {
      const { type, tag, content, nesting } = token;
      const attribute = (name) => token.attrGet(name) ?? '';
      if (nesting > 0) open.push(tag === 'a' ? [['link', attribute('href'), attribute('title')]] : [[tag]]);
      else if (nesting < 0) {
        const [head, ...children] = open.pop();
        open.at(-1).push([...head, tidy(children)]);
      } else if (type === 'image')
        open.at(-1).push(['image', attribute('src'), attribute('title'), words(plain(token.children))]);
      else if (type === 'code_inline') open.at(-1).push(['code', words(content)]);
      else if (type === 'footnote_mark') open.at(-1).push(['note', token.info]);
      else if (type === 'softbreak') open.at(-1).push(' ');
      else open.at(-1).push(type.startsWith('text') ? content : [type]);
    }
    return tidy(open[0]);
  };
  const item = (written) => {
    const { state, blocks } = itemOf(written);
    return [state ?? 'item', blocks.map(block)];
  };
  const block = (one) => {
    const { kind } = one;
    if (kind === 'paragraph' || kind === 'heading') return [kind, one.level ?? 0, inline(one)];
    if (kind === 'quote') return [kind, one.blocks.map(block)];
    if (kind === 'code') return code(one.info, one.rows.map(({ text }) => text).join('\n'));
    if (kind === 'list') return [kind, one.numbers?.[0] ?? 'bullets', one.items.map(item)];
    if (kind !== 'table') return [kind];
    const rows = [...one.head, ...one.rows].map((row) => filled(row.map(inline), one.columns));
    return [kind, one.head[0].map(({ align }) => align), rows];
  };
  const blocks = document.blocks.map(block);
  return { blocks, notes: document.footnotes.map(({ label, blocks }) => [label, blocks.map(block)]).sort() };
}

const remark = unified().use(remarkParse).use(remarkGfm, { singleTilde: false }).freeze();
const TAGS = { emphasis: 'em', strong: 'strong', delete: 's' };

export function remarkTree(source) {
  const root = remark.parse(source);
  const [definitions, footnotes] = [new Map(), []];
  const collect = (node) => {
    if (node.type === 'definition' && !definitions.has(node.identifier)) definitions.set(node.identifier, node);
    if (node.type === 'footnoteDefinition') footnotes.push(node);
    node.children?.forEach(collect);
  };
  collect(root);
  const inline = ({ children }) => tidy(children.map(phrase));
  const phrase = (node) => {
    const { type, value } = node;
    const { url, title } = definitions.get(node.identifier) ?? node;
    if (type === 'text') return value;
    if (type === 'inlineCode') return ['code', words(value)];
    if (type === 'footnoteReference') return ['note', node.identifier];
    if (type.startsWith('link')) return ['link', url, title ?? '', inline(node)];
    if (type.startsWith('image')) return ['image', url, title ?? '', words(node.alt)];
    return TAGS[type] ? [TAGS[type], inline(node)] : [type === 'break' ? 'hardbreak' : type];
  };
  const blocks = ({ children }) => children.filter(({ type }) => !/definition$/i.test(type)).map(block);
  const item = (node) => [{ true: 'done', false: 'open' }[node.checked] ?? 'item', blocks(node)];
  const block = (node) => {
    const { type } = node;
    if (type === 'paragraph' || type === 'heading') return [type, node.depth ?? 0, inline(node)];
    if (type === 'blockquote') return ['quote', blocks(node)];
    if (type === 'code') return code(`${node.lang ?? ''} ${node.meta ?? ''}`, node.value);
    if (type === 'list') return [type, node.start ?? 'bullets', node.children.map(item)];
    if (type !== 'table') return [type === 'thematicBreak' ? 'rule' : type];
    const rows = node.children.map((row) => filled(row.children.map(inline), node.align.length));
    return [type, node.align.map((align) => align ?? 'left'), rows];
  };
  return { blocks: blocks(root), notes: footnotes.map((node) => [node.identifier, blocks(node)]).sort() };
}
