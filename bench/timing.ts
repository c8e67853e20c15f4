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
