import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { connect, runCli } from '../support/inkpane.ts';
import { privateFolder, sealedEnvironment } from '../support/sandbox.ts';

describe('the deadline of the CLI', () => {
  const long = `# Log\n\n${'- one **two** three\n'.repeat(50_000)}`;

  it.each([[[]], [['--check']], [['-o', 'page.html']]])('ends a render with %j', async (args) => {
    const result = await runCli(['--deadline', '0.001', ...args], { input: long, cwd: privateFolder() });
    expect(result).toMatchObject({ exitCode: 1, stdout: '', stderr: expect.stringContaining('deadline of 0.001 s') });
  });

  it('must be a number', async () => {
    expect((await runCli(['--deadline', 'soon'], { input: 'hi' })).stderr).toContain('--deadline must be a number');
  });
});

it('returns the start of a long result where the temporary folder cannot be written', async () => {
  const notAFolder = join(privateFolder(), 'file');
  writeFileSync(notAFolder, '');
  const { call } = await connect({ env: { ...sealedEnvironment(), TMPDIR: notAFolder } });
  const { text, isError } = await call('render_markdown', { source: `Opening\n\n${'word '.repeat(12_000)}` });
  expect(isError).toBeFalsy();
  expect(text).toMatch(/^Opening\n[\s\S]{10000,}Cut short.*could not be saved/);
});
