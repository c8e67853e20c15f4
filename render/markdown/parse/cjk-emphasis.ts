// CommonMark wants a space outside emphasis that starts or ends with punctuation. CJK text has no spaces.
import type { MarkdownIt, StateInline } from 'markdown-it';
import cjkFriendly from 'markdown-it-cjk-friendly';

const LETTER = '[\\u3041-\\u30fa\\u30fc\\u3400-\\u9fff\\uac00-\\ud7a3]';
const PUNCTUATION = '[\\u3001-\\u3003\\u3008-\\u301f\\uff01\\uff08\\uff09\\uff0c\\uff1a\\uff1b\\uff1f]';
const UNDERSCORES = new RegExp(`(?<=${LETTER})_+${PUNCTUATION}|(?<=${PUNCTUATION})_+${LETTER}`, 'y');

/** The plugin mends stars and tildes. Underscores are mended only between a letter and punctuation, where no name is. */
export function cjkEmphasis(md: MarkdownIt): void {
  md.use(cjkFriendly);
  md.inline.State = class extends md.inline.State {
    override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline['scanDelims']> {
      UNDERSCORES.lastIndex = start;
      return super.scanDelims(start, canSplitWord || UNDERSCORES.test(this.src));
    }
  };
}
