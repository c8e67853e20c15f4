// V8 compiles a function when it is first called, so the programs do some typical work before the caches are taken.
import { rmSync } from 'node:fs';
import { execa } from 'execa';
import { writeLauncher } from './programs.mjs';

const HANDSHAKE = [
  {
    id: 1,
    method: 'initialize',
    params: { protocolVersion: '2025-06-18', capabilities: {}, clientInfo: { name: 'build', version: '0' } },
  },
  { method: 'notifications/initialized' },
  { id: 2, method: 'tools/list' },
];

/** It has to be folded, rerouted and tried in parts. */
const DENSE_GRAPH = [
  'flowchart TD',
  'subgraph Stores\nn7 & n8\nend',
  ...Array.from(
    { length: 30 },
    (_, at) => `n${at % 11}[Service number ${at % 11}] -->${at % 5 ? '' : '|asks|'} n${(at * at + 3) % 13}`,
  ),
].join('\n');

/** A chunk's cache grows with each rehearsal that runs it. */
const REHEARSALS = [
  { program: 'cli', args: ['examples/dashboard.md'] },
  { program: 'cli', args: ['examples/architecture.md'] },
  { program: 'cli', input: 'flowchart LR\n  Order --> Paid{Paid?} -->|yes| Ship' },
  { program: 'cli', args: ['--width', '60'], input: DENSE_GRAPH },
  {
    program: 'server',
    input: HANDSHAKE.map((message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`).join(''),
  },
];
const SCRIPT = 'dist/rehearse.js';

/** One at a time, so that none reads a cache that another is writing. */
export async function writeCodeCaches() {
  await writeLauncher(
    SCRIPT,
    `import { writeFileSync } from 'node:fs';
    launch(process.env.PROGRAM, import.meta.url);
    process.on('exit', () => {
      for (const { source, script, cachePath } of chunks.values())
        writeFileSync(cachePath, Buffer.concat([script.createCachedData(), Buffer.from(source)]));
    });`,
  );
  for (const { program, args = [], input = '' } of REHEARSALS) {
    const env = { PROGRAM: program, FORCE_COLOR: '3', NO_COLOR: '', NODE_OPTIONS: '' };
    await execa(process.execPath, [SCRIPT, ...args], { input, env });
  }
  rmSync(SCRIPT);
}
