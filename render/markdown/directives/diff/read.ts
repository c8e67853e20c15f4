import { sanitizeInline } from '../../../text/sanitize.ts';
import type { DirectiveSource } from '../../declaration/directive.ts';
import type { Excerpt } from '../../document.ts';

export interface Diff {
  readonly title: string;
  readonly rows: readonly Excerpt[];
}

export function readDiff({ values, rows }: DirectiveSource<{ title: string }>): Diff {
  return { title: sanitizeInline(values.title), rows };
}
