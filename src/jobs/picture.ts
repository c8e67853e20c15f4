import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { UNGUARDED } from '../../render/diagnostics/limits.ts';
import type { RenderOptions } from '../../render/mermaid/paint/svg/options.ts';
import { drawSvg } from '../../render/mermaid/pipeline/draw-svg.ts';
import { loadTheme } from '../../render/theme/named.ts';
import type { PictureFormat } from '../files/write.ts';
import type { PngRoom } from '../png/draw-png.ts';

interface PictureRequest {
  readonly source: string;
  readonly format: PictureFormat;
  readonly theme?: string | undefined;
  /** A colour given here replaces the theme's. */
  readonly options?: RenderOptions;
  readonly room?: PngRoom | undefined;
}

interface Picture {
  readonly content: string | Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly diagnostics: readonly Diagnostic[];
}

export async function renderPicture(
  { source, format, theme, options, room }: PictureRequest,
  guard = UNGUARDED,
): Promise<Picture> {
  const themed = { ...(theme ? (await loadTheme(theme)).colors : {}), ...options };
  if (format === 'svg') {
    const { svg, ...rest } = guard(() => drawSvg(source, themed));
    return { content: svg, ...rest };
  }
  const { drawPng } = await import('../png/draw-png.ts');
  const { png, ...rest } = await drawPng(source, themed, room, guard);
  return { content: png, ...rest };
}
