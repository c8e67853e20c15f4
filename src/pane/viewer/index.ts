import { PaneError } from '../error.ts';
import { contentOf, type ViewRequest } from '../request.ts';
import { Viewer } from './viewer.ts';

/** Follows a file in the process's own terminal, until the reader closes the viewer. */
export async function watchInTerminal(request: ViewRequest): Promise<void> {
  const content = await contentOf({ ...request, watch: true });
  if (!process.stdout.isTTY || process.env.TERM === 'dumb') {
    throw new PaneError('Watching needs a terminal that can redraw. Run it in one, or add --tmux to watch in a pane.');
  }
  return new Promise((resolve, reject) => {
    const viewer = new Viewer(resolve);
    viewer.show(content).catch((error) => {
      reject(error);
      viewer.close();
    });
  });
}
