import { type Guard, UNGUARDED } from '../../render/diagnostics/limits.ts';
import { kindOf } from './kind.ts';
import type { Rendered, TextRequest } from './request.ts';

async function renderDocument(request: TextRequest, guard: Guard): Promise<Rendered> {
  return (await import('../api/markdown.ts')).renderGuardedMarkdown(request.source, request, guard);
}

async function renderDiagram(request: TextRequest, guard: Guard): Promise<Rendered> {
  const { renderMermaidText } = await import('../api/mermaid.ts');
  const named = request.theme
    ? await (await import('../../render/theme/named.ts')).loadTheme(request.theme)
    : undefined;
  return guard(() => renderMermaidText(request.source, { ...request, theme: named?.colors }));
}

/** Draws markdown or Mermaid, and loads only the half that it needs. */
export async function renderText(request: TextRequest, guard = UNGUARDED): Promise<Rendered> {
  return (await kindOf(request)) === 'mermaid' ? renderDiagram(request, guard) : renderDocument(request, guard);
}
