// What Mermaid refuses in statements that are otherwise plain to read.
import type { Position } from '../../../diagnostics/diagnostic.ts';
import { parseColor } from '../../../theme/css-color.ts';
import type { Direction } from '../../graph/model.ts';
import { reportComment } from '../../graph/parse/comment.ts';
import { directionOf } from '../../graph/parse/direction.ts';
import type { Scanner, Token } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { quoted } from '../../source/statement.ts';
import { RESERVED } from './names.ts';
import type { FlowStatement, StyleStatement, Subgraph } from './statements.ts';
import type { Vertex } from './vertex.ts';

function refuse(scanner: Scanner, part: Token, what: string, meant: string, report: Report): void {
  const fix = scanner.fix(`Write ${quoted(meant)}.`, part, meant);
  report('mermaid-miswritten', scanner.position(part.start), `Mermaid itself would refuse ${what}.`, fix);
}

/** Reads the direction after the keyword, in any letter case. */
export function readHeading(scanner: Scanner, report: Report): Direction | undefined {
  const [written = '', word = ''] = scanner.peek(/(?:[:：] ?)?([^\s;:]*):?/y) ?? [];
  const direction = directionOf(word);
  if (!direction) return undefined;
  const token = scanner.token(0, written.length);
  scanner.at = token.end;
  if (written !== word.toUpperCase() && written !== 'v')
    refuse(
      scanner,
      token,
      `the direction ${quoted(written)}`,
      written.startsWith(word) ? direction : ` ${direction}`,
      report,
    );
  reportComment(scanner, token.end, report);
  return direction;
}

function reportStyle(scanner: Scanner, { kind, subjects, value }: StyleStatement, report: Report): void {
  const list = scanner.token(subjects[0]?.start ?? 0, subjects.at(-1)?.end ?? 0);
  if ((kind === 'class' || kind === 'linkStyle') && /\s/.test(list.text)) {
    refuse(scanner, list, 'spaces in this list', subjects.map(({ text }) => text).join(','), report);
  }
  for (const { 0: written, index } of value.text.matchAll(/\b(?:rgb|hsl)a?\([^()]{1,60}\)/gi)) {
    const color = parseColor(written.toLowerCase());
    if (!color) continue;
    const alpha =
      color.alpha < 1
        ? Math.round(color.alpha * 255)
            .toString(16)
            .padStart(2, '0')
        : '';
    const part = scanner.token(value.start + index, value.start + index + written.length);
    refuse(scanner, part, 'brackets in a style', color.hex + alpha, report);
  }
}

function reportSpacedClass(scanner: Scanner, { classes: [first] }: Vertex, report: Report): void {
  if (!first) return;
  const [mark = ':::'] = /\s*:::\s*$/.exec(scanner.text.slice(Math.max(0, first.start - 20), first.start)) ?? [];
  if (mark !== ':::')
    refuse(scanner, scanner.token(first.start - mark.length, first.start), 'spaces around ":::"', ':::', report);
}

/** Mermaid takes no `:::` after a subgraph's title. */
function reportSubgraphClass(
  scanner: Scanner,
  { name, classes, token }: Subgraph & FlowStatement,
  report: Report,
): void {
  const [first] = classes;
  if (!first || /[\s"]/.test(name.text)) return;
  const suffix = scanner.token(scanner.text.lastIndexOf(':::', first.start), token.end);
  const margin = ' '.repeat(scanner.position(token.start).column - 1);
  const fix = scanner.fix('Use a "class" statement.', suffix, `\n${margin}class ${name.text} ${first.text}`);
  report('mermaid-miswritten', scanner.position(suffix.start), 'Mermaid itself would refuse ":::" on a subgraph.', fix);
}

function classNamesIn(statement: FlowStatement): readonly Token[] {
  if (statement.kind === 'chain')
    return statement.vertices.filter(({ classes }) => classes.length > 0).flatMap(({ classes }) => classes);
  if (statement.kind === 'class') return [statement.value];
  return statement.kind === 'classDef' ? statement.subjects : [];
}

function reportReservedClasses(scanner: Scanner, statements: readonly FlowStatement[], report: Report): void {
  if (!/class|:::/.test(scanner.text)) return;
  const uses = new Map<string, Token[]>();
  for (const statement of statements) {
    for (const name of classNamesIn(statement)) {
      if (RESERVED.test(name.text)) (uses.get(name.text) ?? uses.set(name.text, []).get(name.text))?.push(name);
    }
  }
  for (const [name, tokens] of uses) {
    const meant = name.replace(RESERVED, '$&Style');
    const fix = { description: `Rename the class to ${meant}.`, edits: tokens.map((use) => scanner.edit(use, meant)) };
    const message = `Mermaid itself would refuse ${quoted(name)} as a class, taking it for a keyword.`;
    report('graph-reserved-id', scanner.position(tokens[0]?.start), message, fix);
  }
}

function reportTitle(scanner: Scanner, token: Token, text: string, top: Position | undefined, report: Report): void {
  const margin = `\n${' '.repeat((top?.column ?? 1) - 1)}`;
  const matter = ['---', `title: ${JSON.stringify(text)}`, '---', ''].join(margin);
  const edits = top && [{ start: top, end: top, text: matter }, scanner.edit(token, '')];
  const message = 'Mermaid itself would refuse "title" in a flowchart, whose title goes in front matter.';
  const fix = edits && { description: 'Move it there.', edits };
  report('mermaid-miswritten', scanner.position(token.start), message, fix);
}

export function reportRefusals(
  scanner: Scanner,
  statements: readonly FlowStatement[],
  top: Position | undefined,
  report: Report,
): void {
  for (const statement of statements) {
    const { kind, token } = statement;
    if ('subjects' in statement) reportStyle(scanner, statement, report);
    if (kind === 'chain') for (const vertex of statement.vertices) reportSpacedClass(scanner, vertex, report);
    if (kind === 'subgraph') reportSubgraphClass(scanner, statement, report);
    if (kind === 'title') reportTitle(scanner, token, statement.text, top, report);
    if (kind === 'chain' || kind === 'end' || (kind === 'subgraph' && statement.title)) {
      reportComment(scanner, token.start + token.text.trimEnd().length, report);
    }
  }
  reportReservedClasses(scanner, statements, report);
}
