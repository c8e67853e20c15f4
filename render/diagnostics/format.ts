import { sanitizeInline } from '../text/sanitize.ts';
import type { Diagnostic, Severity } from './diagnostic.ts';

const NOUNS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'hint' };

/** One line, as compilers write it: `doc.md:3:1: warning[code]: The cause. Fix: The edit.` */
export function diagnosticText({ line, column, severity, code, message, fix }: Diagnostic, file?: string): string {
  const place = file === undefined ? `line ${line}:${column}` : `${file}:${line}:${column}`;
  return sanitizeInline(`${place}: ${severity}[${code}]: ${message}${fix ? ` Fix: ${fix.description}` : ''}`);
}

/** Such as "1 error, 2 warnings"; empty where there are none. */
export function diagnosticTally(diagnostics: readonly Pick<Diagnostic, 'severity'>[]): string {
  return Object.entries(NOUNS)
    .flatMap(([severity, noun]) => {
      const count = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
      return count === 0 ? [] : [`${count} ${noun}${count === 1 ? '' : 's'}`];
    })
    .join(', ');
}
