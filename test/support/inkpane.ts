import { fileURLToPath, pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { ListRootsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { execa } from 'execa';
import { onTestFinished } from 'vitest';
import { privateFolder, sealedEnvironment } from './sandbox.ts';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const CLI = `${ROOT}dist/cli.js`;
export const SERVER = `${ROOT}dist/server.js`;

/** Runs the built CLI in an environment of its own. `env` adds to that; the rest are execa's options. */
export function runCli(args, { env, ...options } = {}) {
  const sealed = { ...sealedEnvironment(), ...env };
  return execa(process.execPath, [CLI, ...args], {
    input: '',
    reject: false,
    extendEnv: false,
    env: sealed,
    ...options,
  });
}

/**
 * Starts the built server and connects the SDK's client, until the test ends. `roots` is a list of folders, read
 * whenever the server asks. `call` adds `texts`, the text blocks of a result, and `text`, all of them joined.
 */
export async function connect({
  argv = [process.execPath, SERVER],
  args = [],
  cwd = privateFolder(),
  env = sealedEnvironment(),
  roots,
  capabilities = roots ? { roots: { listChanged: true } } : {},
  name = 'test',
} = {}) {
  const client = new Client({ name, version: '0' }, { capabilities });
  if (roots) {
    client.setRequestHandler(ListRootsRequestSchema, () => ({
      roots: roots.map((root) => ({ uri: pathToFileURL(root).href })),
    }));
  }
  const [command, ...leading] = argv;
  const transport = new StdioClientTransport({ command, args: [...leading, ...args], cwd, env });
  onTestFinished(() => client.close());
  await client.connect(transport);
  const call = async (name, given, options) => {
    const result = await client.callTool({ name, arguments: given }, undefined, options);
    const texts = result.content.flatMap(({ text }) => text ?? []);
    return { ...result, texts, text: texts.join('\n') };
  };
  return { client, call, cwd, env, pid: transport.pid };
}
