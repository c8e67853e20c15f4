import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { build } from 'esbuild';
import { encode } from 'gpt-tokenizer';
import { flowcharts } from './inputs.ts';
import { alternate, quantile, report, reportTimes, time } from './timing.ts';

/** Variables such as NODE_EXTRA_CA_CERTS slow every start alike, which would flatter a ratio. */
const ENVIRONMENT = { PATH: process.env.PATH ?? '' };

const TRIVIAL_SERVER = `
  import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
  import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
  import { z } from 'zod';
  const server = new McpServer({ name: 'trivial', version: '0' });
  server.registerTool('echo', { inputSchema: { text: z.string() } }, ({ text }) => ({ content: [{ type: 'text', text }] }));
  await server.connect(new StdioServerTransport());`;

const node = (...args: string[]): Buffer => execFileSync(process.execPath, args, { env: ENVIRONMENT });

export async function cli(): Promise<void> {
  const [bare = 0, plain = 0, diagram = 0, highlighted = 0] = await alternate(
    [
      () => node('-e', '0'),
      () => node('dist/cli.js', 'examples/dashboard.md'),
      () => node('dist/cli.js', 'examples/architecture.md'),
      () => node('dist/cli.js', '--color', 'examples/architecture.md'),
    ],
    41,
  );
  reportTimes('CLI on the dashboard', plain, bare, 'node -e 0');
  reportTimes('CLI on a document with a flowchart', diagram, bare, 'node -e 0');
  reportTimes('The same in colour, with TypeScript', highlighted, bare, 'node -e 0');
}

async function connect(script: string): Promise<{ client: Client; pid: number }> {
  const client = new Client({ name: 'bench', version: '0' });
  const transport = new StdioClientTransport({ command: process.execPath, args: [script], env: ENVIRONMENT });
  await client.connect(transport);
  return { client, pid: transport.pid ?? 0 };
}

async function startTime(script: string): Promise<number> {
  const started: Client[] = [];
  const took = await time(async () => {
    const { client } = await connect(script);
    started.push(client);
    await client.listTools();
  });
  await started[0]?.close();
  return took;
}

export async function start(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'inkpane-bench-'));
  const outfile = join(folder, 'trivial.mjs');
  await build({
    stdin: { contents: TRIVIAL_SERVER, resolveDir: '.' },
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
  });
  const mine: number[] = [];
  const theirs: number[] = [];
  for (let round = 0; round < 15; round++) {
    mine.push(await startTime('dist/server.js'));
    theirs.push(await startTime(outfile));
  }
  rmSync(folder, { recursive: true });
  reportTimes('Server start to tools/list', quantile(mine, 0.5), quantile(theirs, 0.5), 'a trivial server');
}

export async function server(corpus: string | undefined): Promise<void> {
  const { client, pid } = await connect('dist/server.js');
  const tokens = encode(JSON.stringify(await client.listTools()) + client.getInstructions()).length;
  report('Tool list and instructions', `${tokens} tokens (o200k)`);
  const sources = flowcharts(corpus);
  const documents = ['dashboard', 'architecture'].map((name) => readFileSync(`examples/${name}.md`, 'utf8'));
  for (let call = 0; call < 1000; call++) {
    const source = sources[call % sources.length];
    const document = documents[(call >> 2) % documents.length];
    const calls = [
      { name: 'render_markdown', arguments: { source: document, color: call % 16 < 8 } },
      { name: 'render_mermaid_ascii', arguments: { source } },
      { name: 'render_mermaid_svg', arguments: { source, format: call % 40 === 2 ? 'png' : 'svg' } },
      { name: 'validate_directives', arguments: { source: document } },
    ] as const;
    const { isError, content } = await client.callTool(calls[call % calls.length] ?? calls[0]);
    if (isError) throw new Error(`Call ${call} failed: ${JSON.stringify(content)}`);
  }
  const resident = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;
  await client.close();
  report('Server memory after 1,000 mixed calls', `${resident.toFixed(0)} MB resident`);
}
