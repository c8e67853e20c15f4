import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { connect, runCli } from '../support/inkpane.ts';
import { privateFolder } from '../support/sandbox.ts';

const inGbk = (text) => iconv.encode(text, 'gbk');
const SOURCE = 'flowchart LR\n  a[准备材料] -> b[完成工作]\n';

describe('a source in a legacy encoding', () => {
  it('is drawn with a warning that names the guess', async () => {
    const { stdout, stderr } = await runCli([], { input: inGbk(SOURCE) });
    expect(stdout).toContain('准备材料');
    expect(stderr).toMatch(/<stdin>:2:5: warning\[guessed-encoding\].*GBK/);
  });

  it('is mended in its own bytes', async () => {
    const options = { input: inGbk(SOURCE), encoding: 'buffer', stripFinalNewline: false };
    expect(Buffer.from((await runCli(['--fix'], options)).stdout)).toEqual(inGbk(SOURCE.replace('->', '-->')));
  });
});

describe('a file in a legacy encoding, through MCP', () => {
  it.each([
    ['render_mermaid_ascii', {}, '准备材料'],
    ['render_markdown', {}, '准备材料'],
    ['render_mermaid_svg', {}, '准备材料'],
    ['validate_directives', { fix: true }, 'Save the file as UTF-8 to have it mended.'],
  ])('is warned about by %s', async (tool, args, shown) => {
    const cwd = privateFolder();
    writeFileSync(join(cwd, 'a.mmd'), inGbk(SOURCE));
    const { text } = await (await connect({ cwd })).call(tool, { path: 'a.mmd', ...args });
    expect(text).toContain(shown);
    expect(text).toContain('warning[guessed-encoding]');
    expect(text).not.toContain('source follows');
  });
});
