import { join } from 'node:path';
import { userTemporaryFolder } from '../../files/temporary.ts';

/** Exists while the plugin runs in this process of opencode. `opencode run` and `opencode web` do not load it. */
export function presenceFile(pid: number): string {
  return join(userTemporaryFolder(), `opencode-${pid}`);
}
