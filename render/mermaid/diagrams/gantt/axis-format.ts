import { utcFormat } from 'd3-time-format';
import { SECOND } from './calendar.ts';

/**
 * Where this differs from d3. `%F`, `%R` and `%T` are those of strftime, which authors expect. `%e` has no leading
 * space, as a browser shows it.
 */
const SPELT_OUT: Readonly<Record<string, string>> = { '%F': '%Y-%m-%d', '%R': '%H:%M', '%T': '%H:%M:%S', '%e': '%-d' };

/** Formats a time with the directives of d3-time-format, which Mermaid's `axisFormat` takes. */
export function formatTime(time: number, format: string): string {
  const date = new Date(time);
  const directives = format
    .replace(/%./g, (directive) => SPELT_OUT[directive] ?? directive)
    // d3 would cut a year to four digits and a count of seconds to a whole number, and so show another value.
    .replace(/%-?./g, (directive) => {
      if (directive.endsWith('Y')) return String(date.getUTCFullYear());
      return directive.endsWith('s') ? String(time / SECOND) : directive;
    });
  return utcFormat(directives)(date);
}
