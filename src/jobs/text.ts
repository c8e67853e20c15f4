import { checkWidth } from '../../render/limits.ts';
import { encode } from '../../render/text/encode.ts';
import { screenOf } from '../../render/text/screen.ts';
import { kindOf } from './kind.ts';
import type { Rendered, TextRequest } from './request.ts';

async function renderDocument(request: TextRequest): Promise<Rendered> {
  const { source, width, colorMode = 'none', theme, mermaidFences } = request;
  const { drawMarkdown } = await import('../../render/markdown/render.ts');
  const options = { theme, mermaidFences, highlight: colorMode !== 'none' };
  const { lines, palette, diagnostics } = await drawMarkdown(source, screenOf(checkWidth(width), request), options);
  return { text: encode(lines, colorMode, palette), diagnostics };
}

async function renderDiagram(request: TextRequest): Promise<Rendered> {
  const { renderMermaidText } = await import('../mermaid.ts');
  const named = request.theme
    ? await (await import('../../render/theme/named.ts')).loadTheme(request.theme)
    : undefined;
  return renderMermaidText(request.source, { ...request, theme: named?.colors });
}

/** Draws markdown or Mermaid, and loads only the half that it needs. */
export async function renderText(request: TextRequest): Promise<Rendered> {
  return (await kindOf(request)) === 'mermaid' ? renderDiagram(request) : renderDocument(request);
}
