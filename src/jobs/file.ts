import { type Diagnostic, isRenderError } from '../../render/diagnostics/diagnostic.ts';
import { type Guard, UNGUARDED } from '../../render/diagnostics/limits.ts';
import { mermaid } from '../../render/markdown/directives/mermaid.ts';
import { parseDocument } from '../../render/markdown/parse/index.ts';
import { looksLikeMermaid, parseDiagram } from '../../render/mermaid/pipeline/parse.ts';
import { columnsWithin, TERMINAL_FONTS } from '../../render/text/picture/index.ts';
import type { FileFormat } from '../files/write.ts';
import { namedKind } from './kind.ts';
import { type PageRequest, renderPage } from './page.ts';
import { renderPicture } from './picture.ts';
import type { Input, TextRequest } from './request.ts';
import { drawTerminalPicture } from './terminal-picture.ts';

interface FileRequest extends TextRequest, PageRequest {
  readonly format: FileFormat;
  /** The most pixels that a picture may take. */
  readonly maxWidth?: number | undefined;
}

interface Drawn {
  readonly content: string | Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
}

/** Whether a source holds a diagram and nothing else, even if that is in a fence or its first line is misspelt. */
function isDiagramAlone(input: Input): boolean {
  const named = namedKind(input);
  if (named === 'mermaid' || looksLikeMermaid(input.source)) return true;
  const { blocks, needs } = parseDocument(input.source, true);
  const [only, more] = blocks;
  if (needs.diagrams)
    return !more && (only?.kind === 'diagram' || (only?.kind === 'directive' && only.name === mermaid.name));
  if (named) return false;
  try {
    parseDiagram(input.source);
    return true;
  } catch (error) {
    if (isRenderError(error)) return error.diagnostic.code !== 'mermaid-unknown-type';
    throw error;
  }
}

async function renderDocumentPicture(request: FileRequest, guard: Guard): Promise<Drawn> {
  const width = Math.min(request.width, columnsWithin(request.maxWidth ?? Number.POSITIVE_INFINITY));
  const drawn = await drawTerminalPicture([request], { ...request, width }, guard);
  if (request.format === 'svg') return { content: drawn.svg, diagnostics: drawn.diagnostics };
  const { toPng } = await import('../png/draw-png.ts');
  const { png, diagnostics } = await toPng(drawn, TERMINAL_FONTS, { guard });
  return { content: png, diagnostics };
}

/** What a file of a format holds for a source: a page, a picture of its diagram, or a picture of it in a terminal. */
export async function renderFile(request: FileRequest, guard = UNGUARDED): Promise<Drawn> {
  const { source, format, theme, maxWidth } = request;
  if (format === 'html') {
    const { html, diagnostics } = await renderPage(request, guard);
    return { content: html, diagnostics };
  }
  if (guard(() => isDiagramAlone(request)))
    return renderPicture({ source, format, theme, options: { maxWidth } }, guard);
  return renderDocumentPicture(request, guard);
}
