import { join } from 'node:path';
import type { Host, TerminalHost } from '../host.ts';

export const CODEX_TERMINAL: TerminalHost = {
  client: 'codex-mcp-client',
  indent: 4,
  resultLimit: { characters: 20_000, bytes: 44_000 },
  showing: (plugin) => (plugin ? 'pictures' : 'nothing'),
};

export const codex: Host = {
  name: 'codex',
  title: 'Codex',
  program: 'codex',
  needsProgram: true,
  settingsFolder: ({ env, home }) => env.CODEX_HOME || join(home, '.codex'),
  installer: () => import('./installer.ts'),
  nextStep: 'Restart Codex, and trust the hook when it asks: the hook is what shows the pictures.',
  sees: { picture: 'Unfolded, in colour', reply: 'Small Mermaid diagrams drawn by Codex itself, the rest as source' },
  terminal: CODEX_TERMINAL,
};
