import { errorCode, messageOf } from '../runtime/caught.ts';

/** A file cannot be read or written. The message names the file and says how to recover. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'it is not a valid path',
};

/** Puts a system error into words. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): FileError {
  if (error instanceof FileError) return error;
  const cause = CAUSES[errorCode(error) ?? ''] ?? messageOf(error);
  return new FileError(`Cannot ${action} ${path}: ${cause}.`, { cause: error });
}
