import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { nodeCommand } from '../../../src/pane/launch.ts';
import { privateFolder } from '../../support/sandbox.ts';

it('runs the viewer with the Node that is running', () => {
  expect(nodeCommand({ execPath: '/opt/bin/node', env: {}, versions: {} })).toEqual(['/opt/bin/node']);
});

it('prefers a Node on PATH to Electron or a packed host', () => {
  const PATH = privateFolder();
  writeFileSync(join(PATH, 'node'), '');
  for (const versions of [{ electron: '30.0.0' }, {}]) {
    expect(nodeCommand({ execPath: '/opt/Host', env: { PATH }, versions })).toEqual([join(PATH, 'node')]);
  }
});

it('tells Electron to act as Node where there is no other', async () => {
  const [program, ...args] = nodeCommand({ execPath: process.execPath, env: {}, versions: { electron: '30.0.0' } });
  expect((await execa(program, [...args, '-p', 'process.env.ELECTRON_RUN_AS_NODE'])).stdout).toBe('1');
});

it('says so where nothing can run the viewer', () => {
  expect(() => nodeCommand({ execPath: '/opt/Host', env: {}, versions: {} })).toThrow(/no node on PATH/);
});
