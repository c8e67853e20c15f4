import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { renderMarkdown } from '../../src/index.ts';
import { gallery } from '../support/gallery.ts';

it('the built CLI draws every type as the sources do, the rare ones from chunks of their own', async () => {
  const input = Object.values(gallery())
    .map((source) => `:::mermaid\n${source}\n:::\n`)
    .join('\n');
  const env = { NO_COLOR: '1' };
  const drawn = execFileSync(process.execPath, ['dist/cli.js', '--width', '80'], { input, env, encoding: 'utf8' });
  expect(drawn.trimEnd()).toBe((await renderMarkdown(input, { width: 80 })).text.trimEnd());

  const chunks = readdirSync('dist/programs').filter((file) => file.endsWith('.cjs'));
  const holders = chunks.filter((file) => readFileSync(`dist/programs/${file}`, 'utf8').includes('kanban board'));
  expect(holders).toEqual([expect.stringMatching(/^kanban-/)]);
}, 30_000);
