import { checkLimit } from '../../../diagnostics/limits.ts';
import { readColonName, reportFlaw } from '../../chart/flaws.ts';
import { readSections } from '../../chart/sections.ts';
import { linesOf, splitAt } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { type Label, parseLabel, unquote } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { between, partOf, reportUnread, type Statement } from '../../source/statement.ts';
import type { Timeline } from './model.ts';

interface OpenPeriod {
  readonly name: Label;
  readonly events: Label[];
}

/** An event starts at a colon and a space. A time such as 09:30 is never parted, nor is an address. */
function separators(line: Statement, report: Report): number[] {
  const spaced = Array.from(line.text.matchAll(/:(?=\s|$)/g), ({ index }) => index);
  const tight = line.text.slice(0, spaced[0]).search(/(?<!\d):(?!\/\/)|:(?![\d/])/);
  if (tight < 0 || (spaced.length > 0 && /\S/.test(line.text.charAt(tight - 1)))) return spaced;
  const after = partOf(line, tight + 1);
  reportFlaw(report, 'chart-punctuation', 'No space follows the colon', 'Add a space.', [between(after, after, ' ')]);
  return [tight, ...spaced];
}

export function parseTimeline(source: DiagramSource, report: Report): Timeline {
  const written = /^(?:LR|TD|TB)\b/i.exec(source.header.text)?.[0].toUpperCase();
  const lines = linesOf({ ...source, header: partOf(source.header, written?.length ?? 0) });
  let count = 0;
  const readPeriod = (line: Statement, previous: OpenPeriod | undefined): OpenPeriod | undefined => {
    const [name = line, ...rest] = splitAt(line, separators(line, report));
    count += rest.length;
    checkLimit('edges', count, line);
    const events = rest.map(({ text }) => parseLabel(unquote(text))).filter((event) => event.length > 0);
    if (name.text) return { name: readColonName(name, 'chart-unquoted', report), events };
    if (previous) for (const event of events) previous.events.push(event);
    else if (events.length > 0) return { name: [], events };
    else reportUnread(line, 'a period and its events, such as 2021 : First release', report);
    return undefined;
  };
  const frame = readSections(lines, report, readPeriod, (name) => readColonName(name, 'chart-misread', report));
  return { ...frame, direction: written === undefined ? undefined : written === 'LR' ? 'across' : 'down' };
}
