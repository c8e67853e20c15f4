import { join } from 'node:path';
import type { Host } from './host.ts';

export const cursor: Host = {
  name: 'cursor',
  title: 'Cursor',
  program: 'cursor',
  settingsFolder: ({ home }) => join(home, '.cursor'),
  installer: async () =>
    (await import('./setup/server-list.ts')).serverList({ files: ['mcp.json'], key: 'mcpServers' }),
  nextStep: 'Restart Cursor, and turn inkpane on in its MCP settings if it is off.',
  sees: { picture: "In the tool's result", reply: 'As the editor shows it' },
};
