// Takes what is shown out of the viewer. Each function gives a sentence for the status line.
import { DEFAULT_DEADLINE, deadline } from '../../runtime/deadline.ts';
import type { Content } from '../request.ts';
import { loadBuffer } from './own-pane.ts';
import type { Terminal } from './terminal.ts';

/** Whether a terminal takes the text cannot be known. tmux ignores a pane's own request by default, so it is asked. */
export async function copySource({ source }: Content, terminal: Terminal): Promise<string> {
  if (await loadBuffer(source)) return "Copied the source to tmux's buffer";
  terminal.copy(source);
  return 'Copied the source, if the terminal allows it';
}

export async function openPage(content: Content): Promise<string> {
  const [{ renderPage }, { openInBrowser, writeTemporaryPage }] = await Promise.all([
    import('../../jobs/page.ts'),
    import('../../files/browser.ts'),
  ]);
  const { html } = await renderPage(content, deadline(content.deadline ?? DEFAULT_DEADLINE));
  await openInBrowser(writeTemporaryPage(html));
  return 'Opened in the browser';
}
