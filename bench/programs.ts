import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { build } from 'esbuild';
import { encode } from 'gpt-tokenizer';
import { denseFlowchart, type Flowchart, TYPESCRIPT_BLOCK } from './inputs.ts';
import { grouped, report, reportRatio } from './report.ts';
import { alternate, quantile, time } from './timing.ts';

/** Variables such as NODE_EXTRA_CA_CERTS slow every start alike, which would flatter a ratio. */
const ENVIRONMENT = { PATH: process.env.PATH ?? '' };

const TRIVIAL_SERVER = `
  import { McpServer } from '@modelcontextprotocol/server';
  import { serveStdio } from '@modelcontextprotocol/server/stdio';
  import * as z from 'zod';
  serveStdio(() => {
    const server = new McpServer({ name: 'trivial', version: '0' });
    const inputSchema = z.object({ text: z.string() });
    server.registerTool('echo', { inputSchema }, ({ text }) => ({ content: [{ type: 'text', text }] }));
    return server;
  });`;

function node(args: string[], input = ''): Buffer {
  return execFileSync(process.execPath, args, { env: ENVIRONMENT, input, stdio: 'pipe' });
}

/** Whole processes. `files` are timed as well as the usual inputs. */
export async function cli(files: readonly string[]): Promise<void> {
  const runs = [
    { work: 'a dashboard', args: ['examples/dashboard.md'] },
    { work: 'a document with a flowchart', args: ['examples/architecture.md'] },
    { work: 'one TypeScript block, in colour', args: ['--color'], input: TYPESCRIPT_BLOCK },
    { work: '30 edges among 10 nodes', args: [], input: denseFlowchart(10, 30) },
    ...files.map((file) => ({ work: basename(file), args: [file], input: '' })),
  ];
  const jobs = runs.map(
    ({ args, input }) =>
      () =>
        node(['dist/cli.js', ...args], input),
  );
  const [bare = 0, ...times] = await alternate([() => node(['-e', '0']), ...jobs], 21);
  for (const [at, { work }] of runs.entries()) reportRatio(`The CLI on ${work}`, times[at] ?? 0, '`node -e 0`', bare);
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
  reportRatio(
    "The server's start, up to `tools/list`",
    quantile(mine, 0.5),
    'A server with one tool',
    quantile(theirs, 0.5),
  );
}

export async function server(samples: readonly Flowchart[]): Promise<void> {
  const { client, pid } = await connect('dist/server.js');
  const tokens = encode(JSON.stringify(await client.listTools()) + client.getInstructions()).length;
  report('The tool list and the instructions', `${grouped(tokens)} tokens (o200k)`);
  const documents = ['dashboard', 'architecture'].map((name) => readFileSync(`examples/${name}.md`, 'utf8'));
  for (let call = 0; call < 1000; call++) {
    const source = samples[call % samples.length]?.source;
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
  report('Memory after 1,000 calls', `${resident.toFixed(0)} MB resident`);
}
