import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { RenderError } from '../../render/diagnostics/diagnostic.ts';
import type { Jobs } from '../jobs/index.ts';
import { errorCode } from '../runtime/caught.ts';
import { pastDeadline } from '../runtime/deadline.ts';
import { queue } from '../runtime/queue.ts';
import { setV8Flags } from '../runtime/v8-flags.ts';

export interface Order {
  readonly job: keyof Jobs;
  readonly request: unknown;
}

export interface Answer {
  readonly outcome: { value: unknown } | { refusal: RenderError['diagnostic'] } | { fault: string };
  /** Bytes that the thread holds. */
  readonly memory: number;
}

const HEAP_MB = 1024;
const YOUNG_HEAP_MB = 6;
/** WebAssembly never gives memory back, so a thread that has grown past this is replaced. */
const RETIRING_BYTES = 120_000_000;
/** A server that has had so many jobs is a busy one. */
const JOBS_TO_SETTLE = 20;
/** Young heaps stop growing, and old ones are collected sooner. That spares a busy server some tens of megabytes. */
const SMALL_HEAPS = '--semi-space-growth-factor=1 --heap-growing-percent=20';
const SPLIT = 'Split the source into smaller parts.';

function valueIn({ outcome }: Answer): unknown {
  if ('refusal' in outcome) throw new RenderError(outcome.refusal.code, outcome.refusal.message, outcome.refusal);
  if ('fault' in outcome) throw new Error(outcome.fault);
  return outcome.value;
}

/** Runs jobs one at a time in a thread, which it starts on first use and replaces whenever it has to end one. */
export class Renderer {
  readonly #script: string;
  readonly #seconds: number;
  #worker: Worker | undefined;
  #jobs = 0;
  readonly #inTurn = queue();

  /** `seconds` is the deadline of each job, counted from its turn. */
  constructor(script: string, seconds: number) {
    this.#script = script;
    this.#seconds = seconds;
  }

  /** `cancel` ends the job, whether it is waiting or running. */
  run(order: Order, cancel: AbortSignal): Promise<unknown> {
    return this.#inTurn(() => this.#perform(order, cancel));
  }

  async #perform(order: Order, cancel: AbortSignal): Promise<unknown> {
    if (++this.#jobs === JOBS_TO_SETTLE) await setV8Flags(SMALL_HEAPS);
    cancel.throwIfAborted();
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const deadline = setTimeout(abort, this.#seconds * 1000);
    cancel.addEventListener('abort', abort);
    let answer: Answer | undefined;
    try {
      const worker = this.#worker ?? (await this.#start());
      worker.postMessage(order);
      [answer] = (await once(worker, 'message', { signal: stop.signal })) as [Answer];
    } catch (error) {
      cancel.throwIfAborted();
      throw this.#explain(error);
    } finally {
      clearTimeout(deadline);
      cancel.removeEventListener('abort', abort);
      if (!answer || answer.memory > RETIRING_BYTES || 'fault' in answer.outcome) this.#retire();
      // While idle, the thread must not keep the server alive after its client has gone.
      this.#worker?.unref();
    }
    return valueIn(answer);
  }

  async #start(): Promise<Worker> {
    const { Worker } = await import('node:worker_threads');
    const resourceLimits = { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB };
    const worker = new Worker(this.#script, { resourceLimits });
    worker.on('error', () => this.#worker === worker && this.#retire());
    this.#worker = worker;
    return worker;
  }

  #retire(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
  }

  #explain(error: unknown): unknown {
    if (errorCode(error) === 'ABORT_ERR') {
      return pastDeadline(this.#seconds);
    }
    if (errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') return error;
    return new RenderError('limit-exceeded', `Rendering needs more than ${HEAP_MB} MB of memory. ${SPLIT}`);
  }
}
