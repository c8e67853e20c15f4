// Replaces groups, badges and Mermaid fences with their HTML.
import type { Code, Nodes, Root, RootContent } from 'mdast';
import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { languageOf } from '../../render/markdown/blocks/code.ts';
import type { Block, Needs } from '../../render/markdown/document.ts';
import { embeddedDiagrams } from '../../render/markdown/embedded-diagram.ts';
import { blocksHtml } from '../../render/markdown/html/blocks/index.ts';
import type { HtmlContext } from '../../render/markdown/html/context.ts';
import { type HtmlMeans, htmlContext } from '../../render/markdown/html/draw.ts';
import { type Html, html, NOTHING } from '../../render/markdown/html/markup.ts';
import { Outline } from '../../render/markdown/html/outline.ts';
import { tailOf } from '../../render/markdown/parse/reading.ts';
import { Slots } from './elements.ts';
import { type GroupNode, replaceNodes, visitNodes } from './nodes.ts';
import type { Read } from './read.ts';

interface Drawing {
  readonly read: Read;
  readonly slots: Slots;
  readonly context: HtmlContext;
  /** It stands in a directive, so the stylesheet already reaches it. */
  readonly inside: boolean;
}

function isMermaid(node: Nodes): node is Code {
  return node.type === 'code' && languageOf(node.lang ?? '') === 'mermaid';
}

/** Plain code is the pipeline's to highlight, so a page without directives loads no grammar. */
export function needsOf(tree: Root, { document, groups }: Read): Needs {
  let diagrams = groups.size > 0 && document.needs.diagrams;
  visitNodes(tree, (node) => {
    diagrams ||= isMermaid(node);
  });
  return { languages: groups.size > 0 ? document.needs.languages : new Set(), diagrams };
}

function groupHtml(node: GroupNode, drawing: Drawing): Html {
  const { ranges = [], holders = [] } = drawing.read.groups.get(node.line) ?? {};
  const byLine = new Map(node.children.map((body) => [body.line, body]));
  const bodies = new Map(holders.map(({ range }) => [range.body?.blocks, byLine.get(range.line)]));
  const blocks: HtmlContext['blocks'] = (some, context) => {
    const body = bodies.get(some);
    if (!body) return blocksHtml(some, context);
    drawNodes(body, { ...drawing, context, inside: true });
    return body.children.length > 0 ? drawing.slots.add(body.children) : NOTHING;
  };
  return blocksHtml(
    ranges.flatMap((range) => range.blocks),
    { ...drawing.context, blocks },
  );
}

function diagramBlock({ value, position }: Code, { document }: Read): Block {
  const line = position?.start.line ?? 1;
  return {
    kind: 'diagram',
    line,
    rows: value.split(/\r\n|\r|\n/).map((text, at) => tailOf(text, line + at, document)),
  };
}

function htmlOf(node: RootContent, drawing: Drawing): Html | undefined {
  const { context, read } = drawing;
  if (node.type === 'inkpaneGroup') return groupHtml(node, drawing);
  if (node.type === 'inkpaneBadge') return context.inline({ text: node.source, line: node.position?.start.line ?? 1 });
  return isMermaid(node) ? blocksHtml([diagramBlock(node, read)], context) : undefined;
}

/** Says whether it drew anything. */
function drawNodes(parent: Nodes, drawing: Drawing): boolean {
  let drawn = false;
  replaceNodes(parent, (node) => {
    const markup = htmlOf(node, drawing);
    if (!markup) return undefined;
    drawn = true;
    const tag = node.type === 'inkpaneBadge' ? 'span' : 'div';
    const nodes = drawing.slots.fill(drawing.inside ? markup : html`<${tag} class="inkpane">${markup}</${tag}>`);
    // Later plugins may still want a badge's words, for the id of its heading or a table of contents.
    const words = node.type === 'inkpaneBadge' && { children: node.children };
    return nodes.map((one) => ({ ...one, ...words, position: node.position }) as RootContent);
  });
  return drawn;
}

/** Gives what is wrong with the diagrams. */
export function drawTree(tree: Root, read: Read, means: HtmlMeans): { drawn: boolean; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const slots = new Slots();
  const outline = new Outline();
  const drawDiagram = embeddedDiagrams(means.drawPicture, read.document.lines, diagnostics);
  const context = htmlContext(read.document, means, {
    footnoteMark: (label) => slots.add([{ type: 'footnoteReference', identifier: label, label }]),
    section: (level, text) => outline.add(level, text),
    diagram: (rows, line, width) => drawDiagram(rows, line, width)?.picture,
  });
  return { drawn: drawNodes(tree, { read, slots, context, inside: false }), diagnostics };
}
