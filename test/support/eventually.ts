import { vi } from 'vitest';

/** Retries `check` until it stops throwing, and returns its result. */
export function eventually(check) {
  return vi.waitFor(check, { timeout: 120_000, interval: 25 });
}
