import { readFileSync } from 'node:fs';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { type Diagnostic, RenderError, reporter } from '../../render/diagnostics/diagnostic.ts';
import { checkRange, type Guard, UNGUARDED } from '../../render/diagnostics/limits.ts';
import { type RenderOptions, resolveOptions } from '../../render/mermaid/paint/svg/options.ts';
import { type DrawnSvg, drawSvg } from '../../render/mermaid/pipeline/draw-svg.ts';
import { MERMAID_CODES } from '../../render/mermaid/source/codes.ts';
import { distPath } from '../files/assets.ts';
import { chooseFonts, PACKAGED_FAMILY } from './choose-fonts.ts';
import { splitRuns } from './split-runs.ts';

export interface PngOptions extends RenderOptions {
  /** Pixels of the PNG for each pixel of the SVG. Default 2. A very large diagram gets fewer. */
  scale?: number | undefined;
}

/** What a PNG may take. It is scaled down to stay within all three. */
export interface PngRoom {
  readonly pixels: number;
  readonly side: number;
  readonly bytes: number;
}

interface DrawnPng {
  readonly png: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly diagnostics: Diagnostic[];
}

const FILE_ROOM: PngRoom = { pixels: 32_000_000, side: 16_384, bytes: Number.POSITIVE_INFINITY };
const DEFAULT_SCALE = 2;
const MOST_SCALE = 8;
/** Below this, labels are specks. */
const LEAST_SCALE = 0.4;

let started: Promise<void> | undefined;

function startRasteriser(): Promise<void> {
  started ??= initWasm(readFileSync(distPath('resvg.wasm'))).catch((error: Error) => {
    // The application that imports us may use the same package.
    if (!error.message.startsWith('Already initialized')) throw error;
  });
  return started;
}

function rasterise(svg: string, scale: number, fontBuffers: Uint8Array[]): Omit<DrawnPng, 'diagnostics'> {
  const font = { fontBuffers, defaultFontFamily: PACKAGED_FAMILY };
  const picture = new Resvg(svg, { font, fitTo: { mode: 'zoom', value: scale } });
  try {
    const image = picture.render();
    const drawn = { png: image.asPng(), width: image.width, height: image.height };
    image.free();
    return drawn;
  } finally {
    picture.free();
  }
}

function tooLarge({ width, height }: Drawing): RenderError {
  const advice = 'Ask for SVG, lessen the spacing, or split it.';
  return new RenderError('limit-exceeded', `At ${width}×${height} px the picture is too large for a PNG. ${advice}`);
}

type Drawing = Pick<DrawnSvg, 'svg' | 'width' | 'height' | 'diagnostics'>;

interface Rasterising {
  readonly wanted?: number;
  readonly room?: PngRoom;
  readonly guard?: Guard;
}

/** Turns an SVG of ours into pixels, at the scale that is `wanted` or the most that fits. `families` are its fonts. */
export async function toPng(
  drawn: Drawing,
  families: readonly string[],
  { wanted = DEFAULT_SCALE, room = FILE_ROOM, guard = UNGUARDED }: Rasterising,
): Promise<DrawnPng> {
  const { svg, width, height, diagnostics } = drawn;
  let scale = Math.min(wanted, Math.sqrt(room.pixels / (width * height)), room.side / Math.max(width, height));
  if (scale < LEAST_SCALE) throw tooLarge(drawn);
  const fonts = chooseFonts(svg, families, reporter(MERMAID_CODES, diagnostics));
  const buffers = fonts.map((font) => font.bytes());
  const split = splitRuns(svg, fonts);
  await startRasteriser();
  while (scale >= LEAST_SCALE) {
    const image = guard(() => rasterise(split, scale, buffers));
    if (image.png.length <= room.bytes) return { ...image, diagnostics };
    scale *= 0.9 * Math.sqrt(room.bytes / image.png.length);
  }
  throw tooLarge(drawn);
}

export async function drawPng(
  source: string,
  options: PngOptions = {},
  room = FILE_ROOM,
  guard = UNGUARDED,
): Promise<DrawnPng> {
  const wanted = checkRange('scale', options.scale ?? DEFAULT_SCALE, LEAST_SCALE, MOST_SCALE);
  const drawn = guard(() => drawSvg(source, options));
  return toPng(drawn, resolveOptions(options).fontFamilies, { wanted, room, guard });
}
