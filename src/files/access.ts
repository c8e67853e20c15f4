// Which files an agent may name. A path is judged by where it really leads, after every link.
import { existsSync, lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { errorCode } from '../runtime/caught.ts';
import { FileError, fileError } from './file-error.ts';
import { fileFormat } from './write.ts';

const SOURCE_ENDINGS = ['.md', '.markdown', '.mdx', '.mmd', '.mermaid', '.txt'];
const MOST_LINKS = 40;

export interface Folders {
  /** Where a relative path starts, in order. */
  readonly bases: readonly string[];
  readonly allowed: readonly string[];
}

/** A host that starts servers from the top of the disk has not chosen a working folder. */
function workingFolder(): string[] {
  const folder = existsSync('.') ? process.cwd() : sep;
  return dirname(folder) === folder ? [] : [folder];
}

/** Agents write paths as a shell or an editor would. */
function expand(path: string): string {
  if (path.startsWith('file://')) return fileURLToPath(path);
  return /^~(?:$|[/\\])/.test(path) ? join(homedir(), path.slice(1)) : path;
}

/** On macOS the system's temporary folder is one for each user, while agents write to the conventional one. */
function temporaryFolders(platform: NodeJS.Platform): string[] {
  return platform === 'darwin' ? [tmpdir(), '/tmp'] : [tmpdir()];
}

/** `roots` are the client's, and `named` come from `--allow`. */
export function foldersOf(roots: readonly string[], named: readonly string[], platform = process.platform): Folders {
  const bases = [...roots, ...workingFolder()];
  const chosen = named.map((folder) => resolve(expand(folder)));
  return { bases, allowed: [...new Set([...bases, ...temporaryFolders(platform), ...chosen])] };
}

/** Like `realpath`, but for a path whose last parts need not exist yet. */
function destination(path: string, links = 0): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || dirname(path) === path || links > MOST_LINKS) throw error;
  }
  const folder = destination(dirname(path), links);
  const real = join(folder, basename(path));
  const dangling = lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
  return dangling ? destination(resolve(folder, readlinkSync(real)), links + 1) : real;
}

function contains(folder: string, path: string): boolean {
  if (!existsSync(folder)) return false;
  const way = relative(realpathSync.native(folder), path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function candidates(given: string, { bases }: Folders): string[] {
  const path = expand(given);
  return isAbsolute(path) ? [resolve(path)] : bases.map((base) => resolve(base, path));
}

function admit(path: string | undefined, given: string, { allowed }: Folders): string {
  if (path === undefined) throw new FileError(`The server has no working folder. Give ${given} as an absolute path.`);
  const real = destination(path);
  if (allowed.some((folder) => contains(folder, real))) return real;
  throw new FileError(
    `${given} is outside the folders that inkpane may use: ${allowed.join(', ')}. Use one of those, or ask the user ` +
      `to start the server with --allow ${dirname(real)} (in the bundle's settings: Allowed folders).`,
  );
}

/** The real path of a source file that may be read. */
export function readablePath(given: string, folders: Folders): string {
  try {
    const paths = candidates(given, folders);
    const real = admit(paths.find((path) => existsSync(path)) ?? paths[0], given, folders);
    if (!statSync(real).isFile()) throw new FileError(`Cannot read ${given}: it is not a regular file.`);
    if (SOURCE_ENDINGS.includes(extname(real).toLowerCase())) return real;
    throw new FileError(
      `Cannot read ${given}: path takes ${SOURCE_ENDINGS.join(', ')} files. Pass other text as source.`,
    );
  } catch (error) {
    throw fileError('read', given, error);
  }
}

/** The real path of a page or a picture that may be written. */
export function writablePath(given: string, folders: Folders): string {
  try {
    fileFormat(given);
    const real = admit(candidates(given, folders)[0], given, folders);
    if (extname(real).toLowerCase() === extname(given).toLowerCase()) return real;
    throw new FileError(`Cannot write ${given}: it is a link to another kind of file.`);
  } catch (error) {
    throw fileError('write', given, error);
  }
}
