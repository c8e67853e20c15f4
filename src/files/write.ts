import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { FileError, fileError } from './file-error.ts';

export type PictureFormat = 'svg' | 'png';
export type FileFormat = PictureFormat | 'html';

/** The format that a path's ending asks for. */
export function pictureFormat(path: string): PictureFormat {
  const format = extname(path).slice(1).toLowerCase();
  if (format === 'svg' || format === 'png') return format;
  throw new FileError(`Cannot write ${path}: the name must end in .svg or .png.`);
}

/** Like `pictureFormat`, but `.html` is allowed too. */
export function fileFormat(path: string): FileFormat {
  if (/\.html?$/i.test(path)) return 'html';
  if (/\.(?:svg|png)$/i.test(path)) return pictureFormat(path);
  throw new FileError(`Cannot write ${path}: the name must end in .html, .svg or .png.`);
}

/** Writes a file whole or not at all: a reader sees the old content or the new, never a part. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  let draft: string | undefined;
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new FileError(`Cannot write ${path}: it is not a regular file.`);
    const target = old ? realpathSync(path) : path;
    const name = join(dirname(target), `.inkpane-${crypto.randomUUID()}`);
    draft = statSync(dirname(target)).isDirectory() ? name : undefined;
    writeFileSync(name, content, { flag: 'wx', mode: old ? old.mode & 0o777 : 0o666 });
    renameSync(name, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw fileError('write', path, error);
  }
}
