export type Job = () => unknown;

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;
}

/** Milliseconds. */
export async function time(job: Job): Promise<number> {
  const start = performance.now();
  await job();
  return performance.now() - start;
}

/** Runs jobs in turn, so that all meet the same machine, and gives the median time of each. */
export async function alternate(jobs: readonly Job[], rounds: number, warmUps = 1): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [at, job] of jobs.entries()) {
      const took = await time(job);
      if (round >= 0) times[at]?.push(took);
    }
  }
  return times.map((list) => quantile(list, 0.5));
}

const figure = (value: number): string => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);

export function report(work: string, result: string): void {
  console.log(`${work.padEnd(49)} ${result}`);
}

export function reportFaster(work: string, ours: number, peer: number): void {
  report(work, `${figure(peer / ours)} times faster (${figure(ours)} ms, peer ${figure(peer)} ms)`);
}

export function reportTimes(work: string, ours: number, base: number, baseName: string): void {
  report(work, `${figure(ours / base)} times ${baseName} (${figure(ours)} ms, ${figure(base)} ms)`);
}
