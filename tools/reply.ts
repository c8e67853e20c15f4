import type { Diagnostic } from '../render/diagnostics/diagnostic.ts';
import { diagnosticText } from '../render/diagnostics/format.ts';
import { sanitize } from '../render/text/sanitize.ts';
import { spill } from '../src/files/spill.ts';
import type { ResultLimit } from '../src/hosts/host.ts';
import { messageOf } from '../src/runtime/caught.ts';

interface TextPart {
  readonly text: string;
  /** For the file that holds a text too long to return. */
  readonly ending?: 'svg' | 'md';
  /** It is not for the model, so no limit applies. */
  readonly uncut?: true;
}

/** A piece of a tool's answer. */
export type Part = TextPart | { readonly png: Uint8Array };

type Content = { type: 'text'; text: string } | { type: 'image'; data: string; mimeType: 'image/png' };

/** Hosts drop the text of a result that has `structuredContent`, so there is none. */
export type Reply = { content: Content[]; isError?: true; _meta?: Record<string, unknown> };

const MOST_ERROR_CHARACTERS = 2000;

export function diagnosticParts(diagnostics: readonly Diagnostic[]): Part[] {
  return diagnostics.length === 0 ? [] : [{ text: diagnostics.map((found) => diagnosticText(found)).join('\n') }];
}

/** The start of a text, ending with a whole line where one is near, and never with half a character. */
function startOf(text: string, room: number): string {
  const end = text.lastIndexOf('\n', room);
  return end > room / 2 ? text.slice(0, end) : text.slice(0, room).replace(/[\ud800-\udbff]$/, '');
}

/** How many characters of a text fit in so many bytes of UTF-8. */
function charactersIn(text: string, bytes: number): number {
  return Buffer.byteLength(text) <= bytes
    ? text.length
    : new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read;
}

/** Saves a whole text and says where. The start of a result is worth having even if that fails. */
function whereWhole(text: string, ending: string): string {
  try {
    return `All ${text.length} characters are in ${spill(text, ending)}`;
  } catch (error) {
    return `It has ${text.length} characters, and the rest could not be saved. ${messageOf(error)} Render less at a time.`;
  }
}

function fitted({ text, ending }: TextPart, { characters, bytes }: Required<ResultLimit>): string {
  const room = Math.min(characters, charactersIn(text, bytes));
  if (text.length <= room) return text;
  const note = `\n\n[Cut short. ${whereWhole(text, ending ?? 'txt')} ]`;
  return startOf(text, room - note.length) + note;
}

/** The most that any one text may take, where the short ones leave what they do not need to the long. */
function shareOf(lengths: readonly number[], most: number): number {
  let room = most;
  for (const [at, length] of lengths.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(room / (lengths.length - at));
    if (length > share) return share;
    room -= length;
  }
  return most;
}

export function success(parts: readonly Part[], { characters, bytes = Number.POSITIVE_INFINITY }: ResultLimit): Reply {
  const texts = parts.flatMap((part) => ('text' in part ? part.text : []));
  const lengths = texts.map((text) => text.length);
  const sizes = texts.map((text) => Buffer.byteLength(text));
  const share = { characters: shareOf(lengths, characters), bytes: shareOf(sizes, bytes) };
  const contentOf = (part: Part): Content =>
    'text' in part
      ? { type: 'text', text: part.uncut ? part.text : fitted(part, share) }
      : { type: 'image', data: Buffer.from(part.png).toString('base64'), mimeType: 'image/png' };
  return { content: parts.map(contentOf) };
}

/** A message may quote its input, which can be of any length. The advice is at its end, so the middle goes. */
export function failure(message: string): Reply {
  const half = MOST_ERROR_CHARACTERS / 2;
  const text = message.length > 2 * half ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
  return { content: [{ type: 'text', text: sanitize(text) }], isError: true };
}
