// The thread that the server renders in, so that a render can be ended without ending the server.
import { parentPort } from 'node:worker_threads';
import { isRenderError } from '../render/diagnostics/diagnostic.ts';
import { JOBS } from './jobs/index.ts';
import { setV8Flags } from './runtime/v8-flags.ts';
import type { Answer, Order } from './server/renderer.ts';

/** Optimising the rasteriser's WebAssembly takes more time than it saves, and about 70 MB that is never given back. */
const NO_WASM_OPTIMISER = '--no-wasm-tier-up --no-wasm-dynamic-tiering';

async function outcomeOf({ job, request }: Order): Promise<Answer['outcome']> {
  try {
    if ((request as { format?: string }).format === 'png') await setV8Flags(NO_WASM_OPTIMISER);
    return { value: await JOBS[job](request as never) };
  } catch (error) {
    return isRenderError(error) ? { refusal: error.diagnostic } : { fault: String(error) };
  }
}

parentPort?.on('message', async (order: Order) => {
  const outcome = await outcomeOf(order);
  const { heapUsed, external } = process.memoryUsage();
  parentPort?.postMessage({ outcome, memory: heapUsed + external } satisfies Answer);
});
