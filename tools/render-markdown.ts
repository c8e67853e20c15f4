import * as z from 'zod';
import { cheatSheet } from '../render/markdown/declaration/reference.ts';
import { colorModeOf, INPUT, MERMAID_FENCES, readInput, TEXT_STYLE, WIDTH } from './arguments.ts';
import { diagnosticParts } from './reply.ts';
import { defineTool, READ_ONLY } from './tool.ts';

export const renderMarkdown = defineTool({
  name: 'render_markdown',
  title: 'Render markdown',
  description: `Draws a report or dashboard as terminal text. To show the user, copy it into a code fence, or use open_tmux_pane.\n${cheatSheet()}\nDiagrams go in :::mermaid, not backticks. A col's width is 40% or cells; omit it to share.`,
  annotations: READ_ONLY,
  schema: z.object({
    ...INPUT,
    width: WIDTH,
    ...TEXT_STYLE,
    mermaidFences: MERMAID_FENCES,
  }),
  async handle({ color, ...args }, context) {
    const input = await readInput(args, context);
    const { text, diagnostics } = await context.run('text', { ...args, ...input, colorMode: colorModeOf(color) });
    return [{ text: text || '(The document is empty.)' }, ...diagnosticParts(diagnostics)];
  },
});
