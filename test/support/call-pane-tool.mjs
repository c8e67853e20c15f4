// A host in a few lines: starts the built server, calls open_tmux_pane once, prints the result and ends the server.
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';

const server = fileURLToPath(new URL('../../dist/server.js', import.meta.url));
const client = new Client({ name: 'host', version: '1.0.0' });
await client.connect(new StdioClientTransport({ command: process.execPath, args: [server], env: process.env }));
const { content, isError } = await client.callTool({ name: 'open_tmux_pane', arguments: JSON.parse(process.argv[2]) });
await client.close();
process.stdout.write(content.map(({ text }) => text).join('\n'));
process.exitCode = isError ? 1 : 0;
