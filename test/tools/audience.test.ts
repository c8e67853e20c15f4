import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { connect, ROOT } from '../support/inkpane.ts';
import { startTmux, TMUX } from '../support/tmux.ts';

const CALL = [process.execPath, `${ROOT}test/support/call-pane-tool.mjs`];
const PANEL = ':::panel\nRye\n:::';
const callOf = (client, args = {}) => [...CALL, JSON.stringify({ source: PANEL, ...args }), 'render_markdown', client];

describe('what the model is told', () => {
  it.each([
    [
      'claude-code',
      ['--plugin'],
      /fence or a :::directive in your reply is drawn.*do not repeat/,
      /will see its picture/,
      false,
    ],
    ['claude-code', [], /does not see tool results: copy/, /will not see its result/, true],
    [
      'codex-mcp-client',
      ['--plugin'],
      /was shown, do not repeat it; if not.*code fence in your reply/,
      /normally see/,
      true,
    ],
    ['gemini-cli-mcp-client', [], /The user sees the result/, /will see its result/, false],
    ['opencode', [], /does not see tool results: copy/, /will not see its result/, true],
    ['another', ['--plugin'], /Users rarely see tool results/, /may not see its result/, true],
  ])('follows from %s %j', async (name, args, vital, redirection, mentionsCopying) => {
    const { client, call } = await connect({ name, args });
    const { tools } = await client.listTools();
    const refusal = await call('open_tmux_pane', { source: PANEL });
    expect(client.getInstructions().slice(0, 250)).toMatch(vital);
    expect(refusal).toMatchObject({ isError: true, text: expect.stringMatching(redirection) });
    expect(/copy/i.test(JSON.stringify([client.getInstructions(), tools, refusal]))).toBe(mentionsCopying);
    const eager = tools.map(({ _meta }) => _meta?.['anthropic/alwaysLoad'] ?? false);
    expect(new Set(eager)).toEqual(new Set([name === 'claude-code']));
    expect('asText' in tools[0].inputSchema.properties).toBe(/do not repeat/.test(client.getInstructions()));
  });
});

describe('a picture for Gemini, which reads it as markdown', () => {
  it('has code spans around what would be changed, and nowhere else', async () => {
    const { call } = await connect({ name: 'gemini-cli-mcp-client' });
    const source = '```\nx = a * b * c;\nsay `hi`\nsnake_case_name costs $4 or $5\n```\n\n\\# one\n\n1. two';
    const { text } = await call('render_markdown', { source, width: 36 });
    expect(text.split('\n').filter((line) => /\w/.test(line))).toEqual([
      '│ x = a `* b *` c;                   │',
      '│ say `` `hi` ``                         │',
      '│ snake_case_name costs $4 or $5   │',
      '`# one`',
      '`1. two`',
    ]);
    expect((await call('render_markdown', { source, asText: true })).text).toContain('x = a * b * c;');
  });
});

describe('a long result', () => {
  it.each([
    ['claude-code', 38_000, Number.POSITIVE_INFINITY],
    ['codex-mcp-client', 20_000, 44_000],
    ['gemini-cli-mcp-client', 28_000, Number.POSITIVE_INFINITY],
    ['opencode', 22_000, 50_000],
  ])('is cut to what %s passes on whole', async (name, characters, bytes) => {
    const { call } = await connect({ name });
    for (const source of ['word '.repeat(9000), '---\n\n'.repeat(600)]) {
      const { text } = await call('render_markdown', { source: `A\n\n${source}`, width: 80 });
      const used = Math.max(text.length / characters, Buffer.byteLength(text) / bytes);
      expect(text).toContain('Cut short');
      expect(used).toBeGreaterThan(0.95);
      expect(used).toBeLessThanOrEqual(1);
    }
  });
});

describe.skipIf(!TMUX)('the default width', () => {
  it.each([
    ['claude-code', 72, {}, 67],
    ['codex-mcp-client', 72, {}, 68],
    ['gemini-cli-mcp-client', 72, {}, 64],
    ['gemini-cli-mcp-client', 200, {}, 100],
    ['opencode', 72, {}, 65],
    ['opencode', 130, {}, 81],
    ['opencode', 72, { width: 90 }, 90],
    ['claude-code', 72, { asText: true }, 80],
    ['another', 72, {}, 80],
  ])('for %s in a terminal of %i columns, given %j, is %i', async (client, width, args, expected) => {
    const { stdout } = await (await startTmux({ width })).runInPane(...callOf(client, args));
    expect(stdout.indexOf('\n')).toBe(expected);
  });

  it("is an ancestor's, where the server has no controlling terminal and no variables", async () => {
    const detach = `require('child_process').spawnSync(process.argv[1], process.argv.slice(2), { detached: true, env: {}, stdio: ['ignore', 1, 2] })`;
    const tmux = await startTmux({ width: 58 });
    const { stdout } = await tmux.runInPane(process.execPath, '-e', detach, ...callOf('gemini-cli-mcp-client'));
    expect(stdout.indexOf('\n')).toBe(50);
  });

  it("is the tmux pane's, where no ancestor has a terminal", async () => {
    const tmux = await startTmux({ width: 48 });
    // The shell ends at once, so the call is an orphan.
    const args = ['-c', '"$@" &', 'sh', ...callOf('gemini-cli-mcp-client')];
    const { stdout } = await execa('/bin/sh', args, { env: tmux.callerEnv, extendEnv: false, detached: true });
    expect(stdout.indexOf('\n')).toBe(40);
  });
});
