import { type FullWidthRules, STRING } from '../../source/full-width.ts';

export const ER_FULL_WIDTH: FullWidthRules = {
  patterns: [
    STRING,
    /(\[[^\]\n]*\])/,
    /:(.*)/,
    /(?<=[-.－]{2}.*)： ?“([^”\n]*)”$/,
    /(?<=[-.－]{2}.*)：(.*)/,
    /(?<= )“([^”\n]*)”/,
    /(?<=[PFU]K ?)[，、]/,
    /[-－|｜{}｛｝o]{2,}|[｛｝]/,
  ],
};
