import { replacement } from '../../../diagnostics/diagnostic.ts';
import type { Report } from '../../source/codes.ts';
import { inQuotes } from '../../source/quotes.ts';
import { partOf, quoted, type Statement } from '../../source/statement.ts';

/** What follows a command: a bare first value, then `key: value` pairs. */
export interface Fields {
  readonly subject: string | undefined;
  readonly pairs: readonly (readonly [key: string, value: string])[];
}

const KEY = /(id|msg|tag|type|order|parent)\s*:/y;
const TOKEN = /"(?:[^"\\]|\\.)*"|'[^']*'|\S+/y;
const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'[^']*')$/;
/** A branch name that needs no quotes. */
const REFERENCE = /^\w(?:[-./\w]*[-\w])?$/;

/** A branch's name as a command must spell it. */
export function reference(name: string): string {
  return REFERENCE.test(name) ? name : inQuotes(name, 'backslash');
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Cuts at the keys that stand outside quotes. The first part has no key. */
function splitAtKeys(rest: Statement): [string, Statement][] {
  const parts: [string, Statement][] = [];
  let [key, start] = ['', 0];
  for (let at = 0; at < rest.text.length; ) {
    const next = matchAt(KEY, rest.text, at);
    if (next) {
      parts.push([key, partOf(rest, start, at)]);
      [key, start] = [next[1] ?? '', at + next[0].length];
    }
    at += (next ?? matchAt(TOKEN, rest.text, at))?.[0].length ?? 1;
  }
  return [...parts, [key, partOf(rest, start)]];
}

function isSound(key: string, text: string): boolean {
  if (key === 'type') return /^(?:normal|reverse|highlight)$/i.test(text);
  if (key === 'order') return /^\d{1,9}$/.test(text);
  return QUOTED.test(text) || !text.includes('"');
}

function readValue(key: string, value: Statement, takesBranch: boolean, report: Report): string {
  const { text } = value;
  if (QUOTED.test(text)) return text.slice(1, -1).replace(/\\(["\\])/g, '$1');
  const bare = key === 'type' || key === 'order' || (key === '' && takesBranch && REFERENCE.test(text));
  const meant = key === 'type' ? text.toUpperCase() : bare ? text : inQuotes(text, 'backslash');
  if (meant !== text) {
    const cause = `Mermaid itself would refuse ${quoted(text)} ${key === 'type' ? 'in lower case' : 'without quotes'}.`;
    const fix = replacement(key === 'type' ? `Write ${meant}.` : 'Put it in double quotes.', value, text.length, meant);
    report(key === 'type' ? 'git-bad-command' : 'git-unquoted-value', value, cause, fix);
  }
  return text;
}

/** Returns nothing if a key is not one of `keys`, or a value cannot be read. */
export function readFields(
  rest: Statement,
  keys: readonly string[],
  takesBranch: boolean,
  report: Report,
): Fields | undefined {
  const parts = splitAtKeys(rest).filter(([key, { text }]) => key !== '' || text !== '');
  if (!parts.every(([key, { text }]) => (key === '' || keys.includes(key)) && isSound(key, text))) return undefined;
  const pairs = parts.map(([key, value]) => [key, readValue(key, value, takesBranch, report)] as const);
  return { subject: pairs.find(([key]) => key === '')?.[1], pairs };
}

export function field({ pairs }: Fields, name: string): string | undefined {
  return pairs.findLast(([key]) => key === name)?.[1];
}
