import * as z from 'zod';
import { diagnosticTally } from '../render/diagnostics/format.ts';
import { INPUT, MERMAID_FENCES, optionalFlag, readInput, WIDTH } from './arguments.ts';
import { diagnosticParts } from './reply.ts';
import { defineTool, READ_ONLY } from './tool.ts';

export const validateDirectives = defineTool({
  name: 'validate_directives',
  title: 'Check markdown or Mermaid',
  description:
    'Lists the mistakes in directive markdown or Mermaid, by line. With fix, also returns the mended source.',
  annotations: READ_ONLY,
  schema: z.object({ ...INPUT, width: WIDTH, fix: optionalFlag, mermaidFences: MERMAID_FENCES }),
  async handle(args, context) {
    const input = await readInput(args, context);
    const { diagnostics, mended } = await context.run('check', { ...args, ...input });
    const found = diagnostics.length > 0 ? `Found ${diagnosticTally(diagnostics)}.` : 'Valid: no problems found.';
    if (!mended) {
      const offer = diagnostics.some((diagnostic) => diagnostic.fix)
        ? ' Call with fix: true for the mended source.'
        : '';
      return [{ text: found + offer }, ...diagnosticParts(diagnostics)];
    }
    const left = diagnosticTally(mended.diagnostics);
    const heading =
      mended.text === input.source
        ? 'Nothing was changed. The source follows.'
        : `The mended source follows${left ? `; it still has ${left}, listed after it` : ', with no problems left'}.`;
    return [
      { text: found },
      ...diagnosticParts(diagnostics),
      { text: heading },
      { text: mended.text || '(empty)', ending: 'md' },
      ...(mended.text === input.source ? [] : diagnosticParts(mended.diagnostics)),
    ];
  },
});
