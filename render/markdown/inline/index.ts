import type { Token } from 'markdown-it';
import { sanitizeInline } from '../../text/sanitize.ts';
import { type Line, type Style, span } from '../../text/span.ts';
import { drawBadge } from '../directives/badge.ts';
import { badgeColor } from './badge-color.ts';
import { CODE, isBlockTag, readTag, styleOfTag, type Tag } from './html.ts';
import { type Link, linkStyle, writeLinkified, writeLinkTail } from './link.ts';
import { closeScript, type OpenScript, openScript } from './script.ts';
import { joinsWithoutSpace, joinTexts, plainText } from './tokens.ts';
import { LineWriter } from './writer.ts';

/** What inline text needs to know of its document and of the output. */
interface InlineSetting {
  /** Styles will show. Where they will not, marks stand in for those that carry meaning. */
  readonly color: boolean;
  readonly hyperlinks: boolean;
  readonly ascii: boolean;
  readonly literalUnderscores: boolean;
  tokenize(text: string): Token[];
  closedTags(): ReadonlySet<string>;
  footnoteNumber(label: string): number;
}

interface Writing extends InlineSetting {
  readonly writer: LineWriter;
  readonly scripts: OpenScript[];
  link?: Link | undefined;
}

const EMPHASIS: Readonly<Record<string, Style>> = { em: { italic: true }, strong: { bold: true }, s: { strike: true } };
/** Text with none of these needs no parsing. */
const MARKED_UP = /[\n\\`*_~[<&$]|:\/\/|www\./;

function writeText(text: string, writing: Writing, style?: Style): void {
  const { writer, link, hyperlinks } = writing;
  if (link) link.text += text;
  if (style) writer.write(text, style);
  else if (link || !(text.includes('://') || text.includes('www.'))) writer.writeProse(text);
  else writeLinkified(text, hyperlinks, writer);
}

function toggle(name: string, style: Style, opening: boolean, { writer, color }: Writing): void {
  if (style.strike && !color) writer.write('~~');
  if (opening) writer.push(name, style);
  else writer.pop(name);
}

function closeLink(writing: Writing): void {
  if (!writing.link) return;
  writing.writer.pop('a');
  writeLinkTail(writing.link, writing.hyperlinks, writing.writer);
  writing.link = undefined;
}

function openLink(address: string, title: string, writing: Writing): void {
  closeLink(writing);
  writing.link = { address, title, text: '' };
  writing.writer.push('a', linkStyle(address, writing.hyperlinks));
}

function writeImage(alt: string, address: string, title: string, writing: Writing): void {
  const name = [alt || (address.startsWith('data:') ? '' : address), title && `"${title}"`].filter(Boolean).join(' ');
  writeText(name ? `[image: ${name}]` : '[image]', writing, writing.link ? {} : { color: 'muted', italic: true });
}

/** `next` is the text after the tag. */
function writeTag({ name, closing, attribute }: Tag, next: string, writing: Writing): void {
  const { writer, scripts } = writing;
  const style = styleOfTag(name);
  if (name === 'br' || (isBlockTag(name) && !writer.atLineStart)) writer.breakLine();
  if (!closing && /^t[dh]$/.test(name) && !writer.atLineStart) writer.writeProse(' | ', { color: 'border' });
  if (style) toggle(name, style, !closing, writing);
  if (name === 'sup' || name === 'sub') {
    if (closing) closeScript(scripts, writer, next);
    else openScript(name === 'sup' ? '^' : '_', scripts, writer);
  } else if (closing) {
    if (name === 'a') closeLink(writing);
  } else if (name === 'a' && attribute('href')) openLink(attribute('href'), '', writing);
  else if (name === 'img') writeImage(attribute('alt'), attribute('src'), '', writing);
  else if (name === 'li') writer.write('- ', { color: 'accent' });
}

function writeHtml(source: string, next: string, writing: Writing): void {
  if (source.startsWith('<!--')) return;
  const tag = readTag(source, writing.closedTags);
  if (tag) writeTag(tag, next, writing);
  else writeText(source, writing);
}

function writeBadge(token: Token, writing: Writing): void {
  const text = plainText(writing.tokenize(token.content));
  const parts = drawBadge(text, badgeColor(token), writing.color && !writing.ascii);
  for (const part of parts) writeText(part.text, writing, { ...part.style, bold: false, underline: false });
}

function writeToken(token: Token, at: number, tokens: readonly Token[], writing: Writing): void {
  const { type, tag, content, markup } = token;
  const { writer } = writing;
  const attribute = (key: string): string => String(token.attrGet(key) ?? '');
  const emphasis = EMPHASIS[tag];
  if (emphasis && writing.literalUnderscores && markup.startsWith('_')) writeText(markup, writing);
  else if (emphasis) toggle(tag, emphasis, token.nesting > 0, writing);
  else if (type === 'code_inline') writeText(content, writing, writing.link ? {} : CODE);
  else if (type === 'hardbreak') writer.breakLine();
  else if (type === 'link_open') openLink(attribute('href'), attribute('title'), writing);
  else if (type === 'link_close') closeLink(writing);
  else if (type === 'image') writeImage(plainText(token.children ?? []), attribute('src'), attribute('title'), writing);
  else if (type === 'html_inline') writeHtml(content, tokens[at + 1]?.content ?? '', writing);
  else if (type === 'math') writeText(content, writing, {});
  else if (type === 'badge') writeBadge(token, writing);
  else if (type === 'footnote_mark') writer.write(`[${writing.footnoteNumber(token.info)}]`, { color: 'accent' });
  else if (type !== 'softbreak') writeText(content, writing);
  else if (!joinsWithoutSpace(tokens, at)) writeText(' ', writing);
}

/** Inline markdown as styled lines, parted only at hard breaks. */
export function drawInline(text: string, setting: InlineSetting): Line[] {
  if (!MARKED_UP.test(text)) {
    const plain = sanitizeInline(text).trim();
    return plain ? [[span(plain)]] : [];
  }
  const writing: Writing = { writer: new LineWriter(), scripts: [], link: undefined, ...setting };
  const tokens = joinTexts(setting.tokenize(text));
  for (const [at, token] of tokens.entries()) writeToken(token, at, tokens, writing);
  closeLink(writing);
  return writing.writer.finish();
}
