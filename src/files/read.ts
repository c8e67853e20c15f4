import { closeSync, openSync } from 'node:fs';
import { LIMITS, limitMessage } from '../../render/diagnostics/limits.ts';
import { decode } from './decode.ts';
import { readAll } from './descriptor.ts';
import { FileError, fileError } from './file-error.ts';

/** No encoding takes more than four bytes for a character, or for its mark. */
const MOST_BYTES = (LIMITS.characters.most + 1) * 4;

/** Reads an open file or pipe as text. `name` stands for it in errors. */
export function readDescriptor(descriptor: number, name: string): string {
  try {
    const bytes = readAll(descriptor, MOST_BYTES);
    const text = decode(bytes);
    if (text === undefined) throw new FileError(`${name} is not a text file. Give markdown or Mermaid source.`);
    if (bytes.length <= MOST_BYTES && text.length <= LIMITS.characters.most) return text;
    throw new FileError(`Cannot read ${name}. ${limitMessage('characters')}`);
  } catch (error) {
    throw fileError('read', name, error);
  }
}

/** Reads a file as text, whatever its encoding. Throws a `FileError`. */
export async function readSource(path: string): Promise<string> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return readDescriptor(descriptor, path);
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
