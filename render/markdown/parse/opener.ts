import type { Fix } from '../../diagnostics/diagnostic.ts';
import { quoted } from '../../mermaid/source/statement.ts';
import { sanitizeInline } from '../../text/sanitize.ts';
import type { Directive } from '../declaration/directive.ts';
import type { Excerpt } from '../document.ts';
import { type AttributeList, formatAttributes, readAttributes, type Written } from './attributes.ts';
import { type Fence, type Fenced, sourceOf } from './fenced.ts';
import { directiveNamed, guessDirective, unknownName } from './names.ts';
import { marginAt, type Reading } from './reading.ts';
import { attributeNamed } from './values.ts';

interface Parts extends AttributeList {
  /** The opener ends in colons of its own. */
  readonly closed: boolean;
  /** What another tool's syntax holds that ours has no place for, such as classes. */
  readonly surplus?: readonly string[];
}

/** Far above any real opener. A longer line is text. */
export const LONGEST_OPENER = 4000;

/** Braces that hold a class, an id or a flag of VitePress. */
const FLAGS = /^\{\s*(?:[.#][\w-]|open\b|no-title\b)/;

/** Takes an opener apart, in our form or in those of Pandoc, MyST and Docusaurus. */
function partsOf({ rest, line, column, colons }: Fence, name: string): Parts {
  const nameAt = rest.indexOf(name);
  const braced = rest.slice(0, nameAt).includes('{');
  const start =
    nameAt + name.length + (braced ? (/^\s*\}/.exec(rest.slice(nameAt + name.length))?.[0].length ?? 0) : 0);
  const closer = /(?<!:):{3,}$/.exec(rest)?.[0] ?? '';
  const tail = rest.slice(start, rest.length - closer.length).trimEnd();
  const brace = tail.indexOf('{');
  const keyed = tail.search(/(?<![\w-])[A-Za-z][\w-]*=/);
  const open = brace >= 0 && (keyed < 0 || brace < keyed) ? brace + 1 : keyed < 0 ? tail.length : keyed;
  const lastBrace = tail.lastIndexOf('}');
  const close = lastBrace >= open ? lastBrace : tail.length;
  const list = readAttributes(tail.slice(open, close), { line, column: column + colons + start + open });
  const before = tail.slice(0, open).replace(/\{$/, '').trim();
  const words = [before.replace(/^\[(.*)\]$|^["“](.*)["”]$/, '$1$2'), ...list.bare, tail.slice(close + 1).trim()];
  const bare = words.filter(Boolean);
  const faults = [
    braced && 'the name takes no braces',
    nameAt > 0 && 'no space may follow the colons',
    closer && 'the body and the closing fence need lines of their own',
    bare.length > 0 && `${quoted(bare.join(' '))} belongs to no attribute`,
    open < tail.length && (brace + 1 !== open || close === tail.length) && 'attributes stand between { and }',
    list.fault,
  ];
  return { written: list.written, bare, closed: closer !== '', fault: faults.find(Boolean) || undefined };
}

/** `:::tip[Title]{.class}` of Docusaurus and `::: details Title {open}` of VitePress, whose titles may hold anything. */
function dialectPartsOf({ rest, line, column, colons }: Fence, name: string): Parts | undefined {
  const tail = rest.slice(rest.indexOf(name) + name.length);
  const inOurForm = /^\s*(?:\{|(?:title|type)=)/.test(tail) && !FLAGS.test(tail.trim());
  if (inOurForm || rest.trimStart().startsWith('{') || rest.endsWith(':::')) return undefined;
  const brace = tail.lastIndexOf('{');
  const listed = tail.endsWith('}') && (FLAGS.test(tail.slice(brace)) || /^\{[\w-]+=/.test(tail.slice(brace)));
  const at = { line, column: column + colons + rest.length - tail.length + brace + 1 };
  const { written, bare } = readAttributes(listed ? tail.slice(brace + 1, -1) : '', at);
  const title = (listed ? tail.slice(0, brace) : tail).trim().replace(/^\[(.*)\]$|^["“]([^"“”]*)["”]$/, '$1$2');
  return { written, bare: title ? [title] : [], surplus: bare, closed: false, fault: undefined };
}

function withOverflow(parts: Parts, overflow: readonly Excerpt[]): Parts {
  if (overflow.length === 0) return parts;
  const lists = [parts, ...overflow.map((row) => readAttributes(row.text.replace(/\}\s*$/, ''), row))];
  const [written, bare] = [lists.flatMap((list) => list.written), lists.flatMap((list) => list.bare)];
  return { written, bare, closed: false, fault: 'it all stands on one line' };
}

/** The attribute that bare words were meant for: one that takes them as a choice or a number, else the first text. */
function keyFor(words: string, { attributes }: Directive, written: readonly Written[]): string | undefined {
  const taken = written.map(({ key }) => attributeNamed(key.text, attributes));
  const free = Object.entries(attributes).filter(([key]) => !taken.includes(key));
  const [key] =
    free.find(([, one]) => one.takes !== 'text' && one.read(words) !== undefined) ??
    free.find(([, one]) => one.takes === 'text') ??
    [];
  return key;
}

/** Reads an opening fence and the lines that its attributes run on to, and reports what is wrong with them. */
export function readOpener(opener: Fence, name: string, overflow: readonly Excerpt[], reading: Reading): Fenced {
  const { report, lines } = reading;
  const known = directiveNamed(name);
  const guess = known ? undefined : guessDirective(name);
  const directive = known ?? guess?.directive;
  const parts = (guess?.dialect && dialectPartsOf(opener, name)) || partsOf(opener, name);
  const { written, bare, closed, fault, surplus = [] } = withOverflow(parts, overflow);
  const add = (key: string, text: string): void => {
    const at = { line: opener.line, column: opener.column };
    written.push({ key: { ...at, text: key }, value: { ...at, text } });
  };
  const lacks = (wanted: string): boolean => !written.some(({ key }) => key.text.toLowerCase() === wanted);
  if (guess?.type && lacks('type')) add('type', guess.type);
  const words = bare.join(' ');
  // Words before a closer on the same line are the body.
  const inBody = closed && directive?.body !== 'none';
  const spare = directive && words && !inBody;
  const key = spare ? (guess?.dialect && lacks('title') ? 'title' : keyFor(words, directive, written)) : undefined;
  if (key) add(key, words);
  if (guess?.title && lacks('title')) add('title', guess.title);
  const body = key ? '' : words;
  const head = [sourceOf(opener), ...overflow];

  const rewrite = ({ name }: Directive): Fix => {
    const right = name + formatAttributes(written.map(({ key, value }) => [key.text, value.text]));
    const colons = ':'.repeat(opener.colons);
    const text = [right, ...(body ? [body] : []), ...(closed ? [colons] : [])].join(`\n${marginAt(opener, lines)}`);
    const last = head.at(-1) ?? sourceOf(opener);
    const start = { line: opener.line, column: opener.column + opener.colons };
    const edit = { start, end: { line: last.line, column: last.column + last.text.length }, text };
    return { description: `Write ${sanitizeInline(colons + right)} as its opener.`, edits: [edit] };
  };
  if (guess) {
    const fix = directive && surplus.length === 0 ? rewrite(directive) : undefined;
    report(guess.dialect ? 'other-dialect' : 'unknown-directive', opener, unknownName(name, guess), fix);
  } else if (directive && fault) {
    report('opener-syntax', opener, `An opener is :::name{key="value"}: ${fault}.`, rewrite(directive));
  }
  const rows = body && directive ? [{ text: body, line: opener.line, column: opener.column }] : [];
  const fold = name.toLowerCase() !== 'details' ? undefined : surplus.includes('open') ? 'open' : 'closed';
  const fenced: Fenced = { opener, name: directive?.name ?? name, directive, written, head, fold, rows };
  return closed ? { ...fenced, closer: opener, end: opener.line + 1 } : fenced;
}
