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
    const { warnings, ...input } = await readInput(args, context);
    // An agent writes the mended source over the file, which would make a wrong guess at its encoding permanent.
    const guessed = warnings.length > 0;
    const checked = await context.run('check', { ...args, ...input, fix: args.fix && !guessed });
    const { mended } = checked;
    const diagnostics = [...warnings, ...checked.diagnostics];
    const found = diagnostics.length > 0 ? `Found ${diagnosticTally(diagnostics)}.` : 'Valid: no problems found.';
    if (!mended) {
      const next = guessed
        ? ' Save the file as UTF-8 to have it mended.'
        : ' Call with fix: true for the mended source.';
      const offer = args.fix || diagnostics.some((diagnostic) => diagnostic.fix) ? next : '';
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
