import { isUtf8 } from 'node:buffer';
import type { CodePage } from './code-page.ts';

export interface Decoded {
  readonly text: string;
  /** Present where the bytes are not Unicode, so that their encoding had to be guessed. */
  readonly guess?: CodePage;
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** UTF-32's little-endian mark begins with UTF-16's, so it comes first. */
const MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const SAMPLE = 4096;

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function unmarkedEncoding(bytes: Buffer): Encoding {
  if (!bytes.includes(0)) return 'utf-8';
  const sample = bytes.subarray(0, SAMPLE);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (bytes.length % 2 === 1 || Math.max(even, odd) * 20 < sample.length) return 'utf-8';
  return odd > even * 4 ? 'utf-16le' : even > odd * 4 ? 'utf-16be' : 'utf-8';
}

function fromUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  }
  return text;
}

function decodeAs(encoding: Encoding, bytes: Buffer): string {
  if (encoding === 'utf-8') return bytes.toString('utf8');
  if (encoding === 'utf-32le' || encoding === 'utf-32be') return fromUtf32(bytes, encoding === 'utf-32le');
  return new TextDecoder(encoding).decode(bytes);
}

/** Text may hold a stray zero; images and archives are full of them and of other controls. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  if (!sample.includes('\0')) return false;
  const controls = Array.from(sample).filter((char) => char < '\t' || (char > '\r' && char < '\x1b'));
  return controls.length > 4 && controls.length * 25 > sample.length;
}

/** The text in a file's bytes, without its byte-order mark; `undefined` where they are not text. */
export async function decode(bytes: Buffer): Promise<Decoded | undefined> {
  const [encoding, mark] = MARKS.find(([, one]) => one.every((byte, at) => bytes[at] === byte)) ?? [
    unmarkedEncoding(bytes),
    [],
  ];
  const body = bytes.subarray(mark.length);
  const text = decodeAs(encoding, body);
  if (isBinary(text)) return undefined;
  if (encoding !== 'utf-8' || isUtf8(body)) return { text };
  const guess = (await import('./code-page.ts')).guessCodePage(body);
  return { text: guess.text, guess };
}
