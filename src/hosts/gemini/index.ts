import { join } from 'node:path';
import type { Host } from '../host.ts';
import { escapeForGemini } from './escape.ts';

export const gemini: Host = {
  name: 'gemini',
  title: 'Gemini CLI',
  program: 'gemini',
  settingsFolder: ({ env, home }) => join(env.GEMINI_CLI_HOME || home, '.gemini'),
  // Not `gemini mcp add`, which writes the value of each `$VARIABLE` into the other servers' entries, keys included.
  installer: async () =>
    (await import('../setup/server-list.ts')).serverList({ files: ['settings.json'], key: 'mcpServers' }),
  nextStep: 'Restart Gemini CLI.',
  sees: { picture: 'In the result box, without colour', reply: 'As source' },
  terminal: {
    client: 'gemini-cli-mcp-client',
    indent: 8,
    resultLimit: { characters: 28_000 },
    showing: () => 'results',
    escape: escapeForGemini,
  },
};
