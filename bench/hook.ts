import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { reportRatio } from './report.ts';
import { alternate } from './timing.ts';

const DIAGRAM = '```mermaid\nflowchart LR\n  Order --> Paid{Paid?} -->|yes| Ship\n```\n';

/** What Claude Code waits for at each batch of a reply's lines. All are of one reply, so each takes over from the last. */
export async function hook(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'inkpane-bench-'));
  const env = { TMPDIR: folder, COLUMNS: '100' };
  const node = (args: string[], input: string): Buffer => execFileSync(process.execPath, args, { env, input });
  let index = 0;
  const batch = (delta: string): Buffer => {
    const event = {
      hook_event_name: 'MessageDisplay',
      session_id: 's',
      message_id: 'm',
      index: index++,
      final: false,
      delta,
    };
    return node(['dist/programs/hook.cjs', 'claude'], JSON.stringify(event));
  };
  if (!batch(DIAGRAM).includes('►')) throw new Error('The hook drew no picture.');
  const [bare = 0, plain = 0, diagram = 0] = await alternate(
    [() => node(['-e', '0'], ''), () => batch('Some text, and\n\n- a list\n'), () => batch(DIAGRAM)],
    21,
  );
  rmSync(folder, { recursive: true });
  reportRatio("Claude Code's hook on plain lines of a reply", plain, '`node -e 0`', bare);
  reportRatio("Claude Code's hook on a flowchart", diagram, '`node -e 0`', bare);
}
