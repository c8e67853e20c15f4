import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that is removed when the test ends. */
export function privateFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ink-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/**
 * A whole environment that leads to no tmux server outside `folder`. It has no `TMUX` or `TMUX_PANE`, and its own
 * `TMUX_TMPDIR` keeps inkpane from following its ancestors to a tmux that the tests themselves run in.
 */
export function sealedEnvironment(folder = privateFolder()) {
  mkdirSync(join(folder, 'tmp'), { recursive: true });
  return { PATH: process.env.PATH, HOME: folder, SHELL: '/bin/sh', TMPDIR: join(folder, 'tmp'), TMUX_TMPDIR: folder };
}
