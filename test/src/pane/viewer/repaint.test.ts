import xterm from '@xterm/headless';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { screenOf } from '../../../../render/text/screen.ts';
import { span } from '../../../../render/text/span.ts';
import { DEFAULT_PALETTE } from '../../../../render/theme/palette.ts';
import { encodeRow, repaint } from '../../../../src/pane/viewer/repaint.ts';

const screen = screenOf(8);
const frame = (texts) =>
  texts.map((text) => encodeRow([span(text, { color: 'red' })], screen, 'ansi256', DEFAULT_PALETTE));

it('writes only the rows that changed', () => {
  const output = repaint(frame(['one', 'two']), frame(['one', 'three']));
  expect(output).toContain('three');
  expect(output).not.toContain('one');
  expect(repaint(frame(['one']), frame(['one']))).toBe('');
});

it('leaves a terminal showing exactly the last frame, full rows included', async () => {
  const rows = fc.array(fc.constantFrom('', 'ab', 'abcdefgh', '語語語語', 'a語'), { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(rows, rows, async (first, second) => {
    const terminal = new xterm.Terminal({ cols: 8, rows: 3, allowProposedApi: true });
    const output = `\x1b[?7l${repaint([], frame(first))}${repaint(frame(first), frame(second))}`;
    await new Promise((resolve) => terminal.write(output, resolve));
    expect(second.map((_, row) => terminal.buffer.active.getLine(row).translateToString(true))).toEqual(second);
  });
  await fc.assert(property, { seed: 7, numRuns: 40 });
});

it('keeps inverse and drops colour where colour is off', () => {
  const row = encodeRow([span('hit', { inverse: true, color: 'yellow' })], screen, 'none', DEFAULT_PALETTE);
  expect(row).toBe('\x1b[7mhit\x1b[0m\x1b[K');
});

it("carries the status line's ground to the last cell", () => {
  const row = encodeRow([span(' Log    ', { tinted: true })], screen, 'none', DEFAULT_PALETTE);
  expect(row).toBe('\x1b[7m Log    \x1b[0m');
});
