import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import { diagnosticText } from '../../render/diagnostics/format.ts';
import type { CodePage } from '../files/code-page.ts';
import type { Flags } from './flags.ts';
import { type Output, print, STDERR } from './terminal.ts';

export const EXIT = { fine: 0, input: 1, syntax: 2, terminal: 3 } as const;

export type Exit = (typeof EXIT)[keyof typeof EXIT];

/** What the command line asks for. */
export interface Invocation {
  readonly flags: Flags;
  /** Absent for standard input. */
  readonly path: string | undefined;
  /** Set on reading a source whose encoding had to be guessed. */
  guess?: CodePage | undefined;
}

/** Prints diagnostics, and returns the exit code that they call for. */
export function report(found: readonly Diagnostic[], invocation: Invocation, output: Output = STDERR): Exit {
  const { flags, path = '<stdin>' } = invocation;
  const diagnostics = [...(invocation.guess?.warnings ?? []), ...found];
  const lines = flags.json
    ? [JSON.stringify(diagnostics, undefined, 2)]
    : diagnostics.map((diagnostic) => diagnosticText(diagnostic, path));
  print(lines.join('\n'), output);
  const failing = flags.strict ? ['error', 'warning'] : ['error'];
  return diagnostics.some(({ severity }) => failing.includes(severity)) ? EXIT.syntax : EXIT.fine;
}
