import { basename, resolve } from 'node:path';
import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { checkLimit } from '../../render/diagnostics/limits.ts';
import type { ScreenOptions } from '../../render/text/screen.ts';
import { readSource } from '../files/read.ts';
import { PaneError } from './error.ts';

/** What to show, and how. */
export interface ViewRequest extends ScreenOptions {
  readonly source?: string | undefined;
  /** A file that the caller may read. */
  readonly path?: string | undefined;
  readonly title?: string | undefined;
  /** Follow `path` as it changes. */
  readonly watch?: boolean | undefined;
  readonly theme?: string | undefined;
  readonly mermaidFences?: boolean | undefined;
  /** The columns that were asked for. Prose and bars take that many even on a very wide terminal. */
  readonly width?: number | undefined;
  /** The seconds that one drawing may take. */
  readonly deadline?: number | undefined;
}

/** A request with its text in hand. */
export interface Content extends ViewRequest {
  readonly source: string;
}

/** What the viewer has put on its screen. */
export interface Shown {
  readonly width: number;
  readonly height: number;
  readonly diagnostics: Diagnostic[];
}

/** Fails here, before any pane or screen is touched, for a file that cannot be read or a theme that does not exist. */
export async function contentOf(request: ViewRequest): Promise<Content> {
  const { path, watch, theme, mermaidFences, useAscii, cjk, width, deadline } = request;
  if (watch && path === undefined)
    throw new PaneError('Only a file can be watched. Give its path, or leave out watch.');
  const source = request.source ?? (path === undefined ? undefined : await readSource(path));
  if (source === undefined) throw new PaneError('There is nothing to show. Give source or path.');
  checkLimit('characters', source.length);
  if (theme !== undefined) await (await import('../../render/theme/named.ts')).loadTheme(theme);
  const title = request.title || (path && basename(path));
  return { source, path: path && resolve(path), title, watch, theme, mermaidFences, useAscii, cjk, width, deadline };
}
