import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Renderer } from '../../../src/server/renderer.ts';
import { privateFolder } from '../../support/sandbox.ts';

/** No real input is known to spin or crash, so a thread that does so on request stands in. It answers with its id. */
const THREAD = `
const { parentPort, threadId } = require('node:worker_threads');
parentPort.on('message', ({ request }) => {
  while (request === 'spin');
  if (request === 'crash') throw new Error('crashed');
  parentPort.postMessage({ outcome: { value: threadId }, memory: request === 'grow' ? 1e9 : 0 });
});`;

function start(seconds) {
  const script = join(privateFolder(), 'thread.cjs');
  writeFileSync(script, THREAD);
  const renderer = new Renderer(script, seconds);
  return (request, signal = new AbortController().signal) => renderer.run({ job: 'text', request }, signal);
}

describe('Renderer', () => {
  it('ends a job at its deadline, and the job that waited behind it gets a deadline of its own', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const run = start(3);
    const [endless, next] = [run('spin'), run('answer')];
    await Promise.all([expect(endless).rejects.toThrow('deadline of 3 s'), vi.advanceTimersByTimeAsync(5000)]);
    await expect(next).resolves.toBeTypeOf('number');
  });

  it('ends a job that the client cancels', async () => {
    const run = start(3600);
    await run('answer');
    await expect(run('spin', AbortSignal.timeout(20))).rejects.toThrow('aborted');
    await expect(run('answer')).resolves.toBeTypeOf('number');
  });

  it('outlives a crash of its thread', async () => {
    const run = start(3600);
    await expect(run('crash')).rejects.toThrow('crashed');
    await expect(run('answer')).resolves.toBeTypeOf('number');
  });

  it('keeps one thread until it has grown large', async () => {
    const run = start(3600);
    const first = await run('answer');
    expect(await run('grow')).toBe(first);
    expect(await run('answer')).not.toBe(first);
  });
});
