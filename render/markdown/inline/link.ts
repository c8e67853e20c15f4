import type { Style } from '../../text/span.ts';
import type { LineWriter } from './writer.ts';

export interface Link {
  readonly address: string;
  readonly title: string;
  /** The text shown so far. */
  text: string;
}

/** Other schemes can start programs, and a relative address means nothing to a terminal. Those are shown instead. */
const FOLLOWABLE = /^(?:https?:\/\/|mailto:)/i;
const LONGEST_ADDRESS = 2000;
const BARE_ADDRESS = /(?<![\w/@.])(?:https?:\/\/|www\.)[^\s<>"\u3000-\u303f\uff00-\uffef]+/g;

export function linkStyle(address: string, hyperlinks: boolean): Style {
  const live = hyperlinks && FOLLOWABLE.test(address) && address.length <= LONGEST_ADDRESS;
  return live ? { color: 'accent', underline: true, link: address } : { color: 'accent', underline: true };
}

/** What follows a link's text: its title, and its address unless the text or a hyperlink already carries that. */
export function writeLinkTail({ address, title, text }: Link, hyperlinks: boolean, writer: LineWriter): void {
  const carried = (text && linkStyle(address, hyperlinks).link) || [text, `mailto:${text}`].includes(address);
  const tail = [carried ? '' : address, title && `"${title}"`].filter(Boolean).join(' ');
  if (tail) writer.writeProse(` (${tail})`, { color: 'muted' });
}

/** An address in running text, without the punctuation of the sentence around it. */
function withoutPunctuation(found: string): string {
  const closers = found.includes('(') ? '' : ')';
  let end = found.length;
  while (`.,;:!?'*_~]${closers}`.includes(found.charAt(end - 1))) end--;
  return found.slice(0, end);
}

/** The web addresses in running text. `index` is where each starts. */
export function bareAddresses(text: string): { shown: string; address: string; index: number }[] {
  return Array.from(text.matchAll(BARE_ADDRESS), ({ 0: found, index }) => {
    const shown = withoutPunctuation(found);
    return { shown, address: shown.startsWith('www') ? `https://${shown}` : shown, index };
  });
}

/** Writes prose, and makes links of the web addresses in it. */
export function writeLinkified(text: string, hyperlinks: boolean, writer: LineWriter): void {
  let written = 0;
  for (const { shown, address, index } of bareAddresses(text)) {
    writer.writeProse(text.slice(written, index));
    writer.write(shown, linkStyle(address, hyperlinks));
    written = index + shown.length;
  }
  writer.writeProse(text.slice(written));
}
