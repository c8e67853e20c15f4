import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** A file that imports one of these starts programs (ours, tmux, Chromium), or tries a property on many inputs. */
const SLOW = /support\/(?:browser|inkpane|pane-callers|programs|tmux)\.ts'|'(?:execa|node:child_process|fast-check)'/;

function slowFiles(): string[] {
  return readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((name) => `test/${name.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.test.ts') && SLOW.test(readFileSync(file, 'utf8')));
}

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: mode === 'quick' ? slowFiles() : [],
    // The timeouts only end a hang: a busy machine may take ten times as long as an idle one.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Files share a worker's modules, since loading and warming them anew takes longer than most files' tests.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    // By default one core is left idle, which on two cores is half the machine.
    maxWorkers: '100%',
  },
}));
