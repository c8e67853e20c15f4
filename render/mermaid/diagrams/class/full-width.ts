import { CURLY_STRING, type FullWidthRules, STRING } from '../../source/full-width.ts';

export const CLASS_FULL_WIDTH: FullWidthRules = {
  patterns: [
    STRING,
    /(`[^`\n]*`)/,
    // The members of a class.
    /(?<=^(?:class|interface|enum|abstract) .*)[{｛]([^}｝]{0,20000})/,
    /：：：|:::/,
    /[:：](.*)/,
    CURLY_STRING,
    /[-－.．<＜>＞|｜*＊]{2,}/,
    /[｛｝]/,
  ],
};
