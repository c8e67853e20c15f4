import { hrefOf } from '../../../text/address.ts';
import { reportRewrite } from '../../chart/flaws.ts';
import type { Report } from '../../source/codes.ts';
import { parseConfig } from '../../source/config.ts';
import { type Label, parseLabel, plainLabel } from '../../source/label.ts';
import { LINKED } from '../../source/link.ts';
import { withoutQuotes } from '../../source/quotes.ts';
import { quoted, type Statement } from '../../source/statement.ts';
import type { Card } from './model.ts';

/** A comma or a line break before the next key. One in quotes or brackets is matched with them, and passed over. */
const SEPARATOR = /(?<=:\s?)(?:"[^"]*"|'(?:[^']|'')*'|\[[^[\]]*\])|[,\n]\s*(?=["']?[\w-]+["']?\s*[:=])/g;
const ALIASES: Readonly<Record<string, string>> = { assignee: 'assigned', assign: 'assigned', owner: 'assigned' };
const SHOWN = ['label', 'ticket', 'assigned', 'priority'];
const DECORATIONS = ['icon', 'shape'];
const PRIORITIES = ['very low', 'low', 'medium', 'high', 'very high'];

interface Pair {
  readonly written: string;
  readonly key: string;
  readonly value: string;
}

function pairsIn(body: string): Pair[] {
  const cuts = Array.from(body.matchAll(SEPARATOR)).filter(([found]) => /^[,\n]/.test(found));
  return [-1, ...cuts.map(({ index }) => index)].flatMap((start, at) => {
    const text = body.slice(start + 1, cuts[at]?.index).trim();
    const [head = '', written = 'note'] = /^["']?([\w-]+)["']?\s*[:=]/.exec(text) ?? [];
    const rest = text.slice(head.length).replace(/,$/, '').trim();
    const bare = withoutQuotes(rest);
    const value =
      bare === rest ? rest : rest.startsWith("'") ? bare.replaceAll("''", "'") : bare.replaceAll('\\"', '"');
    const lower = written.toLowerCase();
    const key = Object.hasOwn(ALIASES, lower) ? (ALIASES[lower] ?? lower) : SHOWN.includes(lower) ? lower : written;
    return text ? { written, key, value: value.replaceAll('\n', ' ') } : [];
  });
}

/** Mermaid reads the braces as YAML, to which `#12` is a comment and `@ann` a mistake. */
function reportMisread(braces: Statement, body: string, pairs: readonly Pair[], report: Report): void {
  const yaml = parseConfig(body.includes('\n') ? body : `{\n${body}\n}`);
  const stray = pairs.find(({ key, value }) => SHOWN.includes(key) && String(yaml?.[key] ?? '') !== value);
  const meant = `@{ ${pairs.map(({ key, value }) => `${key}: '${value.replaceAll("'", "''")}'`).join(', ')} }`;
  if ((!yaml || stray) && meant !== braces.text) {
    const cause =
      stray && stray.written !== stray.key
        ? `${quoted(stray.written)} stands for "${stray.key}"`
        : "The metadata is not written as key: 'value'";
    const flaw = yaml ? 'chart-misread' : 'chart-unquoted';
    // Metadata on several lines has no one place to be replaced in.
    if (body.includes('\n')) report(flaw, braces, `${cause}. Write ${quoted(meant)}.`);
    else reportRewrite(report, flaw, cause, braces, meant);
  }
}

function ticketOf(ticket: string, ticketUrl: string): Label {
  const link = hrefOf(ticketUrl.replace('#TICKET#', () => ticket));
  return plainLabel(ticket, link ? { ...LINKED, link } : undefined);
}

/** A card, from its name and the `@{ … }` after it. `ticketUrl` has `#TICKET#` where a ticket goes. */
export function readCard(name: Label, braces: Statement | undefined, ticketUrl: string, report: Report): Card {
  const body = braces?.text.slice('@{'.length).replace(/\}$/, '') ?? '';
  const pairs = pairsIn(body);
  const given = (wanted: string): string => pairs.findLast(({ key }) => key === wanted)?.value ?? '';
  const others = pairs.filter(({ key, value }) => value && !SHOWN.includes(key) && !DECORATIONS.includes(key));
  if (braces) reportMisread(braces, body, pairs, report);
  if (braces && others[0]) {
    const message = `Mermaid itself shows only ticket, assigned and priority, and would hide ${quoted(others[0].key)}.`;
    report('chart-misread', braces, message);
  }
  const repeated = pairs.find(({ key, value }) => SHOWN.includes(key) && value !== given(key));
  if (braces && repeated) {
    const outcome = `${quoted(given(repeated.key))} is used and ${quoted(repeated.value)} is not`;
    report(
      'chart-misread',
      braces,
      `The key ${quoted(repeated.key)} is given twice, which Mermaid itself would refuse. ${outcome}.`,
    );
  }
  const level = PRIORITIES.indexOf(given('priority').toLowerCase());
  return {
    name: given('label') ? parseLabel(given('label'), true) : name,
    ticket: ticketOf(given('ticket'), ticketUrl),
    assigned: plainLabel(given('assigned')),
    priority: plainLabel(given('priority')),
    urgency: level < 0 ? 0 : level - 2,
    notes: others.flatMap(({ key, value }) => plainLabel(`${key}: ${value}`)),
  };
}
