import * as z from 'zod';
import { RenderError } from '../render/diagnostics/diagnostic.ts';
import { writablePath } from '../src/files/access.ts';
import { type PictureFormat, pictureFormat, writeWhole } from '../src/files/write.ts';
import type { PngRoom } from '../src/png/draw-png.ts';
import { INPUT, optionalFlag, optionalNumber, optionalText, readInput, THEME } from './arguments.ts';
import { diagnosticParts } from './reply.ts';
import { defineTool } from './tool.ts';

/** Under 1 MB once in base64, and within the sides that models accept. */
const IMAGE_ROOM: PngRoom = { pixels: 4_000_000, side: 7900, bytes: 740_000 };

function formatOf(asked: PictureFormat | undefined, outputPath: string | undefined): PictureFormat {
  const format = outputPath === undefined ? (asked ?? 'svg') : pictureFormat(outputPath);
  if (asked === undefined || asked === format) return format;
  throw new RenderError('bad-option', `format is ${asked} but outputPath ends in .${format}. Leave format out.`);
}

export const renderMermaidSvg = defineTool({
  name: 'render_mermaid_svg',
  title: 'Render Mermaid as SVG or PNG',
  description:
    'Draws Mermaid as SVG text, or as a PNG that you can see. For the user, write it to outputPath (.svg or .png; ' +
    'overwrites). bg, fg, line, accent, muted, surface and border are CSS colours that override theme. Spacings are in px.',
  view: 'mermaid',
  annotations: { readOnlyHint: false, destructiveHint: true, openWorldHint: false },
  schema: z.object({
    ...INPUT,
    format: z.enum(['svg', 'png']).optional(),
    outputPath: optionalText,
    theme: THEME,
    bg: optionalText,
    fg: optionalText,
    line: optionalText,
    accent: optionalText,
    muted: optionalText,
    surface: optionalText,
    border: optionalText,
    font: optionalText,
    transparent: optionalFlag,
    maxWidth: optionalNumber,
    padding: optionalNumber,
    nodeSpacing: optionalNumber,
    layerSpacing: optionalNumber,
    componentSpacing: optionalNumber,
    thoroughness: optionalNumber.describe('1-7'),
    interactive: optionalFlag.describe('Chart tooltips'),
  }),
  async handle({ source, path, format: asked, outputPath, theme, ...options }, context) {
    const format = formatOf(asked, outputPath);
    const target = outputPath && writablePath(outputPath, await context.folders());
    const { warnings, ...input } = await readInput({ source, path }, context);
    const request = { source: input.source, format, theme, options, room: target ? undefined : IMAGE_ROOM };
    const { content, width, height, diagnostics } = await context.run('picture', request);
    const notes = diagnosticParts([...warnings, ...diagnostics]);
    if (!target) return [typeof content === 'string' ? { text: content, ending: 'svg' } : { png: content }, ...notes];
    writeWhole(target, content);
    return [{ text: `Wrote ${target} (${width}×${height} px).` }, ...notes];
  },
});
