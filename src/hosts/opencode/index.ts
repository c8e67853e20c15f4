import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Host } from '../host.ts';
import { presenceFile } from './presence.ts';

export const opencode: Host = {
  name: 'opencode',
  title: 'opencode',
  program: 'opencode',
  settingsFolder: ({ env, home }) => join(env.XDG_CONFIG_HOME || join(home, '.config'), 'opencode'),
  installer: () => import('./installer.ts'),
  nextStep: 'Restart opencode.',
  sees: { picture: 'Below the call, without colour', reply: 'As source' },
  terminal: {
    client: 'opencode',
    indent: 7,
    sidebar: { above: 120, columns: 42 },
    resultLimit: { characters: 22_000, bytes: 50_000 },
    showing: (plugin) => (plugin ? 'pictures' : 'nothing'),
    isPluginRunning: () => existsSync(presenceFile(process.ppid)),
  },
};
