import { type FullWidthRules, NOTE_BODY } from '../../source/full-width.ts';

export const SEQUENCE_FULL_WIDTH: FullWidthRules = {
  names: /(?<=^(?:participant|actor) +)\S{1,80}|^[^\s:<>]{1,80}?(?=--?[>x)])/gm,
  patterns: [
    NOTE_BODY,
    /^((?:loop|alt|opt|else|par|and|critical|option|break|rect|box) .*|(?:create )?(?:participant|actor) .* as .*)/,
    // A sender's name.
    /^([^\s:<>＞]+?)(?=--?[>x)])/,
    /:(.*)/,
    /(?<=^(?:[Nn]ote |participant |actor |.*[-－][>＞x)]).*)：(.*)/,
    /(?<=^[Nn]ote over .*)[，、]/,
    /[-－]{1,2}[>＞]{1,2}[＋－]?/,
  ],
};
