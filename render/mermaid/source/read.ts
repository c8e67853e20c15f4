import { editAt, type Position } from '../../diagnostics/diagnostic.ts';
import { expandTabs } from '../../text/sanitize.ts';
import type { Report } from './codes.ts';
import { type Config, isConfig, mergeConfig, parseConfig, setting } from './config.ts';
import { unescapeLines, unwrapFence } from './fence.ts';
import { between, endOf, partOf, type Statement } from './statement.ts';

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
  /** Where front matter could be added, if there is none. */
  readonly top: Position | undefined;
}

export interface Preamble {
  readonly statements: readonly Statement[];
  readonly config: Config;
  readonly top: Position | undefined;
  readonly title: string | undefined;
  readonly accTitle: string | undefined;
  readonly accDescr: string | undefined;
}

/** Mermaid lets a tag's attributes have double quotes even inside a quoted label. Every column stays where it is. */
function withSingleQuotedAttributes(text: string): string {
  if (!text.includes('="')) return text;
  return text.replace(/<\w{1,20}\s[^<>]{1,2000}>/g, (tag) => tag.replace(/="([^"]*)"/g, "='$1'"));
}

function statementsOf(lines: readonly string[]): Statement[] {
  const statements = lines.map((raw, at) => {
    const margin = raw.slice(0, raw.length - raw.trimStart().length);
    const indent = expandTabs(margin, (part) => part.length).length;
    return { text: withSingleQuotedAttributes(raw.trim()), indent, line: at + 1, column: margin.length + 1 };
  });
  return statements.filter(({ text }) => text);
}

/** The index of the first statement from `start` on that holds `closer`, or -1. */
function closingIndex(statements: readonly Statement[], start: number, closer: string): number {
  for (let at = start; at < statements.length; at++) if (statements[at]?.text.includes(closer)) return at;
  return -1;
}

/** Front matter that follows comments or the header is read too, and the fix moves what is above it down. */
function reportLateMatter(above: readonly Statement[], opener: Statement, closer: Statement, report: Report): void {
  const [first] = above;
  if (!first) return;
  const margin = `\n${' '.repeat(closer.indent)}`;
  const edits = [between(first, opener, ''), editAt(endOf(closer), 0, above.map(({ text }) => margin + text).join(''))];
  const message = 'Mermaid itself would refuse front matter that is not at the very top.';
  report('mermaid-config', opener, message, { description: 'Move it to the top.', edits });
}

function readFrontMatter(statements: Statement[], report: Report): { matter: Config; rest: Statement[] } {
  const header = statements.findIndex(({ text }) => !text.startsWith('%%'));
  const late = statements[header + 1]?.text === '---' && /^(?:title|config):/.test(statements[header + 2]?.text ?? '');
  const start = late && statements[header]?.text !== '---' ? header + 1 : header;
  const first = statements[start];
  const end = first?.text === '---' ? statements.findIndex(({ text }, at) => at > start && text === '---') : -1;
  const closer = statements[end];
  if (!first || !closer) return { matter: {}, rest: statements };
  const above = statements.slice(0, start);
  reportLateMatter(above, first, closer, report);
  const rows = statements.slice(start + 1, end);
  const matter = parseConfig(rows.map(({ text, indent }) => ' '.repeat(indent) + text).join('\n'));
  if (!matter) {
    report('mermaid-config', first, 'The front matter is not valid YAML. Quote any value that holds ": " or "#".');
  }
  const title = rows.find(({ text }) => text.startsWith('title:'))?.text.slice('title:'.length);
  return { matter: matter ?? { title }, rest: [...above, ...statements.slice(end + 1)] };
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
  const all = unescapeLines(unwrapFence(statementsOf(lines), report), report);
  const { matter, rest } = readFrontMatter(all, report);
  const top = rest === all && all[0] ? { line: all[0].line, column: all[0].column } : undefined;
  let config = mergeConfig(matter, isConfig(matter.config) ? matter.config : {});
  const accessible: Record<string, string> = {};
  const statements: Statement[] = [];
  const unclosed = new Set<string>();
  for (let at = 0; at < rest.length; at++) {
    const statement = rest[at];
    if (!statement?.text) continue;
    if (!/^(?:%%|acc)/.test(statement.text)) {
      statements.push(statement);
      continue;
    }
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
  return { statements, config, top, title, accTitle: accessible.accTitle, accDescr: accessible.accDescr };
}
