import { existsSync, realpathSync, watch } from 'node:fs';
import { basename, dirname } from 'node:path';

/** One save is several events. */
const SETTLE_MS = 30;
/** Some editors move the old file away before they write the new one. */
const MISSING_GRACE_MS = 300;
const POLL_MS = 500;

export type Stop = () => void;

/** Calls `changed` when an entry of a folder may have changed. It polls only where the system has no watch to give. */
export function watchFolder(folder: string, changed: (name: string | null) => void): Stop {
  try {
    const watcher = watch(folder, (_, name) => changed(name)).on('error', () => changed(null));
    return () => watcher.close();
  } catch {
    const timer = setInterval(() => changed(null), POLL_MS);
    return () => clearInterval(timer);
  }
}

/** Watches the folder, since a watch on the file would stay with the old one after a save by rename. */
function watchEntry(path: string, changed: () => void): Stop {
  const folder = dirname(path);
  if (folder !== path && !existsSync(folder)) return watchEntry(folder, changed);
  // A folder that is itself removed or moved reports its own name.
  const names = [null, basename(path), basename(folder)];
  return watchFolder(folder, (name) => names.includes(name) && changed());
}

function targetOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** Calls `changed` once the watch has begun, and whenever the file may have been written, replaced or removed. */
export function followFile(path: string, changed: () => void): Stop {
  let stops: Stop[] = [];
  let timer: NodeJS.Timeout | undefined;
  const settle = (patient: boolean): void => {
    // The folder or the link's target may be another by now. A change between two watches is seen by the next read.
    for (const stop of stops) stop();
    stops = [...new Set([path, targetOf(path)])].map((entry) => watchEntry(entry, notice));
    timer = patient && !existsSync(path) ? setTimeout(settle, MISSING_GRACE_MS, false) : undefined;
    if (!timer) changed();
  };
  const notice = (): void => {
    timer ??= setTimeout(settle, SETTLE_MS, true);
  };
  settle(true);
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  };
}
