import { join } from 'node:path';
import type { Host } from './host.ts';
import type { Machine } from './machine.ts';

function applicationSettings({ env, home, platform }: Machine): string {
  if (platform === 'darwin') return join(home, 'Library', 'Application Support');
  if (platform === 'win32') return env.APPDATA || join(home, 'AppData', 'Roaming');
  return env.XDG_CONFIG_HOME || join(home, '.config');
}

export const vscode: Host = {
  name: 'vscode',
  title: 'VS Code',
  program: 'code',
  settingsFolder: (machine) => join(applicationSettings(machine), 'Code', 'User'),
  // Not `code --add-mcp`, which has nothing to undo it.
  installer: async () =>
    (await import('./setup/server-list.ts')).serverList({
      files: ['mcp.json'],
      key: 'servers',
      fieldsOf: ([command, ...args]) => ({ type: 'stdio', command, args }),
    }),
  nextStep: 'Restart VS Code, and trust the server when it asks.',
  sees: { picture: "In the tool's result", reply: 'As the editor shows it' },
};
