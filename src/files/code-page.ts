// Text that is not Unicode. Its encoding can only be guessed, so whoever reads it is warned.
import { isUtf8 } from 'node:buffer';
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

/** Bytes 0x80 to 0x9f. Some releases of Node decode Windows-1252 as Latin-1, which has controls there. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';
const MULTIBYTE_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** A file that two editors have saved can hold both encodings, so each character is judged alone. */
const MIXED: Codec = {
  name: 'Windows-1252',
  decode: (bytes) =>
    bytes
      .toString('latin1')
      .replace(MULTIBYTE_OR_STRAY, (run) =>
        run.length > 1 ? Buffer.from(run, 'latin1').toString('utf8') : (WINDOWS_1252[run.charCodeAt(0) - 0x80] ?? run),
      ),
  encode: (text) =>
    Buffer.from(
      text.replace(/[^\0-\xff]/g, (char) => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char))),
      'latin1',
    ),
};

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
  const codec = MIXED;
  const text = codec.decode(bytes);
  const encode = (edited: string): Buffer | undefined => {
    if (edited === text) return bytes;
    const encoded = codec.encode(edited);
    return codec.encode(text).equals(bytes) && codec.decode(encoded) === edited ? encoded : undefined;
  };
  return { text, warnings: warningAbout(bytes, codec.name), encode };
}
