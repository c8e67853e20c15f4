// Runs inside opencode's terminal interface, which hides tool results: adds each picture to the reply, below its call.
import { rmSync, writeFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { makeUserTemporaryFolder } from '../../files/temporary.ts';
import { fencedPicture } from '../fence.ts';
import { PICTURE_TOOLS, SHOWN } from '../shown.ts';
import { presenceFile } from './presence.ts';

interface Place {
  readonly sessionID: string;
  readonly messageID: string;
}

interface Part extends Place {
  readonly id: string;
  readonly tool?: string;
  readonly state?: { readonly output?: string };
}

/** What is used of opencode's `TuiPluginApi`. */
interface Api {
  readonly event: { on(name: 'message.part.updated', listener: (event: { properties: { part: Part } }) => void): void };
  readonly client: { readonly part: { update(request: Place & { partID: string; part: object }): Promise<unknown> } };
  readonly lifecycle: { onDispose(listener: () => void): void };
}

function show({ client }: Api, { id, sessionID, messageID, tool = '', state }: Part): void {
  const output = state?.output ?? '';
  const end = output.lastIndexOf(`\n\n${SHOWN}`);
  if (end < 0 || !new RegExp(`${PICTURE_TOOLS}$`).test(tool)) return;
  // Parts are shown in the order of their ids, and one that is sent twice is shown once.
  const partID = `${id}picture`;
  const text = fencedPicture(stripVTControlCharacters(output.slice(0, end))).join('\n');
  const part = { id: partID, sessionID, messageID, type: 'text', text, ignored: true };
  client.part.update({ sessionID, messageID, partID, part }).catch(() => {});
}

export default {
  id: 'inkpane',
  async tui(api: Api): Promise<void> {
    api.event.on('message.part.updated', ({ properties }) => show(api, properties.part));
    makeUserTemporaryFolder();
    writeFileSync(presenceFile(process.pid), '');
    api.lifecycle.onDispose(() => rmSync(presenceFile(process.pid), { force: true }));
  },
};
