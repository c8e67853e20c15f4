import type { StateBlock, Token } from 'markdown-it';
import { type Edit, editAt, replacement } from '../../diagnostics/diagnostic.ts';
import { languageOf } from '../blocks/code.ts';
import type { Code, Excerpt } from '../document.ts';
import { closesOuter, fenceAt } from './fence-line.ts';
import { isCloser } from './fenced.ts';
import { directiveNamed } from './names.ts';
import { MOST_FUTILE_SEARCHES, marginAt, type Reading, readingOf, tailOf } from './reading.ts';

function linesOf({ content }: Token): string[] {
  return content ? content.replace(/\n$/, '').split('\n') : [];
}

function isClosed(token: Token): boolean {
  const [start = 0, end = 0] = token.map ?? [];
  return end - start === linesOf(token).length + 2;
}

/** The backticks or tildes on a line of a code fence, and all after them. `line` counts from 0. */
function markerAt(line: number, { markup }: Token, { lines }: Reading): Excerpt {
  const text = lines[line] ?? '';
  return tailOf(text.slice(text.indexOf(markup)), line, { lines });
}

/** A code fence that is never closed would swallow the directive's closer. Ends it there, and gives that line. */
export function cutRunawayCode(state: StateBlock): number | undefined {
  const reading = readingOf(state);
  const token = state.tokens.at(-1);
  if (token?.type !== 'fence' || !token.map || isClosed(token)) return undefined;
  if (reading.futileSearches++ >= MOST_FUTILE_SEARCHES) return undefined;
  const [start, end] = token.map;
  for (let line = start + 1; line < end; line++) {
    const fence = fenceAt(state, line);
    if (!isCloser(fence) || !closesOuter(fence, state)) continue;
    token.content = state.getLines(start + 1, line, state.sCount[start] ?? 0, true);
    token.map = [start, line];
    const at = markerAt(start, token, reading);
    const closer = `${marginAt(at, reading.lines)}${token.markup}\n`;
    const fix = replacement(`Close it before line ${fence.line}.`, { line: fence.line, column: 1 }, 0, closer);
    reading.report('unclosed-code', at, `This code fence is never closed. It is ended at line ${fence.line}.`, fix);
    return line;
  }
  return undefined;
}

export function codeOf(token: Token, reading: Reading): Code {
  const [start = 0] = token.map ?? [];
  const first = token.type === 'fence' ? start + 1 : start;
  const rows = linesOf(token).map((text, at) => tailOf(text, first + at, reading));
  return { kind: 'code', line: start + 1, info: token.info.trim(), rows };
}

/** Reports a directive that is fenced as code, with the edits that make it a directive. */
export function checkBackticks(token: Token, { info, rows, line }: Code, reading: Reading): void {
  const [lead = '', name] = /^\{([A-Za-z]+)\}/.exec(info) ?? [];
  const directive = directiveNamed(languageOf(info) === 'mermaid' ? 'mermaid' : name);
  if (!directive) return;
  const inner = rows.reduce((most, { text }) => Math.max(most, /^\s*(:*)/.exec(text)?.[1]?.length ?? 0), 2);
  const colons = ':'.repeat(inner + 1);
  const rewrite = (old: Excerpt, text: string): Edit => editAt(old, old.text.length, text);
  const opener = markerAt(line - 1, token, reading);
  const edits = [rewrite(opener, colons + (name ? name + info.slice(lead.length) : info))];
  if (isClosed(token)) edits.push(rewrite(markerAt(line + rows.length, token, reading), colons));
  const fix = { description: `Fence it with ${colons}${directive.name} and ${colons}.`, edits };
  if (name) reading.report('backtick-directive', opener, `Backticks make this code, not a ${directive.name}.`, fix);
  else {
    const message = 'A backtick fence is shown as code. To draw the diagram, use :::mermaid or set mermaidFences.';
    reading.report('backtick-mermaid', opener, message, fix);
  }
}
