// What every hook that draws needs.
import { DEFAULT_WIDTH } from '../../render/diagnostics/limits.ts';
import type { ColorMode } from '../../render/text/encode.ts';
import { detectColorMode } from '../api/color-mode.ts';
import { distPath } from '../files/assets.ts';
import type { Run } from '../jobs/index.ts';
import { Renderer } from '../server/renderer.ts';

/** Runs jobs in a thread, and ends whichever is running once the process is so many seconds old. */
export function rendererWithin(seconds: number): Run {
  const renderer = new Renderer(distPath('worker.js'), seconds);
  const late = AbortSignal.timeout(Math.max(0, Math.round((seconds - process.uptime()) * 1000)));
  return ((job, request) => renderer.run({ job, request }, late)) as Run;
}

/** The host passes our output on to its terminal, so that is what counts. */
export function hookColorMode(): ColorMode {
  return detectColorMode(process.env, true);
}

export async function hostColumns(): Promise<number> {
  return (await (await import('../hosts/terminal.ts')).terminalColumns()) ?? DEFAULT_WIDTH;
}

/** Claude Code sets `COLUMNS` for each hook, and our mod says how many of them a pane has left to the conversation. */
export async function claudeColumns(): Promise<number> {
  const { COLUMNS, INKPANE_CONVERSATION_COLUMNS } = process.env;
  const known = [COLUMNS, INKPANE_CONVERSATION_COLUMNS]
    .map((text) => Math.floor(Number(text)))
    .filter((count) => count >= 1);
  return known.length > 0 ? Math.min(...known) : hostColumns();
}
