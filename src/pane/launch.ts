import { existsSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join } from 'node:path';
import { distPath } from '../files/assets.ts';
import { PaneError, WITHOUT_A_PANE } from './error.ts';
import { logOf } from './mailbox.ts';

type Runtime = Pick<NodeJS.Process, 'execPath' | 'env'> & { readonly versions: NodeJS.Dict<string> };

/** The command that runs a script. Inside Electron or a packed program, `execPath` would start the host again. */
export function nodeCommand({ execPath, env, versions }: Runtime): string[] {
  if (!versions.electron && /^(?:node|bun)/.test(basename(execPath))) return [execPath];
  const folders = (env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const node = folders.map((folder) => join(folder, 'node')).find(existsSync);
  if (node) return [node];
  if (versions.electron) return ['/bin/sh', '-c', 'export ELECTRON_RUN_AS_NODE=1; exec "$@"', 'sh', execPath];
  throw new PaneError(`The viewer needs Node 20 or later, and there is no node on PATH. ${WITHOUT_A_PANE}`);
}

/**
 * What a pane runs. tmux executes a command of several arguments directly. The script is a constant, there to keep
 * what the viewer says if it cannot start, and `exec` leaves the viewer as the pane's own process.
 */
export function viewerCommand(mailbox: string): string[] {
  const viewer = [...nodeCommand(process), distPath('viewer.js'), mailbox];
  return ['/bin/sh', '-c', 'exec "$@" 2>"$0"', logOf(mailbox), ...viewer];
}
