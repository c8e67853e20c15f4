import type { FullWidthRules } from '../../source/full-width.ts';

export const TIMELINE_FULL_WIDTH: FullWidthRules = {
  patterns: [
    // A line that has its events after ASCII colons, there or on the next line.
    /^(section .*|.*:(?: .*)?|.*(?=\n:))$/,
    /(?<=^| )：(?= )/,
    /(?<!(?<!\d)\d\d?(?=：\d\d(?!\d)))：(.*)/,
  ],
};
