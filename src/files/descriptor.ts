// Standard input and output, without the streams that take Node several milliseconds to load.
import { readSync, writeSync } from 'node:fs';
import { errorCode } from '../runtime/caught.ts';

const CHUNK = 65_536;
const PAUSE_MS = 5;

/** Another process may have left a shared pipe or terminal non-blocking, so "not yet" means waiting. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

/** Reads to the end, or until more than `most` bytes have come. */
export function readAll(descriptor: number, most: number): Buffer {
  const scratch = Buffer.allocUnsafe(CHUNK);
  const chunks: Buffer[] = [];
  for (let total = 0; total <= most; ) {
    const count = patiently(() => readSync(descriptor, scratch));
    if (count === 0) break;
    chunks.push(Buffer.from(scratch.subarray(0, count)));
    total += count;
  }
  return Buffer.concat(chunks);
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += patiently(() => writeSync(descriptor, bytes, done));
}
