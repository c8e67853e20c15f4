// Reads each line as it was meant, and says whether Mermaid would take it as it was written.
import type { Side } from '../../graph/model.ts';
import { inQuotes } from '../../source/quotes.ts';
import type { Statement } from '../../source/statement.ts';

interface Written {
  readonly line: Statement;
  /** Whether the line has Mermaid's own form. */
  readonly valid: boolean;
}

export interface Declaration extends Written {
  readonly kind: 'group' | 'service' | 'junction';
  readonly id: string;
  readonly icon: string | undefined;
  /** Quoted text in place of an icon. */
  readonly iconText: string | undefined;
  readonly label: string | undefined;
  readonly parent: string | undefined;
  /** It is written as a block, which its members follow. */
  readonly opens: boolean;
}

export interface End {
  readonly id: string;
  /** The edge ends on the group that holds the service. */
  readonly onGroup: boolean;
  readonly side: Side | undefined;
  readonly head: boolean;
}

export interface Connection extends Written {
  readonly ends: readonly [End, End];
  readonly label: string | undefined;
}

const LONGEST_LINE = 1000;
const SIDES: Readonly<Record<string, Side>> = { l: 'left', r: 'right', t: 'top', b: 'bottom' };

/** The patterns are put together on first use, so that loading this type does no work. */
function compile(): Record<'declaration' | 'validDeclaration' | 'connection' | 'validConnection', RegExp> {
  const id = String.raw`[\p{L}\p{N}_]+(?:(?:\.|-+(?![->\[.]))[\p{L}\p{N}_]+)*`;
  const string = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
  const title = String.raw`\[(?:${string}|[^\[\]]+)\]`;
  const side = '[LRTBlrtb]|[Ll]eft|[Rr]ight|[Tt]op|[Bb]ottom';
  // In `a --> b: reads`, b is no side.
  const secondSide = side.replace('[LRTBlrtb]', String.raw`[LRTB]|(?<=:[lrtb]\W.*)[lrtb]`);
  const group = String.raw`\s*\{group\}`;
  return {
    declaration: new RegExp(
      String.raw`^(?:(?<keyword>[A-Za-z]+)\s+)?(?<id>${id})\s*(?:\((?<icon>[^()]*)\)|(?<iconText>${string}))?\s*(?:\[(?<label>.*)\])?\s*(?:\((?<lateIcon>[^()]*)\))?(?:\s*\bin\s+(?<parent>${id}))?\s*(?<brace>\{)?;?$`,
      'u',
    ),
    validDeclaration: new RegExp(
      String.raw`^(?:junction\s+[^\s([{]+|(?:group|service)\s+[^\s([{]+?\s*(?:\([\w:-]+\)|${string})?\s*(?:${title})?)(?:\s*\bin\s+[^\s{]+)?(?<!;)$`,
    ),
    connection: new RegExp(
      String.raw`^(?<from>${id})(?<fromGroup>${group})?(?:\s*:\s*(?<fromSide>${side})(?!\w))?(?<lateFromGroup>${group})?\s*` +
        String.raw`(?<tail>[<>])?(?:-\s*\[(?<label>.*)\]\s*-{1,2}|--\s*(?<inline>"[^"]*"|[^->\s|][^|]*?)\s*--|-{1,3}|-\.+-|={2,3})(?<head>[<>])?\s*(?:\|(?<barred>[^|]*)\|\s*)?` +
        String.raw`(?:(?<toSide>${secondSide})\s*:\s*)?(?<to>${id})(?<toGroup>${group})?(?::(?<late>${side})(?!\w))?(?:\s*:\s*(?<trailing>.+?))?;?$`,
      'u',
    ),
    validConnection: new RegExp(
      String.raw`^[^\s:{]+(?:${group})?\s*:\s*[LRTB]\s*[<>]?\s*(?:--|-\s*${title}\s*-)\s*[<>]?\s*[LRTB]\s*:\s*[^\s:;{]+(?:${group})?$`,
    ),
  };
}

let patterns: ReturnType<typeof compile> | undefined;

function groupsOf(line: Statement, kind: 'declaration' | 'connection'): Record<string, string | undefined> | undefined {
  patterns ??= compile();
  return line.text.length > LONGEST_LINE ? undefined : patterns[kind].exec(line.text)?.groups;
}

export function readDeclaration(line: Statement): Declaration | undefined {
  const {
    keyword = '',
    id,
    icon: early,
    lateIcon,
    iconText,
    label,
    parent,
    brace,
  } = groupsOf(line, 'declaration') ?? {};
  const word = keyword.toLowerCase();
  const kind = word === 'group' || word === 'subgraph' ? 'group' : word === 'junction' ? word : 'service';
  // Any other word before an id, such as "database", is taken for the icon, as long as a label shows that a box is meant.
  const foreign = kind === 'service' && word !== 'service';
  if (!id || (foreign && label === undefined) || (brace && kind !== 'group') || (early && lateIcon)) return undefined;
  const icon = (early ?? lateIcon)?.trim().replace(/[^\p{L}\p{N}_:-]+/gu, '-') || (foreign && word) || undefined;
  const valid = patterns?.validDeclaration.test(line.text) ?? false;
  // Without a label after it, quoted text after a group's id is its title.
  const titled = kind === 'group' && label === undefined;
  const opens = brace !== undefined || word === 'subgraph';
  return {
    line,
    valid: valid && !(kind === 'group' && iconText),
    kind,
    id,
    icon,
    iconText: titled ? undefined : iconText,
    label: titled ? iconText : label?.trim(),
    parent,
    opens,
  };
}

export function readConnection(line: Statement): Connection | undefined {
  const parts = groupsOf(line, 'connection');
  if (!parts?.from || !parts.to) return undefined;
  const sideOf = (word = ''): Side | undefined => SIDES[word.charAt(0).toLowerCase()];
  const from = {
    id: parts.from,
    onGroup: Boolean(parts.fromGroup ?? parts.lateFromGroup),
    side: sideOf(parts.fromSide),
    head: Boolean(parts.tail),
  };
  const to = {
    id: parts.to,
    onGroup: Boolean(parts.toGroup),
    side: sideOf(parts.toSide ?? parts.late),
    head: Boolean(parts.head),
  };
  const labels = [parts.label, parts.inline, parts.barred, parts.trailing].flatMap((label) => label?.trim() || []);
  if (labels.length > 1) return undefined;
  return { line, valid: patterns?.validConnection.test(line.text) ?? false, ends: [from, to], label: labels[0] };
}

function inBrackets(label: string): string {
  return `[${/[[\]]/.test(label) ? inQuotes(label) : label}]`;
}

export function writeDeclaration({ kind, id, icon, iconText, label, parent }: Declaration): string {
  const sign = icon && /^[\w:-]+$/.test(icon) ? `(${icon})` : iconText && kind !== 'group' ? ` ${iconText}` : '';
  const face = sign + (label ? inBrackets(label) : '');
  // A junction has no face, so any text that it was given makes it a service.
  const written = kind === 'junction' && (label || iconText) ? 'service' : kind;
  return `${written} ${id}${written === 'junction' ? '' : face}${parent ? ` in ${parent}` : ''}`;
}

export function writeConnection({ ends: [from, to], label }: Connection): string {
  const name = ({ id, onGroup }: End): string => (onGroup ? `${id}{group}` : id);
  const side = (end: End): string => end.side?.charAt(0).toUpperCase() ?? '';
  return `${name(from)}:${side(from)} ${from.head ? '<' : ''}-${label ? inBrackets(label) : ''}-${to.head ? '>' : ''} ${side(to)}:${name(to)}`;
}
