import { type FullWidthRules, STRING } from '../../source/full-width.ts';

export const KANBAN_FULL_WIDTH: FullWidthRules = {
  patterns: [
    STRING,
    // Round brackets are part of a sentence. Square ones round all that follows an id hold its label.
    /(?<=^\w*)［([^［］\n]*)］(?=$|[@＠])/,
    /[@＠]｛|＠\{|(?<=[@＠][{｛].*)｝$/,
    /(?<=[@＠][{｛](?:.*[,，])? ?[a-z]+)：|(?<=[@＠][{｛].*)，(?= ?[a-z]+[:：])/,
  ],
};
