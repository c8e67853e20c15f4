import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The timeouts only end a hang: a busy machine may take ten times as long as an idle one.
  test: { include: ['test/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
});
