import { execa } from 'execa';
import { expect, it } from 'vitest';
import { ROOT } from '../support/inkpane.ts';

const PROGRAM = `
import remarkInkpane from 'inkpane/remark';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
const source = ':::code{lang=py title="a & b"}\\npass\\n:::\\n\\n~~~mermaid\\npie\\n"c &copy;": 1\\n~~~';
console.log(String(await unified().use(remarkParse).use(remarkInkpane).use(remarkRehype).use(rehypeStringify).process(source)));
`;

it('inkpane/remark, as it is built, highlights code and draws diagrams', async () => {
  const { stdout } = await execa(process.execPath, ['--input-type=module', '--eval', PROGRAM], { cwd: ROOT });
  expect(stdout).toContain('a &#x26; b');
  expect(stdout).toMatch(/<span style="color:[^"]+">pass</);
  expect(stdout).toMatch(/<svg.*c ©/s);
});
