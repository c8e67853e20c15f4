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
  server: {
    args: [],
    input: HANDSHAKE.map((message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`).join(''),
  },
};

async function rehearse([name, { args, input }]) {
  const script = `dist/rehearse-${name}.js`;
  await writeLauncher(
    script,
    `import { writeFileSync } from 'node:fs';
    const { script, cachePath } = launch('${name}', import.meta.url);
    process.on('exit', () => writeFileSync(cachePath, script.createCachedData()));`,
  );
  await execa(process.execPath, [script, ...args], {
    input,
    env: { FORCE_COLOR: '3', NO_COLOR: '', NODE_OPTIONS: '' },
  });
  rmSync(script);
}

export function writeCodeCaches() {
  return Promise.all(Object.entries(REHEARSALS).map(rehearse));
}
