// The arguments that several tools share. Every word here costs each agent tokens, once for each tool.
import * as z from 'zod';
import { type Diagnostic, RenderError } from '../render/diagnostics/diagnostic.ts';
import { checkLimit, DEFAULT_WIDTH } from '../render/diagnostics/limits.ts';
import type { ColorMode } from '../render/text/encode.ts';
import { readablePath } from '../src/files/access.ts';
import { readDecoded } from '../src/files/read.ts';
import type { Input } from '../src/jobs/request.ts';
import type { Context } from './tool.ts';

export const optionalText = z.string().optional();
export const optionalNumber = z.number().optional();
export const optionalFlag = z.boolean().optional();

export const INPUT = {
  source: optionalText.describe('The text'),
  path: optionalText.describe('A file, instead of source'),
};
export const THEME = optionalText.describe('Such as nord or github-light; any Shiki theme');
export const MERMAID_FENCES = optionalFlag.describe('Also draw ```mermaid fences');
export const WIDTH = z.number().default(DEFAULT_WIDTH).describe('Columns');
export const TEXT_STYLE = {
  color: optionalFlag.describe('ANSI codes, which few hosts draw'),
  useAscii: optionalFlag.describe('No box-drawing characters'),
  theme: THEME,
  asText: optionalFlag.describe('Return the exact text, as for a file, not a picture for the user'),
};

interface InputArguments {
  readonly source?: string | undefined;
  readonly path?: string | undefined;
}

interface ReadInput extends Input {
  /** About the encoding of the file, where that was guessed. */
  readonly warnings: readonly Diagnostic[];
}

export function colorModeOf(color: boolean | undefined): ColorMode {
  return color ? 'truecolor' : 'none';
}

/** The text of `source` or of the file at `path`. */
export async function readInput({ source, path }: InputArguments, context: Context): Promise<ReadInput> {
  if (path !== undefined && !source) {
    const real = readablePath(path, await context.folders());
    const { text, guess } = await readDecoded(real);
    return { source: text, path: real, warnings: guess?.warnings ?? [] };
  }
  if (path !== undefined || source === undefined) {
    throw new RenderError(
      'bad-option',
      'Give exactly one of source (the text itself) and path (a file that holds it).',
    );
  }
  checkLimit('characters', source.length);
  return { source, warnings: [] };
}
