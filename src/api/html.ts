import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { drawFragment } from '../../render/markdown/html/fragment.ts';
import { pageOf } from '../../render/markdown/html/page.ts';
import type { DiagramColors } from '../../render/theme/themes.ts';
import { kindOfSource } from './kind.ts';

export interface HtmlOptions {
  /** Colours, or the name of a built-in or a Shiki theme. Without one, the page is light or dark as its reader prefers. */
  readonly theme?: Partial<DiagramColors> | string | undefined;
  /** Draw backtick `mermaid` fences as diagrams, not as code. */
  readonly mermaidFences?: boolean | undefined;
  /** The title of the page. By default, its main heading. */
  readonly title?: string | undefined;
}

export interface MarkdownHtml {
  html: string;
  diagnostics: Diagnostic[];
}

/** Draws directive markdown, or a bare diagram, as a page that fetches nothing. Only a bad option or a limit throws. */
export async function renderMarkdownHTML(source: string, options: HtmlOptions = {}): Promise<MarkdownHtml> {
  const { theme, mermaidFences, title } = options;
  const fragment = await drawFragment(source, {
    theme,
    mermaidFences,
    diagram: (await kindOfSource(source)) === 'mermaid',
  });
  return { html: pageOf(fragment, source, title), diagnostics: fragment.diagnostics };
}
