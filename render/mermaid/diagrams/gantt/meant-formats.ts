// `dateFormat` takes the tokens of Day.js and `axisFormat` those of d3. Authors mix them up, and bring others from Java.
import { withoutQuotes } from '../../source/quotes.ts';

const TOKENS: readonly (readonly [dayjs: string, d3: string])[] = [
  ['YYYY', '%Y'],
  ['YY', '%y'],
  ['MMMM', '%B'],
  ['MMM', '%b'],
  ['MM', '%m'],
  ['M', '%-m'],
  ['DD', '%d'],
  ['D', '%-d'],
  ['dddd', '%A'],
  ['ddd', '%a'],
  ['HH', '%H'],
  ['hh', '%I'],
  ['mm', '%M'],
  ['ss', '%S'],
];

function bare(format: string): string {
  return withoutQuotes(format.replace(/^= */, ''));
}

/** The format in the tokens of Day.js, where `mm` is minutes and `dd` a weekday. */
export function meantDateFormat(written: string): string {
  const format = bare(written).replace(/%-?\w/g, (token) => TOKENS.find(([, d3]) => d3 === token)?.[0] ?? token);
  if (format.includes('[')) return format;
  return format
    .replace(/y{4}|yy/g, (year) => year.toUpperCase())
    .replace(/(?<!d)dd?(?!d)/g, (day) => (format.includes('D') ? day : day.toUpperCase()))
    .replace(/(?<=[YD][-/.]?)mm|mm(?=[-/.]?[YD])/g, 'MM')
    .replace(/(?<=[Hh]:)MM/, 'mm')
    .replace(/(?<=mm:)SS\b/, 'ss');
}

/** The format in the directives of d3. One with no `%` would write the same letters at every tick. */
export function meantAxisFormat(written: string): string {
  const format = written.replace(/^= */, '');
  if (format.includes('%') || !/^["']?(?:[YyMDdHhms]{1,4}\b[-/.:, ]*)+["']?$/.test(format)) return format;
  return meantDateFormat(format).replace(
    /([A-Za-z])\1*/g,
    (token) => TOKENS.find(([name]) => name === token)?.[1] ?? token,
  );
}
