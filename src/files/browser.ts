// Shows a page in the user's browser.
import { spawn } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileError, fileError } from './file-error.ts';

/** An opener that fails does so at once. One that is still running after this long is the browser itself. */
const SETTLING_MS = 1000;

type Command = readonly [program: string, ...args: string[]];

/** The programs to try, in order. No shell reads any of them, so a path needs no quoting. */
export function openersOf(path: string, env: NodeJS.ProcessEnv, platform: NodeJS.Platform): Command[] {
  const address = pathToFileURL(path).href;
  // By convention, `BROWSER` is a list of commands, in which `%s` stands for the address.
  const chosen = (env.BROWSER ?? '').split(platform === 'win32' ? ';' : ':').flatMap((command): Command[] => {
    const [program, ...args] = command.trim().split(/\s+/);
    if (!program) return [];
    const filled = command.includes('%s') ? args.map((arg) => arg.split('%s').join(address)) : [...args, address];
    // Its words may also be one path with spaces in it.
    return args.length > 0
      ? [
          [program, ...filled],
          [command, address],
        ]
      : [[program, address]];
  });
  if (chosen.length > 0) return chosen;
  if (platform === 'darwin') return [['open', address]];
  if (platform === 'win32') return [['rundll32', 'url.dll,FileProtocolHandler', address]];
  return env.WSL_DISTRO_NAME
    ? [
        ['wslview', path],
        ['xdg-open', address],
      ]
    : [['xdg-open', address]];
}

/** The browser outlives us, and is kept off our terminal. */
function starts([program, ...args]: Command): Promise<boolean> {
  return new Promise((settle) => {
    const child = spawn(program, args, { detached: true, stdio: 'ignore', windowsHide: true });
    const timer = setTimeout(() => settle(true), SETTLING_MS);
    const end = (started: boolean): void => {
      clearTimeout(timer);
      settle(started);
    };
    child.on('error', () => end(false)).on('exit', (code) => end(code === 0));
    child.unref();
  });
}

/** Throws a `FileError` that names the file, so that it can be opened by hand. */
export async function openInBrowser(path: string): Promise<void> {
  for (const command of openersOf(resolve(path), process.env, process.platform)) {
    if (await starts(command)) return;
  }
  throw new FileError(`Cannot start a browser. Open ${path} yourself, or name a browser in BROWSER.`);
}

/** Saves a page where only this user can read it. It is not removed, since the browser reads it after we have gone. */
export function writeTemporaryPage(html: string): string {
  try {
    const path = join(mkdtempSync(join(tmpdir(), 'inkpane-page-')), 'page.html');
    writeFileSync(path, html, { mode: 0o600 });
    return path;
  } catch (error) {
    throw fileError('write', `a page to ${tmpdir()}`, error);
  }
}
