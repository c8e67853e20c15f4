import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { execa } from 'execa';
import { countTokens } from 'gpt-tokenizer';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { SEQUENCE } from '../../support/diagrams.ts';
import { CLI, connect, SERVER } from '../../support/inkpane.ts';
import { privateFolder, sealedEnvironment } from '../../support/sandbox.ts';

const NAMES = [
  'render_markdown',
  'render_mermaid_ascii',
  'render_mermaid_svg',
  'validate_directives',
  'open_tmux_pane',
];

function callOf(id, name, given) {
  return { id, method: 'tools/call', params: { name, arguments: given } };
}

/** Pipes messages, or raw lines, to a server and closes its input. */
async function exchange(messages) {
  const lineOf = (message) => (typeof message === 'string' ? message : JSON.stringify({ jsonrpc: '2.0', ...message }));
  const input = `${messages.map(lineOf).join('\n')}\n`;
  const { stdout, stderr } = await execa(process.execPath, [SERVER], {
    input,
    env: sealedEnvironment(),
    extendEnv: false,
  });
  return { answers: stdout.split('\n').map((line) => JSON.parse(line)), stderr };
}

describe('what the server lists', () => {
  it('has five tools, of which those that write or open something are not called read-only', async () => {
    const { tools } = await (await connect()).client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(NAMES);
    expect(tools.map(({ annotations }) => annotations.readOnlyHint)).toEqual([false, true, false, true, false]);
    expect(new Set(tools.map(({ title }) => title)).size).toBe(5);
  });

  it('keeps to what every host takes: flat schemas, no output schema, texts within 2 KB', async () => {
    const { client } = await connect();
    const { tools } = await client.listTools();
    expect(Buffer.byteLength(client.getInstructions())).toBeLessThan(2000);
    for (const { description, inputSchema, outputSchema } of tools) {
      expect(Buffer.byteLength(description)).toBeLessThan(2000);
      expect(outputSchema).toBeUndefined();
      expect(JSON.stringify(inputSchema)).not.toMatch(/\$ref|anyOf|oneOf|"const"|exclusiveM|"required"/);
      for (const { type } of Object.values(inputSchema.properties)) expect(type).toMatch(/^(string|number|boolean)$/);
    }
  });

  it('costs an agent under 2,000 tokens, cheat sheet included', async () => {
    const { client } = await connect();
    const listed = JSON.stringify((await client.listTools()).tools);
    expect(listed).toContain('gauge{');
    expect(countTokens(listed + client.getInstructions())).toBeLessThan(2000);
  });

  it('serves both guides as resources, and together as the prompt', async () => {
    const { client } = await connect();
    const { resources } = await client.listResources();
    expect(resources.map(({ uri }) => uri)).toEqual(['inkpane://guide/directives', 'inkpane://guide/mermaid']);
    expect((await client.listPrompts()).prompts.map(({ name }) => name)).toEqual(['authoring_guide']);
    expect((await client.listResourceTemplates()).resourceTemplates).toEqual([]);
    const { messages } = await client.getPrompt({ name: 'authoring_guide' });
    for (const { uri } of resources) {
      const [{ text }] = (await client.readResource({ uri })).contents;
      expect(text).toMatch(/^# /);
      expect(messages[0].content.text).toContain(text);
    }
    await expect(client.readResource({ uri: 'inkpane://guide/x' })).rejects.toThrow('inkpane://guide/mermaid');
    await expect(client.getPrompt({ name: 'x' })).rejects.toThrow('authoring_guide');
  });
});

describe('the server as a process', () => {
  it('starts without side effects', async () => {
    const { client, cwd, env } = await connect();
    await client.listTools();
    expect([...readdirSync(cwd), ...readdirSync(env.TMPDIR)]).toEqual([]);
  });

  it('refuses a source past the limit, even one too long to take in, and lives on', async () => {
    const { call } = await connect();
    for (const length of [2_000_001, 15_000_000]) {
      const refused = await call('render_markdown', { source: 'a'.repeat(length) });
      expect(refused).toMatchObject({ isError: true, text: expect.stringContaining('More than 2000000 characters') });
    }
    expect((await call('render_markdown', { source: 'Hi' })).text).toBe('Hi');
  });

  it('ends a render at the deadline that it was given, and lives on', async () => {
    const { call, client } = await connect({ args: ['--deadline', '0.001'] });
    const late = await call('render_markdown', { source: '- item\n'.repeat(100_000) });
    expect(late).toMatchObject({ isError: true, text: expect.stringContaining('deadline') });
    expect((await client.listTools()).tools).toHaveLength(5);
  });

  it('ends with its input, without waiting for the renders that are queued', async () => {
    const source = '- item\n'.repeat(100_000);
    const calls = Array.from({ length: 20 }, (_, id) => callOf(id, 'render_markdown', { source }));
    const { answers } = await exchange([{ id: 'first', method: 'ping' }, ...calls]);
    expect(answers[0]).toMatchObject({ id: 'first', result: {} });
    expect(answers.map(({ id }) => id)).not.toContain(19);
  });
});

describe('a faulty request', () => {
  it("gets JSON-RPC's code, the server goes on, and nothing but protocol is printed", async () => {
    const { answers, stderr } = await exchange([
      '{broken',
      '',
      '[]',
      { id: 'no-method' },
      { id: 'old', jsonrpc: '1.0', method: 'ping' },
      { id: 'unknown-method', method: 'tools/paint' },
      { id: 'no-name', method: 'tools/call', params: {} },
      callOf('bad-arguments', 'render_markdown', 'Hi'),
      callOf('unknown-tool', 'render_html', {}),
      { id: 'unknown-resource', method: 'resources/read', params: { uri: 'inkpane://guide/x' } },
      { method: 'notifications/cancelled', params: 7 },
      { id: 'stray', result: 7 },
      { id: 'fine', method: 'ping' },
    ]);
    expect(answers.map(({ id, error }) => `${id} ${error?.code}`).sort()).toEqual([
      'bad-arguments -32602',
      'fine undefined',
      'no-method -32600',
      'no-name -32602',
      'null -32600',
      'null -32700',
      'old -32600',
      'unknown-method -32601',
      'unknown-resource -32002',
      'unknown-tool -32602',
    ]);
    expect(answers.find(({ id }) => id === 'unknown-tool').error.message).toContain(NAMES.join(', '));
    expect(stderr).toBe('');
  });
});

describe.each([
  ['2025-11-25', 'legacy'],
  ['2026-07-28', { pin: '2026-07-28' }],
])('version 2 of the client, on revision %s', (revision, mode) => {
  async function start(listRoots) {
    const capabilities = listRoots ? { roots: {} } : {};
    const client = new Client({ name: 'test', version: '0' }, { capabilities, versionNegotiation: { mode } });
    if (listRoots) client.setRequestHandler('roots/list', listRoots);
    onTestFinished(() => client.close());
    const started = { command: process.execPath, args: [CLI, 'mcp'], env: sealedEnvironment(), cwd: privateFolder() };
    await client.connect(new StdioClientTransport(started));
    return client;
  }

  it('gets the instructions, tools, prompt and guides from `inkpane mcp`', async () => {
    const client = await start();
    expect(client.getNegotiatedProtocolVersion()).toBe(revision);
    expect(client.getInstructions()).toContain('inkpane://guide/directives');
    expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(NAMES);
    const { content } = await client.callTool({ name: 'render_mermaid_ascii', arguments: { source: SEQUENCE } });
    expect(content[0].text).toContain('receipt');
    expect((await client.getPrompt({ name: 'authoring_guide' })).messages).toHaveLength(1);
    expect((await client.readResource({ uri: 'inkpane://guide/mermaid' })).contents[0].text).toContain('flowchart');
    const tooLong = await client.callTool({ name: 'render_markdown', arguments: { source: 'a'.repeat(15_000_000) } });
    expect(tooLong.isError).toBe(true);
  });

  it('is asked for its roots only when a call names a file, and a bad root spoils no other', async () => {
    const root = privateFolder();
    writeFileSync(join(root, 'note.md'), 'From the root');
    const uris = ['https://example.invalid/', 'file://elsewhere/x', `file://${root}/gone`, pathToFileURL(root).href];
    const listRoots = vi.fn(() => ({ roots: uris.map((uri) => ({ uri })) }));
    const client = await start(listRoots);
    const call = async (name, given) => (await client.callTool({ name, arguments: given })).content[0].text;
    expect(await call('render_markdown', { source: 'Hi' })).toBe('Hi');
    expect(listRoots).not.toHaveBeenCalled();
    expect(await call('render_markdown', { path: 'note.md' })).toBe('From the root');
    expect(await call('render_mermaid_svg', { source: SEQUENCE, outputPath: 'a.svg' })).toContain(join(root, 'a.svg'));
  });
});
