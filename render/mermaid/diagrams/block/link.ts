// A block diagram has a flowchart's arrows, but only one of its ways to label them: `-- "text" -->`.
import type { Scanner } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel, unquote } from '../../source/label.ts';
import { inQuotes } from '../../source/quotes.ts';
import { quoted } from '../../source/statement.ts';
import { type Link, readLink } from '../flowchart/link.ts';

const VALID = /^[xo<]?(?:--|==|-\.)\s*"[^"]+"\s*[-=.]+[xo>]?$/;
const ARROW = /^([xo<]?)(?:(?:--|==|-\.)\s*(\S.*?)\s*)??(--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?)$/s;
const MESSAGE = 'In a block diagram, Mermaid itself reads the label of an edge only as -- "text" -->.';
const LONGEST_LINK = 600;

/** An arrow with a label inside it: `text`, unless it has one there already. */
function labelled(arrow: string, text: string): string {
  const [, tail = '', own = text, closer = '-->'] = ARROW.exec(arrow) ?? [];
  const opener = closer.includes('.') ? '-.' : closer.slice(0, 2);
  // The label is drawn with any single quotes that it has, so the fix keeps them.
  const label = inQuotes(own.startsWith('"') ? own : `"${own}"`);
  return `${tail}${opener} ${label} ${closer.replace(/^-\./, '.')}`;
}

export function readBlockLink(scanner: Scanner, report: Report): Link | undefined {
  const link = readLink(scanner, (code, at, message, fix) =>
    report(code, at, message.replace('a flowchart', 'a block diagram'), fix),
  );
  if (!link || link.label.length === 0) return link;
  const { start, end } = link;
  const written = scanner.text.slice(start, scanner.at).trimEnd();
  if (written.length > LONGEST_LINK || written.includes('\n') || VALID.test(written)) return link;
  const meant = labelled(
    written.slice(0, end - start),
    written
      .slice(end - start)
      .trim()
      .replace(/^\||\|>?$/g, ''),
  );
  report(
    'graph-bad-arrow',
    scanner.position(start),
    MESSAGE,
    scanner.fix(`Write ${quoted(meant)}.`, { start, end: start + written.length }, meant),
  );
  return link;
}

/** Reads `: text` after an edge, as a state diagram has it. */
export function readLabelAfter(scanner: Scanner, link: Link, report: Report): Label {
  const tail = scanner.take(/ ?: [^\n]+/y);
  if (!tail) return [];
  const text = tail.text.replace(/^ ?: /, '');
  const meant = labelled(scanner.text.slice(link.start, link.end), text);
  const edits = [scanner.edit(link, meant), scanner.edit(tail, '')];
  report('graph-bad-arrow', scanner.position(link.start), MESSAGE, { description: `Write ${quoted(meant)}.`, edits });
  return parseLabel(unquote(text));
}
