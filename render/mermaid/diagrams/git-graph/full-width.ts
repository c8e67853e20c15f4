import { CURLY_STRING, type FullWidthRules, STRING } from '../../source/full-width.ts';

export const GIT_FULL_WIDTH: FullWidthRules = {
  patterns: [STRING, /('[^'\n]*')/, CURLY_STRING, /(?<=\b(?:id|tag|type|msg|order|parent) ?|^(?:LR|TB|BT)?)：/],
};
