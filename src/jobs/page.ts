import { basename } from 'node:path';
import { UNGUARDED } from '../../render/diagnostics/limits.ts';
import { drawFragment } from '../../render/markdown/html/fragment.ts';
import { pageOf } from '../../render/markdown/html/page.ts';
import type { MarkdownHtml } from '../api/html.ts';
import { kindOf } from './kind.ts';
import type { Input } from './request.ts';

export interface PageRequest extends Input {
  readonly theme?: string | undefined;
  readonly mermaidFences?: boolean | undefined;
  /** By default, its main heading, and then the name of its file. */
  readonly title?: string | undefined;
}

/** Draws markdown or Mermaid as a page. */
export async function renderPage(request: PageRequest, guard = UNGUARDED): Promise<MarkdownHtml> {
  const { source, path = '', theme, mermaidFences, title } = request;
  const diagram = (await kindOf(request)) === 'mermaid';
  const fragment = await drawFragment(source, { theme, mermaidFences, diagram, guard });
  return {
    html: pageOf(fragment, source, title || fragment.title || basename(path)),
    diagnostics: fragment.diagnostics,
  };
}
