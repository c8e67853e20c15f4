// V8 compiles a function when it is first called, so each program does some typical work before its cache is taken.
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

const REHEARSALS = {
  cli: { args: ['examples/dashboard.md'], input: '' },
  'cli-rest': { program: 'cli', args: ['--no-color', 'examples/architecture.md'], input: '' },
  server: {
    args: [],
    input: HANDSHAKE.map((message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`).join(''),
  },
};

async function rehearse([name, { program = name, args, input }]) {
  const script = `dist/rehearse-${name}.js`;
  await writeLauncher(
    script,
    `import { writeFileSync } from 'node:fs';
    launch('${program}', import.meta.url);
    process.on('exit', () => {
      const { script, cachePath } = launched.get('${name}');
      writeFileSync(cachePath, script.createCachedData());
    });`,
  );
  await execa(process.execPath, [script, ...args], {
    input,
    env: { FORCE_COLOR: '3', NO_COLOR: '', NODE_OPTIONS: '' },
  });
  rmSync(script);
}

/** One at a time, so that none reads a cache that another is writing. */
export async function writeCodeCaches() {
  for (const rehearsal of Object.entries(REHEARSALS)) await rehearse(rehearsal);
}
