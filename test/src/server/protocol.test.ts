import { readdirSync } from 'node:fs';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { execa } from 'execa';
import { countTokens } from 'gpt-tokenizer';
import { describe, expect, it, onTestFinished } from 'vitest';
import { SEQUENCE } from '../../support/diagrams.ts';
import { CLI, connect, SERVER } from '../../support/inkpane.ts';
import { sealedEnvironment } from '../../support/sandbox.ts';

const NAMES = [
  'render_markdown',
  'render_mermaid_ascii',
  'render_mermaid_svg',
  'validate_directives',
  'open_tmux_pane',
];

describe('what the server lists', () => {
  it('has five tools, of which those that write or open something are not called read-only', async () => {
    const { tools } = await (await connect()).client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(NAMES);
    expect(tools.map(({ annotations }) => annotations.readOnlyHint)).toEqual([true, true, false, true, false]);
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

  it('passes over a broken line, answers what was asked, prints only protocol, and ends with its input', async () => {
    const call = {
      jsonrpc: '2.0',
      id: 7,
      method: 'tools/call',
      params: { name: 'render_markdown', arguments: { source: 'Hi' } },
    };
    const input = `{broken\n${JSON.stringify(call)}\n`;
    const { stdout, stderr } = await execa(process.execPath, [SERVER], { input });
    expect(JSON.parse(stdout)).toEqual({ jsonrpc: '2.0', id: 7, result: { content: [{ type: 'text', text: 'Hi' }] } });
    expect(stderr).toBe('');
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

  it('serves version 2 of the client, started as `inkpane mcp`', async () => {
    const client = new Client({ name: 'test', version: '0' });
    onTestFinished(() => client.close());
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp'], env: sealedEnvironment() }),
    );
    expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(NAMES);
    const { content } = await client.callTool({ name: 'render_mermaid_ascii', arguments: { source: SEQUENCE } });
    expect(content[0].text).toContain('receipt');
    expect((await client.getPrompt({ name: 'authoring_guide' })).messages).toHaveLength(1);
    expect((await client.readResource({ uri: 'inkpane://guide/mermaid' })).contents[0].text).toContain('flowchart');
  });
});
