import type { RenderOptions } from '../../render/mermaid/paint/svg/options.ts';

export interface PngOptions extends RenderOptions {
  /** Pixels of the PNG for each pixel of the SVG. Default 2. A very large diagram gets fewer. */
  scale?: number | undefined;
}

/** Draws a diagram as a PNG, with the packaged font and, for other scripts, the system's. */
export async function renderMermaidPNG(source: string, options: PngOptions = {}): Promise<Uint8Array> {
  const { drawPng } = await import('./draw-png.ts');
  return (await drawPng(source, options)).png;
}
