// How Claude Code shows what a hook gives it.
import type { Environment } from '../../api/color-mode.ts';

/** The columns before a reply's text, and before each level of a quote in it. */
export const REPLY_INDENT = 2;
export const QUOTE_INDENT = 2;

/** A hook's message of more than 10,000 characters, escape codes included, is cut to a preview. */
export const MOST_MESSAGE_CHARACTERS = 9900;

/** So a long picture comes as several messages, and each needs a hook of its own. */
export const MOST_MESSAGES = 8;

/** `claude -p`, the SDK and the editors' extensions run hooks too, but their replies go to no terminal. */
export function isInteractive({ CLAUDE_CODE_ENTRYPOINT: entry = 'cli' }: Environment): boolean {
  return entry === 'cli';
}
