// Text that is not Unicode. Its encoding can only be guessed, so whoever reads it is warned.
// The libraries are large, so this module is loaded only for such a text.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { detectAll } from 'jschardet';
import { type Diagnostic, reporter } from '../../render/diagnostics/diagnostic.ts';
import { FILE_CODES } from './codes.ts';

export interface CodePage {
  readonly text: string;
  readonly warnings: readonly Diagnostic[];
  /** An edited text in the file's own encoding. Gives nothing if that would alter a byte that was not edited. */
  encode(edited: string): Buffer | undefined;
}

interface Codec {
  readonly name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const WESTERN = 'Windows-1252';
/** The code pages that Windows and older Unix systems save text in. Rarer ones would only draw wrong guesses. */
const LATIN = [WESTERN, 'Windows-1250', 'Windows-1254', 'Windows-1257'];
const CODE_PAGES = [
  ...LATIN,
  ...['CP932', 'EUC-JP', 'GB18030', 'Big5', 'CP949', 'CP874'],
  ...['KOI8-R', 'Windows-1251', 'Windows-1253', 'Windows-1255', 'Windows-1256'],
];
const FAMILIAR_NAMES: Readonly<Record<string, string>> = { CP932: 'Shift-JIS (CP932)', GB18030: 'GBK (GB18030)' };
/** A few accents say little, and Windows-1252 is by far the commonest. Another must be this many times as likely. */
const WESTERN_ADVANTAGE = 2;
const SAMPLE = 20_000;
/** A word with bytes beyond ASCII. The second byte of a Japanese or Chinese character may look like ASCII. */
const FOREIGN_WORD = /[A-Za-z]{0,20}(?:[\x80-\xff][@-~]?[A-Za-z]{0,20}){1,200}/g;
const ACCENTS = /(?<=[A-Za-z])[À-ÿœšž]{1,2}(?![À-ÿ])|(?<![À-ÿ])[À-ÿŒŠŽ]{1,2}(?=[A-Za-z])|(?<!\S)[À-ÿ](?!\S)/g;
const PUNCTUATION = /(?<![^\0-\x7f])[‘’“”„–—…•€£°§©®™«»¿¡±·ºª¼½¾²³µ\xa0]{1,2}(?![^\0-\x7f])/g;
const MULTIBYTE_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Node's own decoders lack part of CP949, and some releases take Windows-1252 for Latin-1. */
function codecOf(name: string): Codec {
  return {
    name: FAMILIAR_NAMES[name] ?? name,
    decode: (bytes) => iconv.decode(bytes, name),
    encode: (text) => iconv.encode(text, name),
  };
}

/** A file that two editors have saved can hold both encodings, so each character is judged alone. */
const MIXED: Codec = {
  name: `UTF-8 with some ${WESTERN}`,
  decode: (bytes) =>
    bytes
      .toString('latin1')
      .replace(MULTIBYTE_OR_STRAY, (run) =>
        iconv.decode(Buffer.from(run, 'latin1'), run.length > 1 ? 'utf8' : WESTERN),
      ),
  encode: (text) => Buffer.from(text),
};

function isMostlyUtf8(latin1: string): boolean {
  let lead = 0;
  for (const [run] of latin1.matchAll(MULTIBYTE_OR_STRAY)) lead += run.length > 1 ? 1 : -1;
  return lead >= 0;
}

/** Latin text has an accent here and there in words of ASCII letters, and some punctuation. Other scripts come in runs. */
function looksLatin(sample: Buffer): boolean {
  const text = iconv.decode(sample, WESTERN);
  const foreign = (part: string): number => part.replace(/[\0-\x7f]/g, '').length;
  const unexplained = text.replace(ACCENTS, '').replace(PUNCTUATION, '');
  return foreign(unexplained) * 10 <= foreign(text);
}

function likeliestCodec(bytes: Buffer): Codec {
  const latin1 = bytes.toString('latin1');
  if (isMostlyUtf8(latin1)) return MIXED;
  // A diagram is mostly ASCII syntax, which would drown the few words that tell.
  const start = Math.max(0, latin1.search(/[\x80-\xff]/) - 20);
  const words = latin1.slice(start, start + 10 * SAMPLE).match(FOREIGN_WORD) ?? [];
  const sample = Buffer.from(words.join(' ').slice(0, SAMPLE), 'latin1');
  const candidates = detectAll(sample, {
    minimumThreshold: 0,
    detectEncodings: looksLatin(sample) ? LATIN : CODE_PAGES,
  }).flatMap(({ encoding, confidence }) => {
    const name = CODE_PAGES.find((one) => one.toLowerCase() === encoding?.toLowerCase());
    return name ? { name, likelihood: confidence * (name === WESTERN ? WESTERN_ADVANTAGE : 1) } : [];
  });
  const codecs = candidates.sort((a, b) => b.likelihood - a.likelihood).map(({ name }) => codecOf(name));
  const western = codecOf(WESTERN);
  const best = codecs.find((codec) => !codec.decode(bytes).includes('\ufffd')) ?? codecs[0] ?? western;
  // The code pages share their punctuation, and the commonest is then the best name.
  return best.decode(bytes) === western.decode(bytes) ? western : best;
}

function warningAbout(bytes: Buffer, name: string): Diagnostic[] {
  const lines = bytes.toString('latin1').split(/\r\n|\r|\n/);
  const index = lines.findIndex((line) => /[\x80-\xff]/.test(line) && !isUtf8(Buffer.from(line, 'latin1')));
  const at = { line: index + 1, column: (lines[index] ?? '').search(/[\x80-\xff]/) + 1 };
  const found: Diagnostic[] = [];
  const message = `The source is not UTF-8. It is read as ${name}, which is a guess. Check its text, and save it as UTF-8.`;
  reporter(FILE_CODES, found)('guessed-encoding', at, message);
  return found;
}

export function guessCodePage(bytes: Buffer): CodePage {
  const codec = likeliestCodec(bytes);
  const text = codec.decode(bytes);
  const encode = (edited: string): Buffer | undefined => {
    if (edited === text) return bytes;
    const encoded = codec.encode(edited);
    return codec.encode(text).equals(bytes) && codec.decode(encoded) === edited ? encoded : undefined;
  };
  return { text, warnings: warningAbout(bytes, codec.name), encode };
}
