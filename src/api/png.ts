import type { PngOptions } from '../png/draw-png.ts';

export type { PngOptions };

/** Draws a diagram as a PNG, with the packaged font and, for other scripts, the system's. */
export async function renderMermaidPNG(source: string, options: PngOptions = {}): Promise<Uint8Array> {
  const { drawPng } = await import('../png/draw-png.ts');
  return (await drawPng(source, options)).png;
}
