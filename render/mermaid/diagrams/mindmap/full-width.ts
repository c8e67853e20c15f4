import { type FullWidthRules, STRING } from '../../source/full-width.ts';

export const MINDMAP_FULL_WIDTH: FullWidthRules = {
  patterns: [
    STRING,
    // Single brackets are part of a sentence. Double ones after an id are a shape.
    /(?<=^\w+)（（([^（）\n]*)））$/,
  ],
};
