import { type FullWidthRules, NOTE_BODY, STRING } from '../../source/full-width.ts';

export const STATE_FULL_WIDTH: FullWidthRules = {
  names: /(?<=^state )[^\s"{]{1,80}|^[^\s:]{1,80}?(?= ?-->)|(?<=--> ?)[^\s:]{1,80}(?= +: )/gm,
  patterns: [
    STRING,
    NOTE_BODY,
    /：：：|:::/,
    /:(.*)/,
    /^([^\s［【－]+?)(?= ?-->)/,
    /：(.*)/,
    /(?<=^state +)“([^”\n]*)”/,
    /[[［【][*＊][\]］】]/,
    /[-－—]{2}[>＞]/,
    /[｛｝；]$/,
    /＜＜(\w+)＞＞/,
  ],
};
