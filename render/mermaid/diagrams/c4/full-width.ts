import { type FullWidthRules, STRING } from '../../source/full-width.ts';

export const C4_FULL_WIDTH: FullWidthRules = {
  patterns: [
    STRING,
    /(?<=[(（,，=] *)“([^”\n]*)”/,
    /(?<=^\w+ ?)（/,
    /）(?= ?[{｛]?$)/,
    /(?<=[\w"”] ?)，|，(?= ?["“])/,
    /[｛｝]$/,
  ],
};
