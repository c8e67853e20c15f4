// What happened to a source on its way here, and spoils all of it.
import { replacement, START } from '../../diagnostics/diagnostic.ts';
import { sanitize } from '../../text/sanitize.ts';
import type { Block } from '../document.ts';
import { directiveNamed } from './names.ts';
import type { Reading } from './reading.ts';

function checkControls({ lines, report }: Reading): void {
  const at = lines.findIndex((line) => sanitize(line) !== line);
  const line = lines[at];
  if (line === undefined) return;
  const clean = sanitize(line);
  let column = 1;
  while (line[column - 1] === clean[column - 1]) column++;
  const message = 'Control characters and escape codes, from here on, are left out of the drawing.';
  report('control-characters', { line: at + 1, column }, message);
}

/** A document that was escaped for JSON twice arrives as one line. */
function checkEscapedBreaks({ lines, report }: Reading): void {
  const [line = '', next] = lines;
  if (next || lines.length > 2 || !/^(?:#+ |:::)/.test(line) || !/\\n(?:\\n|:::)/.test(line.replace(/`[^`]*`/g, '')))
    return;
  const fix = replacement('Write real line breaks.', START, line.length, line.replaceAll('\\n', '\n'));
  const at = { line: 1, column: line.indexOf('\\n') + 1 };
  report('escaped-breaks', at, 'The source is one line, with \\n written out where its lines should end.', fix);
}

/** A lone code block may be meant, so this is a hint and has no fix. */
function checkAllCode([only, more]: readonly Block[], { report }: Reading): void {
  if (more || only?.kind !== 'code' || !/^(?:md|markdown|)$/i.test(only.info)) return;
  if (!only.rows.some(({ text }) => directiveNamed(/^:{3,}(\w+)/.exec(text)?.[1]))) return;
  const message =
    'The whole source is code, so its directives are not drawn. To draw them, remove its fence or indent.';
  report('all-code', { line: only.line, column: 1 }, message);
}

export function checkWholeSource(blocks: readonly Block[], reading: Reading): void {
  checkControls(reading);
  checkEscapedBreaks(reading);
  checkAllCode(blocks, reading);
}
