// Inline markdown as HTML. No tag of the author's is copied: one that is known is written anew, with none of its attributes.
import type { Token } from 'markdown-it';
import { hrefOf } from '../../text/address.ts';
import { badgeHtml } from '../directives/badge.ts';
import type { Prose } from '../document.ts';
import { badgeColor } from '../inline/badge-color.ts';
import { isBlockTag, readTag, type Tag } from '../inline/html.ts';
import { bareAddresses } from '../inline/link.ts';
import { joinsWithoutSpace, joinTexts, plainText } from '../inline/tokens.ts';
import type { Passage } from './context.ts';
import { InlineWriter } from './inline-writer.ts';
import { attribute, type Html, html } from './markup.ts';

/** What inline text needs to know of its document. */
interface InlineSetting {
  tokenize(text: string): Token[];
  closedTags(): ReadonlySet<string>;
  footnoteMark(label: string): Html;
}

interface Writing extends InlineSetting {
  readonly writer: InlineWriter;
  readonly literalUnderscores: boolean;
  link?: { readonly address: string; text: string } | undefined;
}

/** The element that is written for each tag that styles text. */
const ELEMENTS = new Map(
  Object.entries({
    strong: 'b strong summary th dt caption',
    em: 'i em cite var',
    u: 'u ins',
    del: 's del strike',
    code: 'code samp tt',
    kbd: 'kbd',
    mark: 'mark',
    small: 'small',
    sub: 'sub',
    sup: 'sup',
  }).flatMap(([element, tags]) => tags.split(' ').map((tag) => [tag, element] as const)),
);

function write(markup: Html, text: string, { writer, link }: Writing): void {
  if (link) link.text += text;
  writer.write(markup, text);
}

function writeText(text: string, writing: Writing): void {
  let written = 0;
  const plain = (end: number): void => write(html`${text.slice(written, end)}`, text.slice(written, end), writing);
  for (const { shown, address, index } of writing.link ? [] : bareAddresses(text)) {
    plain(index);
    write(html`<a${attribute('href', hrefOf(address))}>${shown}</a>`, shown, writing);
    written = index + shown.length;
  }
  plain(text.length);
}

/** An address that cannot be followed is shown after its text. A link with no text shows its address. */
function closeLink(writing: Writing): void {
  const { link, writer } = writing;
  if (!link) return;
  if (!link.text.trim()) writeText(link.address, writing);
  writer.pop('a');
  writing.link = undefined;
  if (hrefOf(link.address) || link.text.trim() === link.address.trim() || !link.address) return;
  write(html` <span class="ip-muted">(${link.address})</span>`, '', writing);
}

function openLink(address: string, title: string, writing: Writing): void {
  closeLink(writing);
  writing.link = { address, text: '' };
  const href = hrefOf(address);
  if (href) writing.writer.push('a', 'a', html` href="${href}"${attribute('title', title)}`);
}

/** A page fetches nothing, so an image is a link to itself, unless it already stands in a link. */
function writeImage(alt: string, address: string, title: string, writing: Writing): void {
  const file = address.startsWith('data:')
    ? ''
    : address
        .replace(/[?#].*/s, '')
        .split('/')
        .findLast(Boolean);
  const name = alt.trim() || file || 'image';
  const href = writing.link ? undefined : hrefOf(address);
  const tag = href ? 'a' : 'span';
  const attributes = [attribute('href', href), attribute('title', title)];
  write(html`<${tag} class="ip-image"${attributes}>${name}</${tag}>`, name, writing);
}

function toggle(name: string, opening: boolean, { writer }: Writing): void {
  const element = ELEMENTS.get(name);
  if (element && opening) writer.push(name, element);
  else if (element) writer.pop(name);
}

function writeTag({ name, closing, attribute: written }: Tag, writing: Writing): void {
  const { writer } = writing;
  const attribute = (key: string): string =>
    written(key).replace(/&#?\w+;/g, (entity) => plainText(writing.tokenize(entity)));
  if (isBlockTag(name)) writer.part(!closing && /^h\d$/.test(name) ? Number(name.charAt(1)) : undefined);
  if (!closing && /^t[dh]$/.test(name) && !writer.isBlank) writeText(' | ', writing);
  toggle(name, !closing, writing);
  if (name === 'br') writer.breakLine();
  else if (closing && name === 'a') closeLink(writing);
  else if (closing) return;
  else if (name === 'a' && attribute('href')) openLink(attribute('href'), attribute('title'), writing);
  else if (name === 'img') writeImage(attribute('alt'), attribute('src'), attribute('title'), writing);
  else if (name === 'li') writeText('• ', writing);
}

function writeHtml(source: string, writing: Writing): void {
  if (source.startsWith('<!--')) return;
  const tag = readTag(source, writing.closedTags);
  if (tag) writeTag(tag, writing);
  else write(html`${source}`, source, writing);
}

function writeBadge(token: Token, writing: Writing): void {
  const text = plainText(writing.tokenize(token.content));
  write(badgeHtml(text, badgeColor(token)), text, writing);
}

function writeToken(token: Token, at: number, tokens: readonly Token[], writing: Writing): void {
  const { type, tag, content, markup } = token;
  const attribute = (key: string): string => String(token.attrGet(key) ?? '');
  const emphasis = token.nesting !== 0 && ELEMENTS.has(tag);
  if (emphasis && writing.literalUnderscores && markup.startsWith('_')) writeText(markup, writing);
  else if (emphasis) toggle(tag, token.nesting > 0, writing);
  else if (type === 'code_inline') write(html`<code>${content}</code>`, content, writing);
  else if (type === 'hardbreak') writing.writer.breakLine();
  else if (type === 'link_open') openLink(attribute('href'), attribute('title'), writing);
  else if (type === 'link_close') closeLink(writing);
  else if (type === 'image') writeImage(plainText(token.children ?? []), attribute('src'), attribute('title'), writing);
  else if (type === 'html_inline') writeHtml(content, writing);
  else if (type === 'math') write(html`<span class="ip-math">${content}</span>`, content, writing);
  else if (type === 'badge') writeBadge(token, writing);
  else if (type === 'footnote_mark') write(writing.footnoteMark(token.info), '', writing);
  else if (type !== 'softbreak') writeText(content, writing);
  else if (!joinsWithoutSpace(tokens, at)) writeText(' ', writing);
}

export function passagesOf({ text, literalUnderscores }: Prose, setting: InlineSetting): Passage[] {
  const writing: Writing = { ...setting, writer: new InlineWriter(), literalUnderscores: literalUnderscores ?? false };
  const tokens = joinTexts(setting.tokenize(text));
  for (const [at, token] of tokens.entries()) writeToken(token, at, tokens, writing);
  closeLink(writing);
  return writing.writer.finish();
}
