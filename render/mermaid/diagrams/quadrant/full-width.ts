import { type FullWidthRules, STRING } from '../../source/full-width.ts';

export const QUADRANT_FULL_WIDTH: FullWidthRules = {
  patterns: [
    STRING,
    /：(?= ?[[［【(（] ?[\d.０-９])/,
    /[[［【(（][\d.０-９．%％ ]+[,，、][\d.０-９．%％ ]+[\]］】)）]/,
    /[-－—]{2}[>＞]/,
  ],
};
