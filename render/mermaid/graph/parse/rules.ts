// Reads the graph types whose statements are each one pattern: state, class, ER and C4.
import type { Report } from '../../source/codes.ts';
import { parseLabel, unquote } from '../../source/label.ts';
import { reportUnread, type Statement } from '../../source/statement.ts';
import type { GraphBuilder } from './builder.ts';
import { reportComment } from './comment.ts';
import { directionOf } from './direction.ts';
import type { Scanner } from './scanner.ts';
import { namesIn } from './styles.ts';

/** What the named groups of a pattern matched. */
export type Parts = Readonly<Record<string, string | undefined>>;

export type Rule = readonly [pattern: RegExp, apply: (parts: Parts, statement: Statement) => void];

/**
 * A template tag for a sticky pattern. A space in the template stands for optional white space within a line, and
 * `\h` for at least one character of it.
 */
export function pattern(parts: TemplateStringsArray, ...pieces: string[]): RegExp {
  const raw = parts.raw.map((part) => part.replaceAll(' ', '[^\\S\\n]{0,200}').replaceAll('\\h', '[^\\S\\n]{1,200}'));
  return new RegExp(String.raw({ raw }, ...pieces), 'y');
}

/** Where a statement may stop. */
export const END = String.raw`(?=[^\S\n]{0,200}(?:[\n;}]|%%))`;
/** The rest of a line, short of a comment. */
export const REST = String.raw`(?:(?![^\S\n]%%)[^\n]){0,20000}`;
const LIST = String.raw`[^\s,;]{1,500}(?:[^\S\n]{0,20},[^\S\n]{0,20}[^\s,;]{1,500}){0,2000}`;
const TAIL = /;|[^\S\n]{1,200}%%/y;
const BETWEEN = /[\s;]+|%%[^\n]*/y;

export interface Grammar {
  /** The rules in force at this point of the source. The first that matches is applied. */
  rules(): readonly Rule[];
  /** An example of what they read. */
  expected(): string;
  /** Matches the statements after which Mermaid takes no comment and no semicolon. */
  readonly strictEnd?: RegExp;
}

function applyFirst(scanner: Scanner, rules: readonly Rule[]): boolean {
  const start = scanner.at;
  for (const [pattern, apply] of rules) {
    const found = scanner.match(pattern);
    if (!found) continue;
    apply(found.groups ?? {}, scanner.statement(scanner.token(start, scanner.at)));
    return true;
  }
  return false;
}

function reportTail(scanner: Scanner, report: Report): void {
  reportComment(scanner, scanner.at, report);
  const semicolon = scanner.take(/;(?=\n)/y);
  if (!semicolon) return;
  const fix = scanner.fix('Remove it.', semicolon, '');
  report('mermaid-miswritten', scanner.position(semicolon.start), 'Mermaid itself would refuse this semicolon.', fix);
}

export function readByRules(scanner: Scanner, grammar: Grammar, report: Report): void {
  while (!scanner.done) {
    if (scanner.match(BETWEEN)) continue;
    const start = scanner.at;
    if (applyFirst(scanner, grammar.rules())) {
      if (scanner.peek(TAIL) && grammar.strictEnd?.test(scanner.text.slice(start, scanner.at)))
        reportTail(scanner, report);
      continue;
    }
    const rest = scanner.token(scanner.at, scanner.find('\n'));
    reportUnread(scanner.statement(rest), grammar.expected(), report);
    scanner.at = rest.end;
  }
}

/** `title`, and `direction` for the group that `scope` gives, or else for the whole graph. */
export function commonRules(graph: GraphBuilder, scope: () => string | undefined = () => undefined): Rule[] {
  return [
    [
      pattern`direction\h(?<word>T[BD]|BT|LR|RL)\b`,
      ({ word = '' }) => {
        const target = graph.groups.get(scope() ?? '') ?? graph;
        target.direction = directionOf(word) ?? graph.direction;
      },
    ],
    [
      pattern`title\h(?![-:{|}<.*\s])(?<text>${REST})`,
      ({ text = '' }, at) => graph.setTitle(parseLabel(unquote(text)), at),
    ],
  ];
}

export function styleRules({ styles }: GraphBuilder): Rule[] {
  return [
    [
      pattern`(?<keyword>classDef|style)\h(?<names>${LIST})\h(?=[\w-]{1,40} :)(?<css>${REST})`,
      ({ keyword, names = '', css = '' }, at) =>
        styles.declare(keyword === 'style' ? styles.nodeStyles : styles.classDefs, namesIn(names), css, at),
    ],
  ];
}

/** `linkStyle 0,2 stroke:red`, which counts the edges in source order. */
export function linkStyleRule({ styles }: GraphBuilder): Rule {
  return [
    pattern`linkStyle\h(?<links>default|\d{1,9}(?: , \d{1,9}){0,2000})\h(?<css>${REST})`,
    ({ links = '', css = '' }, at) =>
      styles.declare(styles.linkStyles, links === 'default' ? [links] : namesIn(links).map(Number), css, at),
  ];
}

/** `class a,b warm`, in the types where `class` does not declare one. */
export function classRule({ styles }: GraphBuilder): Rule {
  return [
    pattern`class\h(?<ids>${LIST})\h(?<names>${LIST})${END}`,
    ({ ids = '', names = '' }) => styles.assign(namesIn(ids).map(unquote), namesIn(names)),
  ];
}

/** Links, and callbacks, which a picture has no use for. */
export function clickRule(graph: GraphBuilder): Rule {
  return [
    pattern`(?<keyword>click|link|callback)\h(?<rest>[^\s:]{1,500}\h(?:href\b|call\b|")[^\n]*)`,
    ({ keyword, rest = '' }, at) => keyword !== 'callback' && graph.click(rest, at),
  ];
}
