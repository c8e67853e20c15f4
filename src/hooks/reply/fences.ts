// Where code fences and directives begin and end, told from one line at a time. The document parser needs the whole
// text, and takes longer to load than a plain line may wait. If the two ever differ, what was held is drawn as the
// parser reads it or shown as source, so nothing is lost.

/** `literal` bodies hold no directives. A test keeps this table in step with the declarations. */
export const BODIES: Readonly<Record<string, 'none' | 'literal' | 'markdown'>> = {
  panel: 'markdown',
  columns: 'markdown',
  col: 'markdown',
  callout: 'markdown',
  quote: 'markdown',
  divider: 'none',
  stat: 'markdown',
  bar: 'literal',
  progress: 'none',
  gauge: 'none',
  timeline: 'literal',
  tasklist: 'markdown',
  tree: 'literal',
  code: 'literal',
  diff: 'literal',
  mermaid: 'literal',
};

const CODE_OPENER = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,}) *([^\s{]*)/;
const OPENER = /^ *(:{3,}) *(?:\{ *\.?)?([A-Za-z][\w-]*)/;
const CLOSER = /^ *(:{3,}) *$/;
const OPTION = /^ *:[\w-]+:(?: |$)/;

export function codeOpener(text: string): { marker: string; language: string } | undefined {
  const [, marker, language = ''] = CODE_OPENER.exec(text) ?? [];
  return marker ? { marker, language: language.toLowerCase() } : undefined;
}

export function closesCode(text: string, marker: string): boolean {
  return /^ {0,3}(`+|~+)\s*$/.exec(text)?.[1]?.startsWith(marker) ?? false;
}

interface Opened {
  readonly colons: number;
  readonly name: string;
}

/** The directives that are open, outermost first, and the marker of a code fence that is open inside them. */
export interface Nesting {
  readonly open: Opened[];
  code?: string | undefined;
}

function directiveOpener(text: string): Opened | undefined {
  const [, colons, name] = OPENER.exec(text) ?? [];
  return colons && name ? { colons: colons.length, name: name.toLowerCase() } : undefined;
}

export function opensDirective(text: string): boolean {
  return Object.hasOwn(BODIES, directiveOpener(text)?.name ?? '');
}

/** Ends a directive that has no body, unless this line is one of its options or its closer, which it may omit. */
export function endBodiless({ open }: Nesting, text: string): void {
  const innermost = open.at(-1);
  if (!innermost || BODIES[innermost.name] !== 'none') return;
  if (!OPTION.test(text) && CLOSER.exec(text)?.[1]?.length !== innermost.colons) open.pop();
}

function close({ open }: Nesting, colons: number, isLiteral: boolean): void {
  const match = open.findLastIndex((opened) => opened.colons === colons);
  if (match >= 0) open.length = match;
  else if (!isLiteral || colons > (open.at(-1)?.colons ?? 0)) open.pop();
}

/** Follows one line of a directive. It has ended when none is left open. */
export function followDirective(nesting: Nesting, text: string): void {
  const { open, code } = nesting;
  if (code) {
    if (closesCode(text.trimStart(), code)) nesting.code = undefined;
    return;
  }
  const isLiteral = BODIES[open.at(-1)?.name ?? ''] === 'literal';
  const closer = CLOSER.exec(text)?.[1];
  if (closer) close(nesting, closer.length, isLiteral);
  if (closer || isLiteral) return;
  const opener = directiveOpener(text);
  if (!opener) nesting.code = codeOpener(text.trimStart())?.marker;
  else if (!text.trimEnd().endsWith(':::')) open.push(opener);
}
