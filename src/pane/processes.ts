import { existsSync } from 'node:fs';
import { readdir, readFile, readlink } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { errorCode } from '../runtime/caught.ts';

interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly name: string;
}

/** What the system tells of a process. Of one that has ended or is someone else's, it tells nothing. */
export interface ProcessTable {
  find(pid: number): Promise<Process | undefined>;
  /** A variable of the environment that the process started with. */
  variable(pid: number, name: string): Promise<string | undefined>;
  /** The path of a Unix socket that the process has bound. */
  socket(pid: number): Promise<string | undefined>;
  /** The program and its arguments. */
  commandLine(pid: number): Promise<string[]>;
  /** Its working folder. */
  folder(pid: number): Promise<string | undefined>;
  /** The device of the terminal that it runs in. */
  terminal(pid: number): Promise<string | undefined>;
  /** The processes that run a program of this name. */
  named(name: string): Promise<number[]>;
}

const nothing = (): string => '';
const readProc = (path: string): Promise<string> => readFile(`/proc/${path}`, 'utf8').catch(nothing);
const followProc = (path: string): Promise<string> => readlink(`/proc/${path}`).catch(nothing);

/** Linux, where even `ps` may not be installed. */
export const PROC_FILES: ProcessTable = {
  async find(pid) {
    const [, name, parent] = /^\d+ \((.*)\) \S+ (\d+)/s.exec(await readProc(`${pid}/stat`)) ?? [];
    return name === undefined ? undefined : { pid, parent: Number(parent), name };
  },
  async variable(pid, name) {
    const entries = (await readProc(`${pid}/environ`)).split('\0');
    return entries.find((entry) => entry.startsWith(`${name}=`))?.slice(name.length + 1);
  },
  async socket(pid) {
    const descriptors = await readdir(`/proc/${pid}/fd`).catch(() => []);
    const held = new Set(await Promise.all(descriptors.map((descriptor) => followProc(`${pid}/fd/${descriptor}`))));
    for (const row of (await readProc(`${pid}/net/unix`)).split('\n')) {
      const [, inode, path] = /^(?:\S+ +){6}(\d+) ([^@].*)$/.exec(row) ?? [];
      if (path && held.has(`socket:[${inode}]`)) return resolve(await followProc(`${pid}/cwd`), path);
    }
    return undefined;
  },
  commandLine: async (pid) => (await readProc(`${pid}/cmdline`)).split('\0').filter(Boolean),
  folder: async (pid) => (await followProc(`${pid}/cwd`)) || undefined,
  async terminal(pid) {
    const files = await Promise.all([0, 1, 2].map((descriptor) => followProc(`${pid}/fd/${descriptor}`)));
    return files.find((file) => /^\/dev\/(?:pts\/|tty\w)/.test(file));
  },
  async named(name) {
    const pids = (await readdir('/proc')).map(Number).filter(Number.isInteger);
    const names = await Promise.all(pids.map((pid) => readProc(`${pid}/comm`)));
    return pids.filter((_, at) => names[at] === `${name}\n`);
  },
};

async function outputOf(program: string, ...args: string[]): Promise<string> {
  const { execa } = await import('execa');
  // macOS keeps lsof in a folder that a host's PATH may lack, and both programs mangle paths in the C locale.
  const env = { PATH: `${process.env.PATH}:/bin:/usr/bin:/usr/sbin`, LC_CTYPE: process.env.LANG ?? 'UTF-8' };
  return (await execa(program, args, { env, reject: false, stdin: 'ignore', timeout: 10_000 })).stdout ?? '';
}

/** macOS and the BSDs. */
export const PS_AND_LSOF: ProcessTable = {
  async find(pid) {
    const row = await outputOf('ps', '-o', 'ppid=', '-o', 'comm=', '-p', String(pid));
    const [, parent, command] = /^\s*(\d+) +(.+)/.exec(row) ?? [];
    return command === undefined ? undefined : { pid, parent: Number(parent), name: basename(command) };
  },
  async variable(pid, name) {
    // The environment follows the arguments, unquoted: a value ends where the next name begins.
    const entries = (await outputOf('ps', 'eww', '-o', 'command=', '-p', String(pid))).split(/ (?=\w+=)/);
    return entries.findLast((entry) => entry.startsWith(`${name}=`))?.slice(name.length + 1);
  },
  async socket(pid) {
    return /^n(\/.*?)(?: type=\w+.*)?$/m.exec(await outputOf('lsof', '-a', '-U', '-p', String(pid), '-Fn'))?.[1];
  },
  commandLine: async (pid) => (await outputOf('ps', 'ww', '-o', 'command=', '-p', String(pid))).split(' '),
  async folder(pid) {
    return /^n(\/.*)$/m.exec(await outputOf('lsof', '-a', '-d', 'cwd', '-p', String(pid), '-Fn'))?.[1];
  },
  async terminal(pid) {
    const device = (await outputOf('ps', '-o', 'tty=', '-p', String(pid))).trim();
    return /^\w/.test(device) ? `/dev/${device}` : undefined;
  },
  named: async (name) => (await outputOf('pgrep', '-a', '-x', name)).match(/^\d+/gm)?.map(Number) ?? [],
};

/** A process's parent, then that one's parent, and so on. */
export async function* ancestry(pid: number, table: ProcessTable): AsyncGenerator<Process> {
  let child = await table.find(pid);
  while (child && child.parent > 0 && child.parent !== child.pid) {
    child = await table.find(child.parent);
    if (child) yield child;
  }
}

export function systemProcesses(): ProcessTable {
  return existsSync('/proc/self/stat') ? PROC_FILES : PS_AND_LSOF;
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
