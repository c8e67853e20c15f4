import type { FullWidthRules } from '../../source/full-width.ts';

export const GANTT_FULL_WIDTH: FullWidthRules = {
  patterns: [
    /^((?:section|click|accDescription) .*)/,
    /(?<=^(?:ex|in)cludes .*)[，、]/,
    // A task's name, up to the last colon that is not in a time.
    /^(.*)(?:(?<!\d):|:(?!\d))/,
    /^(.*)(?<!(?<![\d０-９])[\d０-９]{1,2}(?=：[\d０-９]{2}(?![\d０-９])))：/,
    /(?<=[:：].*)(?:[，：－／．]|(?<=[\s:：,，][\d０-９－／．-]*)[０-９])/,
  ],
};
