import { closeSync, openSync } from 'node:fs';
import { LIMITS, limitMessage } from '../../render/diagnostics/limits.ts';
import { type Decoded, decode } from './decode.ts';
import { readAll } from './descriptor.ts';
import { FileError, fileError } from './file-error.ts';

/** No encoding takes more than four bytes for a character, or for its mark. */
const MOST_BYTES = (LIMITS.characters.most + 1) * 4;

/** Reads an open file or pipe as text. `name` stands for it in errors. */
export async function readDescriptor(descriptor: number, name: string): Promise<Decoded> {
  try {
    const bytes = readAll(descriptor, MOST_BYTES);
    const decoded = await decode(bytes);
    if (!decoded) throw new FileError(`${name} is not a text file. Give markdown or Mermaid source.`);
    if (bytes.length <= MOST_BYTES && decoded.text.length <= LIMITS.characters.most) return decoded;
    throw new FileError(`Cannot read ${name}. ${limitMessage('characters')}`);
  } catch (error) {
    throw fileError('read', name, error);
  }
}

/** Reads a file as text, whatever its encoding. Throws a `FileError`. */
export async function readDecoded(path: string): Promise<Decoded> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return await readDescriptor(descriptor, path);
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The text alone, for a caller that has no use for a warning about its encoding. */
export async function readSource(path: string): Promise<string> {
  return (await readDecoded(path)).text;
}
