import type { check } from './check.ts';
import type { renderFile } from './file.ts';
import type { renderPicture } from './picture.ts';
import type { renderSpans } from './spans.ts';
import type { renderText } from './text.ts';
import type { renderView } from './view.ts';

export interface Jobs {
  readonly text: typeof renderText;
  readonly check: typeof check;
  readonly picture: typeof renderPicture;
  readonly view: typeof renderView;
  readonly file: typeof renderFile;
  readonly spans: typeof renderSpans;
}

/** Does a job elsewhere, such as in another thread. */
export type Run = <Job extends keyof Jobs>(
  job: Job,
  request: Parameters<Jobs[Job]>[0],
) => Promise<Awaited<ReturnType<Jobs[Job]>>>;

/** Each job is loaded when it is first asked for. */
export const JOBS: Jobs = {
  text: async (request) => (await import('./text.ts')).renderText(request),
  check: async (request) => (await import('./check.ts')).check(request),
  picture: async (request) => (await import('./picture.ts')).renderPicture(request),
  view: async (request) => (await import('./view.ts')).renderView(request),
  file: async (request) => (await import('./file.ts')).renderFile(request),
  spans: async (request) => (await import('./spans.ts')).renderSpans(request),
};
