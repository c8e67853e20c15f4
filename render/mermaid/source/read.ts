import type { Edit } from '../../diagnostic.ts';
import { expandTabs } from '../../text/sanitize.ts';
import type { Report } from '../codes.ts';
import { type Config, isConfig, mergeConfig, parseConfig, setting } from './config.ts';
import { partOf, type Statement } from './statement.ts';

/** A diagram's source with all that is common to the types already read. */
export interface DiagramSource {
  /** The first word, as the table of types spells it. */
  readonly keyword: string;
  /** What follows the keyword on its line, such as a direction. */
  readonly header: Statement;
  /** The other lines, without blank ones, whole-line comments, init directives, `accTitle` and `accDescr`. */
  readonly statements: readonly Statement[];
  /** The front matter's `config` and its other keys, with the init directives merged in. */
  readonly config: Config;
}

export interface Preamble {
  readonly statements: readonly Statement[];
  readonly config: Config;
  readonly title: string | undefined;
  readonly accTitle: string | undefined;
  readonly accDescr: string | undefined;
}

function statementsOf(lines: readonly string[]): Statement[] {
  return lines.flatMap((raw, at) => {
    const text = raw.trim();
    if (!text) return [];
    const margin = raw.slice(0, raw.length - raw.trimStart().length);
    const indent = expandTabs(margin, (part) => part.length).length;
    return { text, indent, line: at + 1, column: margin.length + 1 };
  });
}

function unwrapFence(statements: Statement[], report: Report): Statement[] {
  const [first] = statements;
  if (!first || !/^(?:`{3,}|~{3,}|:{3,})\s*(?:\{?mermaid\}?)?$/i.test(first.text)) return statements;
  const last = statements.at(-1);
  const closer = last && last !== first && /^(?:`{3,}|~{3,}|:{3,})$/.test(last.text) ? last : undefined;
  const erase = (fence: Statement): Edit => ({
    start: { line: fence.line, column: fence.column },
    end: { line: fence.line, column: fence.column + fence.text.length },
    text: '',
  });
  const fix = { description: 'Remove the fence lines.', edits: (closer ? [first, closer] : [first]).map(erase) };
  report('mermaid-fenced', first, 'The diagram is still wrapped in its fence, which Mermaid itself would refuse.', fix);
  return statements.slice(1, closer ? -1 : undefined);
}

/** The index of the first statement from `start` on that holds `closer`, or -1. */
function closingIndex(statements: readonly Statement[], start: number, closer: string): number {
  for (let at = start; at < statements.length; at++) if (statements[at]?.text.includes(closer)) return at;
  return -1;
}

function readFrontMatter(statements: Statement[], report: Report): { matter: Config; rest: Statement[] } {
  const [first] = statements;
  const end = first?.text === '---' ? statements.findIndex(({ text }, at) => at > 0 && text === '---') : -1;
  if (!first || end < 0) return { matter: {}, rest: statements };
  const rows = statements.slice(1, end);
  const matter = parseConfig(rows.map(({ text, indent }) => ' '.repeat(indent) + text).join('\n'));
  if (!matter) {
    report('mermaid-config', first, 'The front matter is not valid YAML. Quote any value that holds ": " or "#".');
  }
  const title = rows.find(({ text }) => text.startsWith('title:'))?.text.slice('title:'.length);
  return { matter: matter ?? { title }, rest: statements.slice(end + 1) };
}

function readInit(directive: string, at: Statement, report: Report): Config {
  const body = /^\s*init(?:ialize)?\s*:(.*)$/s.exec(directive)?.[1];
  if (body === undefined) return {};
  const config = parseConfig(body.replaceAll("'", '"')) ?? parseConfig(body);
  if (!config) report('mermaid-config', at, 'The init directive is not valid JSON, so its settings are not applied.');
  return config ?? {};
}

/** Reads the fence, front matter, directives, comments and accessible texts out of a diagram's lines. */
export function readPreamble(lines: readonly string[], report: Report): Preamble {
  const { matter, rest } = readFrontMatter(unwrapFence(statementsOf(lines), report), report);
  let config = mergeConfig(matter, isConfig(matter.config) ? matter.config : {});
  const accessible: Record<string, string> = {};
  const statements: Statement[] = [];
  const unclosed = new Set<string>();
  for (let at = 0; at < rest.length; at++) {
    const statement = rest[at];
    if (!statement?.text) continue;
    const opener = /^(?:%%\{|accDescr\s*\{)/.exec(statement.text)?.[0];
    const closer = opener === '%%{' ? '}%%' : '}';
    const end = opener && !unclosed.has(closer) ? closingIndex(rest, at, closer) : -1;
    const last = rest[end];
    if (opener && last) {
      const whole = rest
        .slice(at, end + 1)
        .map(({ text }) => text)
        .join('\n');
      const body = whole.slice(opener.length, whole.indexOf(closer));
      if (opener === '%%{') config = mergeConfig(config, readInit(body, statement, report));
      else accessible.accDescr = body.trim();
      // Whatever follows on the closing line is read next.
      rest[end] = partOf(last, last.text.indexOf(closer) + closer.length);
      at = end - 1;
      continue;
    }
    if (opener) unclosed.add(closer);
    if (opener === '%%{') report('mermaid-config', statement, 'This directive is never closed. End it with }%%.');
    const [, key, value = ''] = /^(accTitle|accDescr)\s*:(.*)$/.exec(statement.text) ?? [];
    if (key) accessible[key] = value.trim();
    else if (!statement.text.startsWith('%%')) statements.push(statement);
  }
  const title = setting(matter, 'title')?.toString();
  return { statements, config, title, accTitle: accessible.accTitle, accDescr: accessible.accDescr };
}
