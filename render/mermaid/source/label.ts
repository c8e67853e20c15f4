import { decodeHTMLStrict } from 'entities/decode';
import { hrefOf } from '../../text/address.ts';
import { sanitizeInline } from '../../text/sanitize.ts';
import { type Line, type Span, type Style, span, textOf } from '../../text/span.ts';
import { LINKED } from './link.ts';
import { withPlainMath } from './math.ts';

/** Text as the author broke it into lines. An empty label has no lines. */
export type Label = readonly Line[];

/** `\n` breaks a line, except in a path such as `C:\Users\name`. */
const LINE_BREAK =
  /<\/?br(?:\s+\w+=[^<>]{0,200}|\s*[/\\]?\s*)>|<\/(?:p|div|li|h[1-6]|tr|pre|blockquote)>|<hr\s*\/?>|\\n(?<!\\\\n|(?<![^\s"'(>])[A-Z]:(?:\\(?!n)[\w.-]{1,40}){1,8}\\n)|\n/i;
const ICON = /\bfa[bklrs]?:fa-[\w-]+ ?/g;
/** Only tags of HTML: `List<Ticket>` and `<name>` are text. */
const TAG =
  /<(\/?)(b|strong|i|em|u|ins|s|del|strike|code|tt|kbd|samp|var|pre|small|big|sub|sup|span|font|a|p|div|center|mark|abbr|cite|label|nobr|blockquote|ul|ol|li|h[1-6]|img|table|thead|tbody|tr|td|th)(\s+[\w-]+\s*=[^<>]*|\s*\/|\s*)>/gi;
/** The tags that people leave unclosed. Any other that stands alone, as in `Bearer <code>`, is a placeholder. */
const LEFT_OPEN = /^(?:b|i|u|strong|em|small|center|p|li|tr|td)$/;
const TAG_STYLES: Readonly<Record<string, keyof Style>> = {
  b: 'bold',
  strong: 'bold',
  i: 'italic',
  em: 'italic',
  u: 'underline',
  ins: 'underline',
  s: 'strike',
  del: 'strike',
  strike: 'strike',
};
const MARKUP = /[<&#*`\\\n:$]|\b_/;
const TIDY = /^[!-~]{1,80}(?: [!-~]{1,80}){0,20}$/;

/** As in a browser, a number and the oldest names need no semicolon, unless they are part of an address. */
const ENTITY =
  /&#(?:\d+|x[\da-f]+);?|&\w+;|#\w+;|&nbsp|&(?:amp|lt|gt|quot|copy|reg|deg|times|divide|middot|plusmn|[lr]aquo|pound|yen)(?![a-z=])/gi;

/** Mermaid writes entities as `#amp;` and `#9829;`. The HTML forms work too. */
function decodeEntities(text: string): string {
  return text.replace(ENTITY, (entity) => {
    const html = entity.startsWith('&') ? entity : `&${/^#\d+;$/.test(entity) ? entity : entity.slice(1)}`;
    const decoded = decodeHTMLStrict(html.endsWith(';') ? html : `${html};`);
    // In `we are #1; they are #2` no control character is meant.
    return decoded.length > 2 || (decoded < ' ' && !/\s/.test(decoded) && entity.startsWith('#')) ? entity : decoded;
  });
}

function emphasisAsTags(text: string, markdown: boolean): string {
  const bold = text.replace(/(?<![\w/*])\*\*(?=[^\s*/])([^*]{0,500}?[^\s*/])\*\*(?![\w*])/g, '<b>$1</b>');
  // Underscores in a name, a path or a file name are not emphasis.
  if (!markdown)
    return bold.replace(
      /(?<![^\s>("'“])_(?=[^\s_])([^_\n]{0,500}?[^\s_])_(?=$|[\s<)"'”]|[.,:;!?](?!\S))/g,
      '<i>$1</i>',
    );
  return bold
    .replace(/(\*\*|\b__)(?=\S)(.{0,500}?\S)\1(?!\*|\.\w)/gs, '<b>$2</b>')
    .replace(/\*(?=[^\s*])([^*]{0,500}?[^\s*])\*/g, '<i>$1</i>')
    .replace(/\b_(?=[^\s_])([^_]{0,500}?[^\s_])_\b/g, '<i>$1</i>');
}

/** The style inside an `<a>`. One whose address may not be followed is plain text. */
function linkedStyle(attributes: string, style: Style | undefined): Style | undefined {
  const [, double, single, bare] =
    /\shref\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/i.exec(decodeEntities(attributes)) ?? [];
  const link = hrefOf(double ?? single ?? bare ?? '');
  return link ? { ...style, ...LINKED, link } : style;
}

/** Collapses white space across the spans of a line and trims its ends. */
function tidy(parts: readonly Span[]): Line {
  const line: Span[] = [];
  let afterSpace = true;
  for (const part of parts) {
    const collapsed = sanitizeInline(part.text).replace(/ {2,}/g, ' ');
    const text: string = afterSpace ? collapsed.trimStart() : collapsed;
    if (!text) continue;
    line.push(span(text, part.style));
    afterSpace = text.endsWith(' ');
  }
  const last = line.pop();
  const text = last?.text.trimEnd();
  return last && text ? [...line, span(text, last.style)] : line;
}

/** Text taken as it stands, with no markup read. */
export function plainLabel(text: string, style?: Style): Label {
  if (TIDY.test(text)) return [[span(text, style)]];
  const line = tidy([span(text, style)]);
  return line.length > 0 ? [line] : [];
}

/** Removes one pair of double quotes around a text. */
export function unquote(text: string): string {
  const trimmed = text.trim();
  return trimmed.length > 1 && trimmed.startsWith('"') && trimmed.endsWith('"') ? trimmed.slice(1, -1) : trimmed;
}

/**
 * Reads the markup of a label whose quotes are already off: line breaks, inline tags, entities, icons, `**bold**` and
 * `_emphasis_`. Between backticks or with `markdown`, `__bold__` and `*emphasis*` are read too.
 */
export function parseLabel(raw: string, markdown = false): Label {
  // Most labels hold no markup but line breaks.
  if (!markdown && !MARKUP.test(raw)) return plainLabel(raw);
  const rows = markdown ? [raw] : raw.split(/<br ?\/?>/);
  if (!markdown && !rows.some((row) => MARKUP.test(row)))
    return rows.map((row) => plainLabel(row)[0]).filter((line) => line !== undefined);
  const ticked = /^`([^`]*)`$/.exec(raw.trim())?.[1];
  const text = emphasisAsTags(withPlainMath(ticked ?? raw), markdown || ticked !== undefined).replace(ICON, '');
  const closed = new Set(text.toLowerCase().match(/(?<=<\/)\w+/g));
  let style: Style | undefined;
  /** The style that an open `<a>` ends in. */
  let unlinked: Style | undefined;
  const lines = text.split(LINE_BREAK).map((row) => {
    const parts: Span[] = [];
    let from = 0;
    for (const tag of row.matchAll(TAG)) {
      const [whole, closing, written = '', attributes = ''] = tag;
      const name = written.toLowerCase();
      if (!closed.has(name) && !LEFT_OPEN.test(written) && (written !== name || !attributes.includes('='))) continue;
      parts.push(span(decodeEntities(row.slice(from, tag.index)), style));
      from = tag.index + whole.length;
      const property = TAG_STYLES[name];
      if (property) style = { ...style, [property]: !closing };
      if (name === 'a') [style, unlinked] = closing ? [unlinked, undefined] : [linkedStyle(attributes, style), style];
      if (name === 'li' || name === 'td' || name === 'th') parts.push(span(name === 'li' ? '- ' : ' '));
    }
    parts.push(span(decodeEntities(row.slice(from)), style));
    return tidy(parts);
  });
  return lines.filter((line) => line.length > 0);
}

export function labelText(label: Label, separator = ' '): string {
  return label.map(textOf).join(separator);
}

/** A label on one line. */
export function joinLines(label: Label): Line {
  return label.flatMap((line, at) => (at === 0 ? line : [span(' '), ...line]));
}

export interface Titled {
  /** Takes the place of a title in the front matter. */
  readonly title?: Label | undefined;
}
