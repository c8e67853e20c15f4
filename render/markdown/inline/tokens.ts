import type { Token } from 'markdown-it';

/** Scripts that put no space between words, so none where a line of source ends. */
const UNSPACED = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]/;

/** Whether the soft break at `at` stands between two letters of such a script. */
export function joinsWithoutSpace(tokens: readonly Token[], at: number): boolean {
  return UNSPACED.test(tokens[at - 1]?.content.at(-1) ?? '') && UNSPACED.test(tokens[at + 1]?.content[0] ?? '');
}

export function plainText(tokens: readonly Token[]): string {
  return tokens
    .map(({ type, content, children }) => (type.endsWith('break') ? ' ' : children ? plainText(children) : content))
    .join('');
}

/** Joins the pieces that escapes and entities cut a text into, so that an address among them is found whole. */
export function joinTexts(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const previous = joined.at(-1);
    if (previous?.type.startsWith('text') && token.type.startsWith('text')) previous.content += token.content;
    else joined.push(token);
  }
  return joined;
}
