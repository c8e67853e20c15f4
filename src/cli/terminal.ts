import { fstatSync, statSync } from 'node:fs';
import { DEFAULT_WIDTH, MAX_WIDTH, PICTURE_WIDTHS } from '../../render/diagnostics/limits.ts';
import type { ColorMode } from '../../render/text/encode.ts';
import { colorDepth, detectColorMode } from '../api/color-mode.ts';
import { writeAll } from '../files/descriptor.ts';
import { fileError } from '../files/file-error.ts';
import { errorCode } from '../runtime/caught.ts';
import { type Flags, UsageError } from './flags.ts';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

export type Output = typeof STDOUT | typeof STDERR;

/** Looks at the descriptor first, since Node is slow to set up the stream of a pipe, a file or /dev/null. */
export function isTerminal(descriptor: typeof STDIN | typeof STDOUT): boolean {
  const stats = fstatSync(descriptor);
  if (!stats.isCharacterDevice() || stats.rdev === statSync('/dev/null', { throwIfNoEntry: false })?.rdev) return false;
  return (descriptor === STDIN ? process.stdin : process.stdout).isTTY;
}

/** Writes text as it is. A reader that has gone, as `head` does, is no fault. */
export function write(text: string | Buffer, output: Output): void {
  try {
    // A Windows console shows Unicode only through the stream.
    if (process.platform === 'win32' && fstatSync(output).isCharacterDevice()) {
      (output === STDOUT ? process.stdout : process.stderr).write(text);
    } else writeAll(output, typeof text === 'string' ? Buffer.from(text) : text);
  } catch (error) {
    const gone = ['EPIPE', 'ECONNRESET'].includes(errorCode(error) ?? '');
    if (output === STDOUT && !gone) throw fileError('write', 'the output', error);
  }
}

export function print(text: string, output: Output = STDOUT): void {
  if (text) write(`${text}\n`, output);
}

export function givenWidth({ width }: Flags): number | undefined {
  if (width === undefined) return undefined;
  if (/^\d+$/.test(width) && Number(width) >= 1 && Number(width) <= MAX_WIDTH) return Number(width);
  throw new UsageError(`--width must be a whole number from 1 to ${MAX_WIDTH}, not ${width}.`);
}

export function givenMaxWidth({ 'max-width': given }: Flags): number | undefined {
  if (given === undefined) return undefined;
  const { least, most } = PICTURE_WIDTHS;
  const pixels = Number(/^(\d+)(?:px)?$/.exec(given)?.[1]);
  if (pixels >= least && pixels <= most) return pixels;
  throw new UsageError(`--max-width must be a whole number from ${least} to ${most}, not ${given}.`);
}

export function terminalWidth(): number {
  const columns = (isTerminal(STDOUT) && process.stdout.columns) || Number(process.env.COLUMNS);
  return columns >= 1 ? Math.min(columns, MAX_WIDTH) : DEFAULT_WIDTH;
}

export function colorModeOf(flags: Flags): ColorMode {
  if (flags['no-color']) return 'none';
  return flags.color ? colorDepth(process.env) : detectColorMode(process.env, isTerminal(STDOUT));
}
