import { expect } from 'vitest';
import { mend } from '../../../../render/diagnostics/fix.ts';
import { renderMermaidText } from '../../../../src/mermaid.ts';

export const diagnose = (source) => renderMermaidText(source).diagnostics;

/** Holds a mistake to its warning and its fix, and to the picture of the source that was meant. */
export function expectMended(source, code, meant) {
  expect(diagnose(source).map((found) => [found.code, found.severity])).toEqual([[code, 'warning']]);
  expect(mend(source, diagnose)).toBe(meant);
  expect(diagnose(meant)).toEqual([]);
  expect(renderMermaidText(source).text).toBe(renderMermaidText(meant).text);
}
