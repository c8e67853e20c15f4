import { join } from 'node:path';
import type { Host, TerminalHost } from '../host.ts';
import { isInteractive } from './display.ts';

export const CLAUDE_TERMINAL: TerminalHost = {
  client: 'claude-code',
  indent: 5,
  resultLimit: { characters: 38_000 },
  eager: true,
  showing: (plugin, env) => (plugin && isInteractive(env) ? 'pictures and replies' : 'nothing'),
};

export const claude: Host = {
  name: 'claude',
  title: 'Claude Code',
  program: 'claude',
  needsProgram: true,
  settingsFolder: ({ env, home }) => env.CLAUDE_CONFIG_DIR || join(home, '.claude'),
  installer: () => import('./installer.ts'),
  nextStep: 'Restart Claude Code.',
  sees: { picture: 'Unfolded, in colour', reply: 'Drawn in place, in colour' },
  terminal: CLAUDE_TERMINAL,
};
