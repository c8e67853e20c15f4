import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { describe, expect, it, onTestFinished } from 'vitest';
import { APPS } from '../support/app-host.ts';
import { FLOWCHART } from '../support/diagrams.ts';
import { connect, SERVER } from '../support/inkpane.ts';
import { sealedEnvironment } from '../support/sandbox.ts';

const DRAWING = 'inkpane/drawing';

function viewsOf({ tools }) {
  return Object.fromEntries(tools.map(({ name, _meta }) => [name, _meta?.ui]));
}

describe('a host that announces MCP Apps', () => {
  it.each(['legacy', { pin: '2026-07-28' }])('finds a view for the three render tools (%j)', async (mode) => {
    const client = new Client({ name: 'test', version: '0' }, { capabilities: APPS, versionNegotiation: { mode } });
    onTestFinished(() => client.close());
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args: [SERVER], env: sealedEnvironment() }),
    );
    expect(client.getInstructions()).toContain('is shown to the user');
    expect(viewsOf(await client.listTools())).toEqual({
      render_markdown: { resourceUri: 'ui://inkpane/document' },
      render_mermaid_ascii: { resourceUri: 'ui://inkpane/diagram' },
      render_mermaid_svg: { resourceUri: 'ui://inkpane/diagram' },
      validate_directives: undefined,
      open_tmux_pane: undefined,
      draw_view: { visibility: ['app'] },
    });
    const [view] = (await client.readResource({ uri: 'ui://inkpane/diagram' })).contents;
    expect(view).toMatchObject({ mimeType: 'text/html;profile=mcp-app', text: expect.stringMatching(/^<!doctype/) });
    const result = await client.callTool({ name: 'render_markdown', arguments: { source: '# Hi' } });
    expect(result._meta[DRAWING].title).toBe('Hi');
  });

  it('gives its model a line and the diagnostics, and the picture only when asked', async () => {
    const { call } = await connect({ capabilities: APPS });
    expect((await call('render_markdown', { source: ':::panel\nOpen' })).texts).toEqual([
      expect.stringMatching(/^Shown to the user.{0,80}$/),
      expect.stringMatching(/^line 1:1: error\[unclosed-directive\]/),
    ]);
    expect((await call('render_mermaid_svg', { source: FLOWCHART })).text).toMatch(/^Shown to the user/);
    for (const [name, given, start] of [
      ['render_mermaid_ascii', { asText: true }, /^[ ┌╭]/],
      ['render_mermaid_svg', { format: 'svg' }, /^<svg/],
      ['render_mermaid_svg', { outputPath: 'a.svg' }, /^Wrote/],
    ]) {
      const { text, _meta } = await call(name, { source: FLOWCHART, ...given });
      expect(text).toMatch(start);
      expect(_meta[DRAWING].markup).toContain('Order');
    }
  });

  it('is not told that a diagram was shown when it could not be drawn', async () => {
    const { call } = await connect({ capabilities: APPS });
    expect(await call('render_mermaid_ascii', { source: 'noSuchDiagram' })).toMatchObject({
      isError: true,
      text: expect.stringContaining('mermaid-unknown-type'),
    });
  });

  it('keeps the text of its results if it has the name of a terminal host', async () => {
    const { call } = await connect({ capabilities: APPS, name: 'codex-mcp-client' });
    const { text, _meta } = await call('render_mermaid_ascii', { source: FLOWCHART });
    expect(text).toMatch(/│ +Order +│/);
    expect(_meta[DRAWING].diagram).toBe(true);
  });
});

it('any other client hears nothing of views', async () => {
  const { client, call } = await connect();
  expect(JSON.stringify([await client.listTools(), await client.listResources()])).not.toMatch(/ui:|draw_view/);
  expect(await call('render_markdown', { source: 'Hi' })).not.toHaveProperty('_meta');
  await expect(call('draw_view', { source: 'Hi' })).rejects.toThrow('There is no tool draw_view');
});
