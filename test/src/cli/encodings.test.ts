import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { runCli } from '../../support/inkpane.ts';

describe('a source in a legacy encoding', () => {
  const inGbk = (text) => iconv.encode(text, 'gbk');
  const SOURCE = 'flowchart LR\n  a[准备材料] -> b[完成工作]\n';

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
