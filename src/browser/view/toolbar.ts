// Full screen and download, each where the host offers it.
import type { App } from '@modelcontextprotocol/ext-apps';
import { trusted } from '../../../render/markdown/html/markup.ts';
import { pageOf } from '../../../render/markdown/html/page.ts';
import type { Drawing } from '../../jobs/view-contract.ts';

function isFullScreen(app: App): boolean {
  return app.getHostContext()?.displayMode === 'fullscreen';
}

function offersFullScreen(app: App): boolean {
  return app.getHostContext()?.availableDisplayModes?.includes('fullscreen') ?? false;
}

/** A diagram by itself is saved as SVG, and a document as the page that `outputPath` would write. */
function fileOf(drawing: Drawing): { uri: string; mimeType: string; text: string } {
  const { source, markup, title, diagram, colors } = drawing;
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  const name = encodeURIComponent(words?.slice(0, 8).join('-') ?? (diagram ? 'diagram' : 'document'));
  const picture = diagram && document.querySelector('.ip-picture svg');
  if (picture) {
    return {
      uri: `file:///${name}.svg`,
      mimeType: 'image/svg+xml',
      text: new XMLSerializer().serializeToString(picture),
    };
  }
  const text = pageOf({ ...drawing, body: trusted(markup), colors, diagnostics: [] }, source);
  return { uri: `file:///${name}.html`, mimeType: 'text/html', text };
}

export function toolbar(app: App, drawing: Drawing): HTMLElement {
  const bar = document.createElement('nav');
  const add = (textContent: string, act: () => unknown): void => {
    bar.appendChild(Object.assign(document.createElement('button'), { textContent })).addEventListener('click', act);
  };
  if (app.getHostCapabilities()?.downloadFile) {
    add('Download', () => app.downloadFile({ contents: [{ type: 'resource', resource: fileOf(drawing) }] }));
  }
  if (isFullScreen(app)) add('Leave full screen', () => app.requestDisplayMode({ mode: 'inline' }));
  else if (offersFullScreen(app)) add('Full screen', () => app.requestDisplayMode({ mode: 'fullscreen' }));
  return bar;
}

/** An enlarged diagram fills only the view's own frame, so the frame is asked to fill the screen meanwhile. */
export function enlargeOnFullScreen(app: App): void {
  document.addEventListener('click', ({ target }) => {
    const dialog = document.querySelector('dialog');
    if (!dialog || dialog.contains(target as Node) || isFullScreen(app) || !offersFullScreen(app)) return;
    void app.requestDisplayMode({ mode: 'fullscreen' });
    dialog.addEventListener('close', () => app.requestDisplayMode({ mode: 'inline' }));
  });
}
