import { kindOf } from './kind.ts';
import type { Rendered, TextRequest } from './request.ts';

async function renderDocument(request: TextRequest): Promise<Rendered> {
  return (await import('../api/markdown.ts')).renderMarkdown(request.source, request);
}

async function renderDiagram(request: TextRequest): Promise<Rendered> {
  const { renderMermaidText } = await import('../api/mermaid.ts');
  const named = request.theme
    ? await (await import('../../render/theme/named.ts')).loadTheme(request.theme)
    : undefined;
  return renderMermaidText(request.source, { ...request, theme: named?.colors });
}

/** Draws markdown or Mermaid, and loads only the half that it needs. */
export async function renderText(request: TextRequest): Promise<Rendered> {
  return (await kindOf(request)) === 'mermaid' ? renderDiagram(request) : renderDocument(request);
}
