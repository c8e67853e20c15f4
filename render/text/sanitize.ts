// biome-ignore-all lint/suspicious/noControlCharactersInRegex: finding control characters is this file's job

/** Colour codes carry no words, so they go whole. Of any other sequence only the controls go: its text stays visible. */
export const COLOR_CODE = /(?:\u001b\[|\u009b)[\d;:]*[mK]/g;
const CONTROL =
  /[\u0000-\u0008\u000e-\u001f\u007f-\u009f\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;
const LINE_CONTROL = /[\r\v\f\u2028\u2029]/g;
const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;
const PLAIN = /^[ -~\t\n]*$/;

/** Removes whatever could command a terminal, reorder text or break XML. Tabs and newlines stay. */
export function sanitize(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(COLOR_CODE, '').replace(CONTROL, '').replace(LINE_CONTROL, ' ').replace(LONE_SURROGATE, '\ufffd');
}

/** Sanitized text fit for a span: tabs and newlines become spaces. */
export function sanitizeInline(text: string): string {
  return sanitize(text).replace(/[\t\n]/g, ' ');
}

/** The lines of a source, whatever its line endings and byte-order mark. */
export function splitLines(source: string): string[] {
  return source.replace(/^\ufeff/, '').split(/\r\n|\r|\n/);
}

const TAB_STOP = 4;

export function expandTabs(line: string, measure: (text: string) => number): string {
  if (!line.includes('\t')) return line;
  return line
    .split('\t')
    .map((part, at, parts) =>
      at === parts.length - 1 ? part : part + ' '.repeat(TAB_STOP - (measure(part) % TAB_STOP)),
    )
    .join('');
}
