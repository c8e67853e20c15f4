import { checkLimit } from '../../diagnostics/limits.ts';
import type { Line } from '../../text/span.ts';
import { drawBlock } from '../blocks/index.ts';
import { declarationOf } from '../directives/index.ts';
import { type Run, runsOf } from '../directives/runs.ts';
import type { Context } from './context.ts';

function drawRun(run: Run, context: Context): Line[] {
  const [first] = run;
  if (run.length === 1) return drawBlock(first, context);
  if (first.kind !== 'directive') return run.flatMap((block) => drawBlock(block, context));
  const models = run.flatMap((block) => (block.kind === 'directive' ? [block.model] : []));
  return declarationOf(first).runToText?.(models, context) ?? [];
}

/** Returns what draws blocks one below another, and refuses a document whose drawing grows past the limit. */
export function blockStacker(): Context['blocks'] {
  let area = 0;
  /** The widths of the blocks around those being drawn. Each will count their lines again. */
  let enclosing = 0;
  return (blocks, context, tight = false) => {
    const lines: Line[] = [];
    for (const run of runsOf(blocks)) {
      enclosing += context.width;
      const drawn = drawRun(run, context);
      enclosing -= context.width;
      area += drawn.length * context.width;
      checkLimit('area', area + (lines.length + drawn.length) * enclosing, { line: run[0].line, column: 1 });
      if (drawn.length > 0 && lines.length > 0 && !tight) lines.push([]);
      for (const line of drawn) lines.push(line);
    }
    return lines;
  };
}
