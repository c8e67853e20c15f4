import { type FullWidthRules, STRING } from '../../source/full-width.ts';

export const XY_FULL_WIDTH: FullWidthRules = {
  patterns: [
    STRING,
    /(“[^”\n]*”)/,
    /[［【](?<!\[.*)(?!.*\[)(?=.*[,，、])|[］】]$(?<=[,，、].*)/,
    /，(?<=^(?:bar|line) .*)/,
    // Names are parted by a mark only where no plainer comma parts them.
    /，(?!.*,)(?<=^[^,\n]*)(?<=[[［【].*)/,
    /、(?!.*[,，])(?<=^[^,，\n]*)(?<=[[［【].*)/,
    /[-－—]{2}[>＞]/,
  ],
};
