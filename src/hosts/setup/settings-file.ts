// Reads a host's settings. One that cannot be understood is an error, so that nothing is ever written over it.
import { readFileSync } from 'node:fs';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { parse as parseTomlText, TomlError } from 'smol-toml';
import { FileError, fileError } from '../../files/file-error.ts';
import { errorCode } from '../../runtime/caught.ts';

export type Table = Readonly<Record<string, unknown>>;

export interface SettingsFile {
  readonly path: string;
  /** Absent if there is no such file. */
  readonly text: string | undefined;
  readonly settings: Table;
}

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What lies at the end of these keys, or an empty table where no table does. */
export function tableAt(value: unknown, ...[key, ...keys]: string[]): Table {
  if (!isTable(value)) return {};
  return key === undefined ? value : tableAt(value[key], ...keys);
}

export function unusable(place: string, cause: string): FileError {
  return new FileError(`Cannot use ${place}: ${cause}. It was left as it is. Mend it, and run inkpane setup again.`);
}

/** A byte order mark stays in the text, so that it is written back. */
export function readText(path: string): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(readFileSync(path));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error instanceof TypeError ? unusable(path, 'it is not UTF-8') : fileError('read', path, error);
  }
}

export function parseJson(path: string, text: string): Table {
  const errors: ParseError[] = [];
  const value: unknown = parse(text.replace(/^\ufeff/, ' '), errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  const [first] = errors;
  if (first) {
    const lines = text.slice(0, first.offset).split('\n');
    const cause = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw unusable(`${path}:${lines.length}:${(lines.at(-1) ?? '').length + 1}`, `it is not valid JSON (${cause})`);
  }
  if (value === undefined || isTable(value)) return value ?? {};
  throw unusable(path, 'it does not hold a JSON object');
}

export function readJson(path: string): SettingsFile {
  const text = readText(path);
  return { path, text, settings: parseJson(path, text ?? '') };
}

export function parseToml(path: string, text: string): Table {
  try {
    return parseTomlText(text.replace(/^\ufeff/, ''));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0]?.replace(/^Invalid TOML document: /, '');
    throw unusable(`${path}:${error.line}:${error.column}`, `it is not valid TOML (${cause})`);
  }
}

export function readToml(path: string): SettingsFile {
  const text = readText(path);
  return { path, text, settings: parseToml(path, text ?? '') };
}
