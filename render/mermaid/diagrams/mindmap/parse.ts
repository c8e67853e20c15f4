import { type Edit, replacement } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import type { Report } from '../../source/codes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { partOf, quoted, type Statement, withoutComment } from '../../source/statement.ts';
import type { Mindmap, MindmapNode } from './model.ts';
import { isBracketed, readNode } from './node.ts';

/** Icons and classes need the fonts and styles of a page around the diagram. */
const DECORATION = /^(?:::icon\(|:::)/;
const OPEN_STRING = /^[^"([){]*(?:[([)]|\{\{)[()]?"[^"]*$/;

/** Joins the lines of a quoted label that runs over several. */
function joinStrings(lines: readonly Statement[]): Statement[] {
  const joined: Statement[] = [];
  const lastQuote = lines.findLastIndex(({ text }) => text.includes('"'));
  for (let at = 0, first = lines[0]; first; first = lines[++at]) {
    let end = at < lastQuote && OPEN_STRING.test(first.text) ? at + 1 : at;
    while (end > at && !lines[end]?.text.includes('"')) end++;
    const text = lines
      .slice(at, end + 1)
      .map((line) => line.text)
      .join('\n');
    const whole = end > at && isBracketed(text);
    joined.push(whole ? { ...first, text } : withoutComment(first));
    if (whole) at = end;
  }
  return joined;
}

/** Drops an icon or a class that is written after its node, and not on the next line. */
function undecorated(node: Statement, report: Report): Statement {
  const at = Math.max(node.text.lastIndexOf('::icon('), node.text.lastIndexOf(':::'));
  const misplaced = at > 0 && /^(?:::icon\([^()]*\)|:::[\w -]+)$/.test(node.text.slice(at));
  if (!misplaced) return node;
  const idea = partOf(node, 0, at);
  const end = { line: node.line, column: node.column + idea.text.length };
  const fix = replacement(
    'Move it to the next line.',
    end,
    at - idea.text.length,
    `\n${' '.repeat(Math.max(0, node.indent))}`,
  );
  report('mermaid-ignored', partOf(node, at), 'An icon or a class goes on a line of its own, under its node.', fix);
  return idea;
}

function isStyle(line: Statement, report: Report): boolean {
  if (!/^(?:classDef|style) \S+ (?:fill|stroke|color):/.test(line.text)) return false;
  const fix = replacement('Make it a comment.', line, 0, '%% ');
  report('mermaid-ignored', line, 'Mind maps have no styles, so Mermaid itself would take this for a node.', fix);
  return true;
}

/** Reports each node that is indented no further than the root, with the edits that put it and its own under it. */
function reportOtherRoots([root, ...nodes]: readonly Statement[], report: Report): void {
  if (!root) return;
  let branchIndent = root.indent + 2;
  const strays: { node: Statement; edits: Edit[] }[] = [];
  for (const [at, node] of nodes.entries()) {
    let stray = strays.at(-1);
    if (node.indent <= root.indent && node.indent <= (stray?.node.indent ?? node.indent)) {
      stray = { node, edits: [] };
      strays.push(stray);
    } else if (!stray && (at === 0 || node.indent < branchIndent)) {
      branchIndent = node.indent;
    }
    const start = { line: node.line, column: node.column };
    stray?.edits.push({ start, end: start, text: ' '.repeat(branchIndent - stray.node.indent) });
  }
  for (const { node, edits } of strays) {
    const cause = `A mind map has one root, so Mermaid itself would refuse ${quoted(node.text)} here. It is drawn as a branch.`;
    report('mindmap-second-root', node, cause, { description: 'Indent it further than the root.', edits });
  }
}

export function parseMindmap({ header, statements }: DiagramSource, report: Report): Mindmap {
  const nodes = joinStrings([{ ...header, indent: -1 }, ...statements]).filter(
    (line) => line.text && !DECORATION.test(line.text) && !isStyle(line, report),
  );
  const path: { idea: MindmapNode; indent: number }[] = [];
  for (const [at, node] of nodes.entries()) {
    checkLimit('nodes', at + 1, node);
    while (path.length > 1 && (path.at(-1)?.indent ?? 0) >= node.indent) path.pop();
    checkLimit('depth', path.length, node);
    const idea = readNode(undecorated(node, report), report);
    path.at(-1)?.idea.children.push(idea);
    path.push({ idea, indent: node.indent });
  }
  reportOtherRoots(nodes, report);
  return { root: path[0]?.idea };
}
