import { typoOf } from '../../../diagnostics/nearest.ts';
import { span } from '../../../text/span.ts';
import type { Row } from '../../graph/model.ts';
import type { Report } from '../../source/codes.ts';
import { joinLines, type Label, parseLabel, plainLabel } from '../../source/label.ts';
import { inQuotes, withoutQuotes } from '../../source/quotes.ts';
import { partOf, quoted, rewrite, type Statement } from '../../source/statement.ts';
import { FIELDS, type Field, needsQuotes, spelt } from './vocabulary.ts';

export interface Entry {
  readonly caption: string;
  readonly value: Label;
}

const ALIASES: Readonly<Record<string, string>> = {
  description: 'text',
  verify: 'verifyMethod',
  verification: 'verifyMethod',
  verificationmethod: 'verifyMethod',
};

export function reportRespelt(part: Statement, meant: string, report: Report): void {
  const fix = { description: `Write ${quoted(meant)}.`, edits: [rewrite(part, meant)] };
  report(
    'mermaid-miswritten',
    part,
    `Mermaid itself would refuse ${quoted(part.text)}. It is read as ${quoted(meant)}.`,
    fix,
  );
}

/** Reads a name or a value, which may stand bare unless Mermaid would take some of it for syntax. */
export function readText(part: Statement, report: Report): string {
  if (!withoutQuotes(part.text).trim()) {
    if (needsQuotes(part.text))
      report('mermaid-miswritten', part, 'Mermaid itself would refuse an empty value. Leave the field out.');
  } else if (needsQuotes(part.text)) {
    const fix = {
      description: 'Put it in double quotes.',
      edits: [rewrite(part, inQuotes(part.text))],
    };
    report(
      'graph-unquoted-label',
      part,
      `Mermaid itself would refuse ${quoted(part.text)} without one pair of quotes around it.`,
      fix,
    );
  }
  return withoutQuotes(part.text).replaceAll('\\"', '"');
}

function readChoice(part: Statement, { key, choices = [] }: Field, report: Report): string {
  const text = withoutQuotes(part.text);
  const choice =
    typoOf(text, choices) ??
    choices.find((one) => text.length > 2 && one.toLowerCase().startsWith(text.toLowerCase().replace(/ing$/, '')));
  if (!choice)
    report(
      'mermaid-miswritten',
      part,
      `Mermaid itself would refuse ${quoted(text)}. The ${key} is one of: ${choices.join(', ')}.`,
    );
  else if (!spelt(part.text, choices)) reportRespelt(part, choice, report);
  return choice ?? text;
}

/** Reads `key: value`. A field that Mermaid does not have is shown all the same. */
export function readEntry(line: Statement, inElement: boolean, report: Report): Entry | undefined {
  const [head, word = ''] = /^([A-Za-z][\w ]{0,30}?) ?[:：]/.exec(line.text) ?? [];
  if (!head) return undefined;
  const own = FIELDS.filter(({ ofElement = false }) => ofElement === inElement);
  const keys = own.map(({ key }) => key);
  const plain = word.toLowerCase().replace(/[_ ]/g, '');
  const key =
    spelt(plain, keys) ??
    (Object.hasOwn(ALIASES, plain) ? ALIASES[plain] : plain.length > 4 ? typoOf(plain, keys) : undefined);
  const field = own.find((one) => one.key === key);
  if (!field)
    report(
      'mermaid-miswritten',
      line,
      `Mermaid itself would refuse ${quoted(word)} here. The fields are: ${keys.join(', ')}.`,
    );
  else if (!spelt(word, keys) || head.endsWith('：'))
    reportRespelt(partOf(line, 0, head.length), `${field.key}:`, report);
  const stop = (field?.key === 'text' ? /"[,;]$/ : /[,;]$/).test(line.text)
    ? partOf(line, line.text.length - 1)
    : undefined;
  if (stop)
    report('mermaid-miswritten', stop, `A field does not end in "${stop.text}".`, {
      description: 'Remove it.',
      edits: [rewrite(stop, '')],
    });
  const part = partOf(line, head.length, stop ? -1 : undefined);
  const text = field?.choices
    ? readChoice(part, field, report)
    : field
      ? readText(part, report)
      : withoutQuotes(part.text);
  // A reference is a path or an address, whose underscores and stars are no emphasis.
  return {
    caption: field?.caption ?? word,
    value: field?.key === 'docref' ? plainLabel(text.replaceAll('#quot;', '"')) : parseLabel(text, true),
  };
}

/** A row for each entry that has a value, the known fields first and in their usual order. */
export function rowsOf(entries: readonly Entry[]): Row[] {
  const place = ({ caption }: Entry): number =>
    (FIELDS.findIndex((field) => field.caption === caption) + FIELDS.length + 1) % (FIELDS.length + 1);
  return entries
    .filter(({ value }) => value.length > 0)
    .sort((a, b) => place(a) - place(b))
    .map(({ caption, value }) => [[[span(`${caption}: `, { color: 'muted' }), ...joinLines(value)]]]);
}
