// Edits JSON with comments in place: every character outside the value that changes stays as it is, and removing what
// was added gives back the same text, but for any space in an empty list. jsonc-parser's own `modify` reformats nearby
// lines and can drop a comment.
import { createScanner, findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';

export type Path = readonly (string | number)[];

/** jsonc-parser's `SyntaxKind.CommaToken`, which it declares in a form that cannot be imported. */
const COMMA = 5;

function nodeAt(text: string, path: Path): Node | undefined {
  const root = parseTree(text, [], { allowTrailingComma: true });
  return root && findNodeAtLocation(root, [...path]);
}

function endOf({ offset, length }: Node): number {
  return offset + length;
}

function splice(text: string, start: number, end: number, replacement = ''): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** Where the comma that follows a member is, past any comments. */
function commaAfter(text: string, member: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(member));
  return scanner.scan() === COMMA ? scanner.getTokenOffset() : undefined;
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? '';
}

/** Lays a value out as the file does, for a place that is indented by `indent`. */
function written(text: string, value: unknown, indent: string): string {
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  return JSON.stringify(value, undefined, step).replaceAll('\n', lineEndOf(text) + indent);
}

function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/** Adds a last member to an object, or with no key to an array. */
function append(text: string, parent: Node, key: string | undefined, value: unknown): string {
  const last = parent.children?.at(-1);
  const label = key === undefined ? '' : `${JSON.stringify(key)}: `;
  const closer = endOf(parent) - 1;
  const at = text.slice(0, closer).trimEnd().length;
  const isOneLine = !text.slice(parent.offset, closer).includes('\n');
  const outer = indentAt(text, parent.offset);
  const indent = last ? indentAt(text, last.offset) : outer + (/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ');
  const isEmpty = at === parent.offset + 1;
  const member =
    isOneLine && !isEmpty
      ? ` ${label}${JSON.stringify(value)}`
      : lineEndOf(text) + indent + label + written(text, value, indent);
  if (!last) return splice(text, at, at, isOneLine && isEmpty ? member + lineEndOf(text) + outer : member);
  if (commaAfter(text, last) !== undefined) return splice(text, at, at, `${member},`);
  return splice(splice(text, at, at, member), endOf(last), endOf(last), ',');
}

/** The text of the value at `path`. */
export function sourceAt(text: string, path: Path): string | undefined {
  const node = nodeAt(text, path);
  return node && text.slice(node.offset, endOf(node));
}

export function withSource(text: string, path: Path, source: string): string {
  const node = nodeAt(text, path);
  return node ? splice(text, node.offset, endOf(node), source) : text;
}

/** Sets a value, and makes what leads to it. An index past the end of an array adds to it. */
export function withValue(text: string, path: Path, value: unknown): string {
  const node = nodeAt(text, path);
  if (node) return splice(text, node.offset, endOf(node), written(text, value, indentAt(text, node.offset)));
  const key = path.at(-1);
  if (key === undefined)
    return `${text.replace(/(?<=[^\n\ufeff])$/, lineEndOf(text))}${written(text, value, '')}${lineEndOf(text)}`;
  const parent = nodeAt(text, path.slice(0, -1));
  if (parent) return append(text, parent, typeof key === 'string' ? key : undefined, value);
  return withValue(text, path.slice(0, -1), typeof key === 'string' ? { [key]: value } : [value]);
}

/** Removes a member of an object or an array, with its comma. */
export function without(text: string, path: Path): string {
  const value = nodeAt(text, path);
  const member = value?.parent?.type === 'property' ? value.parent : value;
  const siblings = member?.parent?.children;
  if (!member?.parent || !siblings) return text;
  const before = siblings[siblings.indexOf(member) - 1];
  const comma = commaAfter(text, member) ?? (before && commaAfter(text, before));
  const bare = comma === undefined ? text : splice(text, comma, comma + 1);
  const shift = comma !== undefined && comma < member.offset ? 1 : 0;
  const [head, tail] = [bare.slice(0, member.offset - shift), bare.slice(endOf(member) - shift)];
  if (head.trimEnd().length === member.parent.offset + 1 && /^\s*[\]}]/.test(tail))
    return head.trimEnd() + tail.trimStart();
  // The line break before it goes only if one follows, since it may be what ends a comment.
  return /^[ \t]*\r?\n/.test(tail) ? head.trimEnd() + tail : head.replace(/[ \t]+$/, '') + tail;
}
