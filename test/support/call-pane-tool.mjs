// A host in a few lines: starts the built server, calls a tool once, prints the result and ends the server.
// Its arguments are the tool's as JSON and then, if wanted, another tool than open_tmux_pane and the client's name.
// It speaks the protocol by hand, since loading the SDK's client would take longer than the call.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const path = fileURLToPath(new URL('../../dist/server.js', import.meta.url));
const server = spawn(process.execPath, [path], { stdio: ['pipe', 'pipe', 'inherit'] });
const replies = createInterface(server.stdout);
const send = (message) => server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);

async function request(method, params) {
  send({ id: method, method, params });
  return JSON.parse((await once(replies, 'line'))[0]).result;
}

const [given, tool = 'open_tmux_pane', name = 'host'] = process.argv.slice(2);
const clientInfo = { name, version: '1.0.0' };
await request('initialize', { protocolVersion: '2025-06-18', capabilities: {}, clientInfo });
send({ method: 'notifications/initialized' });
const call = { name: tool, arguments: JSON.parse(given) };
const { content, isError } = await request('tools/call', call);
server.stdin.end();
process.stdout.write(content.map(({ text }) => text).join('\n'));
process.exitCode = isError ? 1 : 0;
