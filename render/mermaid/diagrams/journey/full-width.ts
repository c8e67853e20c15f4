import type { FullWidthRules } from '../../source/full-width.ts';

export const JOURNEY_FULL_WIDTH: FullWidthRules = {
  patterns: [
    /^(section .*)/,
    // The colons around the score, then the commas between the actors.
    /^(.*)[:：] ?[\d.０-９]+ ?[:：]/,
    /^([^:\n]*)：(?= ?[\d.０-９]+$)/,
    /(?<=[:：] ?[\d.０-９]+ ?[:：].*)[，、]/,
  ],
};
