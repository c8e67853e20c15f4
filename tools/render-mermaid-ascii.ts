import * as z from 'zod';
import { colorModeOf, INPUT, optionalNumber, readInput, TEXT_STYLE, WIDTH } from './arguments.ts';
import { diagnosticParts } from './reply.ts';
import { defineTool, READ_ONLY } from './tool.ts';

export const renderMermaidAscii = defineTool({
  name: 'render_mermaid_ascii',
  title: 'Render Mermaid as text',
  description:
    'Draws Mermaid as text that fits width: flowchart, sequence, state, class, ER, C4, gantt, pie, xychart, mindmap, ' +
    'gitGraph, timeline, journey, quadrant, architecture, block, requirement, treeView, kanban, packet, radar, ' +
    'sankey, treemap. Best top-down, with 3-6 nodes and short labels.',
  drawsText: true,
  view: 'mermaid',
  annotations: READ_ONLY,
  schema: z.object({
    ...INPUT,
    width: WIDTH,
    ...TEXT_STYLE,
    paddingX: optionalNumber.describe('Columns between nodes'),
    paddingY: optionalNumber.describe('Rows between nodes'),
    boxBorderPadding: optionalNumber.describe('Cells inside a box'),
  }),
  async handle({ color, ...args }, context) {
    const { warnings, ...input } = await readInput(args, context);
    const request = { ...args, ...input, colorMode: colorModeOf(color) };
    const { text, diagnostics } = await context.run('text', { ...request, kind: 'mermaid' });
    return [{ text: text || '(The diagram is empty.)' }, ...diagnosticParts([...warnings, ...diagnostics])];
  },
});
