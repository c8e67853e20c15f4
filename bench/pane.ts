import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TYPESCRIPT_BLOCK } from './inputs.ts';
import { reportRatio } from './report.ts';
import { quantile, time } from './timing.ts';

/** `inkpane --tmux` returns once its pane is first painted. It runs in a tmux server of the benchmark's own. */
export async function pane(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'inkpane-bench-'));
  const socket = join(folder, 'socket');
  const sealed = { PATH: process.env.PATH, HOME: folder, TMPDIR: folder, TMUX_TMPDIR: folder, LANG: 'C.UTF-8' };
  const tmux = (...args: string[]): string =>
    execFileSync('tmux', ['-f', '/dev/null', '-S', socket, ...args], { env: sealed, encoding: 'utf8' }).trim();
  const started = tmux('new-session', '-d', '-x', '200', '-y', '50', '-P', '-F', '#{pane_id} #{pid}', 'cat');
  const [caller, pid] = started.split(' ');
  const env = { ...sealed, TMUX: `${socket},${pid},0`, TMUX_PANE: caller };
  const cli = (flag: string, input = ''): Buffer =>
    execFileSync(process.execPath, ['dist/cli.js', flag], { env, input });
  const firstPaint = async (source: string): Promise<number> => {
    const took = await time(() => cli('--tmux', source));
    cli('--close');
    return took;
  };
  try {
    const highlighted: number[] = [];
    const plain: number[] = [];
    for (let round = 0; round < 11; round++) {
      highlighted.push(await firstPaint(TYPESCRIPT_BLOCK));
      plain.push(await firstPaint(TYPESCRIPT_BLOCK.replace('```ts', '```')));
    }
    reportRatio(
      "A new pane's first paint of TypeScript",
      quantile(highlighted, 0.5),
      'The same as plain code',
      quantile(plain, 0.5),
    );
  } finally {
    tmux('kill-server');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
