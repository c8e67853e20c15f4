import { styled } from '../../../text/span.ts';
import { extentOf } from '../../chart/scale.ts';
import { itemsOf, readSections } from '../../chart/sections.ts';
import { linesOf } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { LINKED } from '../../source/link.ts';
import type { DiagramSource } from '../../source/read.ts';
import { DAY, SECOND } from './calendar.ts';
import { reportDates, withYears } from './dates.ts';
import { reportDifferences } from './differences.ts';
import type { Gantt, Task } from './model.ts';
import { type Span, schedule } from './schedule.ts';
import { readSettings } from './settings.ts';
import { datesOf, readTask, type WrittenTask } from './task.ts';

/** Timestamps this close to 1970 are plain counts, as in a gantt that stands in for a bar chart. */
const LARGEST_COUNT = 100 * DAY;

function taskOf({ name: written, tags }: WrittenTask, { start, end }: Span, link: string | undefined): Task {
  const kind = tags.has('vert') ? 'marker' : tags.has('milestone') ? 'milestone' : 'task';
  const state = tags.has('active') ? 'active' : tags.has('done') ? 'done' : 'planned';
  // Mermaid sets a milestone at the middle of its span.
  const moment = kind === 'milestone' ? Math.round((start + end) / 2) : start;
  const allDay = kind !== 'task' && start % DAY === 0 && end % DAY === 0;
  const name = link ? written.map((line) => styled(line, { ...LINKED, link })) : written;
  return { name, kind, state, critical: tags.has('crit'), allDay, start: moment, end: kind === 'task' ? end : moment };
}

export function parseGantt(source: DiagramSource, report: Report): Gantt {
  const { settings, rest, links } = readSettings(linesOf(source), source.config, report);
  const hasYears = rest.some(({ text }) => /\d{4}[-/.]\d|\d[-/.]\d{4}/.test(text));
  const dating = { dateFormat: settings.dateFormat, hasYears };
  const { title, sections: written } = readSections(rest, report, (line) => readTask(line, dating, report));
  const all = withYears(itemsOf(written), report);
  const spans = schedule(all, settings, report);
  let next = 0;
  const sections = written.map(({ name, items }) => ({
    name,
    items: items.flatMap((task) => {
      const span = spans[next++];
      if (!span)
        report(
          'mermaid-bad-value',
          task.line,
          'The task has no date, since it waits on tasks that wait on each other.',
        );
      return span ? taskOf(task, span, links.get(task.id?.text ?? '')) : [];
    }),
  }));
  reportDates(all, settings, report);
  reportDifferences(
    all.flatMap((task, at) => (spans[at] ? { task, span: spans[at] } : [])),
    settings,
    report,
  );
  const dates = datesOf(all);
  const { from, to } = extentOf(itemsOf(sections).flatMap(({ start, end }) => [start, end]));
  const counted = /^x$/i.test(settings.dateFormat) && Math.abs(to) < LARGEST_COUNT;
  const named = (['year', 'month'] as const).find((part) => dates.some(({ date }) => date.names === part));
  return {
    title,
    sections,
    range: { from, to: to > from ? to : from + (counted || from % DAY !== 0 ? SECOND : DAY) },
    axisFormat: settings.axisFormat ?? (counted ? (settings.dateFormat === 'X' ? '%s' : '%Q') : undefined),
    tickInterval: settings.tickInterval,
    weekStart: settings.weekStart,
    names: named ?? 'neither',
    inclusiveEnds: settings.inclusiveEnds,
    isExcluded: settings.isExcluded ?? (() => false),
  };
}
