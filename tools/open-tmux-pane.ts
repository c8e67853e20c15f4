import * as z from 'zod';
import { INPUT, MERMAID_FENCES, optionalFlag, optionalNumber, optionalText, readInput, THEME } from './arguments.ts';
import { diagnosticParts } from './reply.ts';
import { defineTool } from './tool.ts';

export const openTmuxPane = defineTool({
  name: 'open_tmux_pane',
  title: 'Show in a tmux pane',
  description:
    'Shows directive markdown (see render_markdown) or Mermaid to the user, in colour, in a tmux pane beside yours. ' +
    'The best way to be seen. Later calls replace its content.',
  annotations: { readOnlyHint: false, destructiveHint: false, openWorldHint: false },
  schema: z.object({
    ...INPUT,
    pane: optionalText.describe('Id from an earlier call'),
    newPane: optionalFlag.describe('Open another'),
    title: optionalText,
    width: optionalNumber.describe('Columns'),
    watch: optionalFlag.describe('Redraw when the file at path changes'),
    close: optionalFlag.describe('Close the pane; needs no source'),
    theme: THEME,
    mermaidFences: MERMAID_FENCES,
  }),
  async handle({ close, source, path, ...options }, context) {
    const { closePane, showInPane } = await import('../src/pane/index.ts');
    const { signal, deadline } = context;
    if (close) {
      const closed = await closePane({ ...options, signal });
      return [{ text: closed ? `Closed pane ${closed.id}.` : 'No pane of inkpane was open.' }];
    }
    const { warnings, ...input } = await readInput({ source, path }, context);
    const shown = await showInPane({ ...options, ...input, signal, deadline });
    const { id, width, height, created, visibility, callerSize, diagnostics } = shown;
    const sentences = [
      `${created ? 'Opened' : 'Updated'} pane ${id} (${width}x${height}).`,
      callerSize && `Your own pane is now ${callerSize.width}x${callerSize.height}.`,
      visibility.sentence,
    ];
    const text = sentences.filter(Boolean).join(' ');
    return [{ text }, ...diagnosticParts([...warnings, ...diagnostics])];
  },
});
