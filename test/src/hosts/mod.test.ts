import { rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, it, vi } from 'vitest';
import { HOOK } from '../../support/hooks.ts';
import { privateFolder, sealedEnvironment } from '../../support/sandbox.ts';

const textOf = (element) =>
  typeof element === 'string' ? element : [element.children ?? []].flat().map(textOf).join('');

/** Loads the mod into a stand-in for Claude Code, where the real hook draws. `tick` runs each timer once. */
async function claudeCode({ isWide = true, variables = {} } = {}) {
  const env = sealedEnvironment();
  const [open, timers, hooks] = [new Set(), new Set(), new Map()];
  const $ = {
    plugin: { root: '' },
    env: { get: async (name) => variables[name] },
    session: { root: async () => env.HOME },
    command: { register: async () => {} },
    clock: { every: (_, tick) => timers.add(tick) && { cancel: () => timers.delete(tick) } },
    fs: { read: async () => JSON.stringify([process.execPath, HOOK, 'claude']), stat: async (path) => statSync(path) },
    process: { run: ([program, ...args], { stdin }) => execa(program, args, { input: stdin, env, extendEnv: false }) },
    ui: {
      open: async ({ id }) => open.add(id),
      close: async ({ id }) => open.delete(id),
      panes: async () => [...open].map((id) => ({ id, isPlaced: isWide, isShown: isWide })),
      invalidate() {},
      resolve: () => ({ Box: (properties) => properties, Text: (properties) => properties }),
    },
  };
  vi.resetModules();
  const { register } = await import('../../../src/hosts/claude/mod.ts');
  register((name, only, hook) => hooks.set(only.component ?? name, hook));
  const send = (name, event) => hooks.get(name)($, event, async () => 'passed on');
  const props = { bodyColumns: 32, placement: 'dock', scroll: { offset: 0, bodyRows: 20 } };
  return {
    open,
    timers,
    send,
    folder: env.HOME,
    call: (args) => send('tool.run', args),
    tick: () => Promise.all([...timers].map((tick) => tick())),
    rows: async () => (await send('Pane', { requestId: 'inkpane', props })).children.map(textOf),
  };
}

describe("Claude Code's own pane", () => {
  it('shows the picture at its width, and the model gets the diagnostics', async () => {
    const { call, rows } = await claudeCode();
    const { result } = await call({ source: ':::panel\nRye' });
    expect(result.map(({ text }) => text)).toEqual([
      expect.stringContaining('It is in view'),
      expect.stringContaining('unclosed-directive'),
    ]);
    expect((await rows())[1]).toBe(`│ ${'Rye'.padEnd(26)} │`);
  });

  it('is said not to be in view while it waits for the user', async () => {
    const { call } = await claudeCode({ isWide: false });
    expect((await call({ source: 'Rye' })).result[0].text).toMatch(/not in view.*\/inkpane/);
  });

  it('is left to the server inside tmux', async () => {
    const { call } = await claudeCode({ variables: { TMUX: 'set' } });
    expect(await call({ source: 'Rye' })).toBe('passed on');
  });

  it('is not opened for a file outside the allowed folders', async () => {
    const { call, open } = await claudeCode();
    const path = join(privateFolder(), 'stock.md');
    writeFileSync(path, 'Rye');
    expect((await call({ path })).deny).toContain('outside the folders');
    expect(open.size).toBe(0);
  });

  it('follows a file while it is open, and again once the user has brought it back', async () => {
    const { call, rows, tick, timers, open, send, folder } = await claudeCode();
    const path = join(folder, 'stock.md');
    const write = (text, second) => {
      writeFileSync(path, text);
      utimesSync(path, second, second);
      return tick();
    };
    await write('Rye', 1);
    await call({ path, watch: true });
    await write('Oats', 2);
    expect(await rows()).toEqual(['Oats']);
    rmSync(path);
    await tick();
    expect(await rows()).toEqual(['Oats']);

    open.clear();
    await write('Spelt', 3);
    expect(timers.size).toBe(0);
    await send('command.run', {});
    await tick();
    expect(await rows()).toEqual(['Spelt']);
    await call({ close: true });
    expect([open.size, timers.size]).toEqual([0, 0]);
  });
});
