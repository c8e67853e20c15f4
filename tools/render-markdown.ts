import * as z from 'zod';
import { cheatSheet } from '../render/markdown/declaration/reference.ts';
import { writablePath } from '../src/files/access.ts';
import { writeOwnOutput } from '../src/files/own-output.ts';
import { fileFormat } from '../src/files/write.ts';
import { colorModeOf, INPUT, MERMAID_FENCES, optionalText, readInput, TEXT_STYLE, WIDTH } from './arguments.ts';
import { diagnosticParts } from './reply.ts';
import { defineTool } from './tool.ts';

export const renderMarkdown = defineTool({
  name: 'render_markdown',
  title: 'Render markdown',
  description: `Draws a report or dashboard as terminal text.\n${cheatSheet()}\nDiagrams go in :::mermaid, not backticks. A col's width is 40% or cells; omit it to share.`,
  drawsText: true,
  view: 'markdown',
  // Codex asks the user before each call of a destructive tool, and so would before each picture.
  annotations: { readOnlyHint: false, destructiveHint: false, openWorldHint: false },
  schema: z.object({
    ...INPUT,
    width: WIDTH,
    ...TEXT_STYLE,
    mermaidFences: MERMAID_FENCES,
    outputPath: optionalText.describe('Write a new page (.html) or picture (.svg, .png) instead'),
  }),
  async handle({ color, outputPath, ...args }, context) {
    const { warnings, ...input } = await readInput(args, context);
    if (outputPath !== undefined) {
      const format = fileFormat(outputPath);
      const target = writablePath(outputPath, await context.folders());
      const { content, diagnostics } = await context.run('file', { ...args, ...input, format });
      writeOwnOutput(target, content);
      return [{ text: `Wrote ${target}.` }, ...diagnosticParts([...warnings, ...diagnostics])];
    }
    const { text, diagnostics } = await context.run('text', { ...args, ...input, colorMode: colorModeOf(color) });
    return [{ text: text || '(The document is empty.)' }, ...diagnosticParts([...warnings, ...diagnostics])];
  },
});
