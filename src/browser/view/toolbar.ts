// Full screen and download, each where the host offers it.
import type { App } from '@modelcontextprotocol/ext-apps';
import { trusted } from '../../../render/markdown/html/markup.ts';
import { pageOf } from '../../../render/markdown/html/page.ts';
import type { Drawing } from '../../jobs/view-contract.ts';
import type { FullScreen } from './full-screen.ts';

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

export function buttonsFor(app: App, fullScreen: FullScreen, drawing: Drawing): HTMLButtonElement[] {
  const buttons: HTMLButtonElement[] = [];
  const add = (textContent: string, onclick: () => unknown): void => {
    buttons.push(Object.assign(document.createElement('button'), { textContent, onclick }));
  };
  if (app.getHostCapabilities()?.downloadFile) {
    add('Download', () => app.downloadFile({ contents: [{ type: 'resource', resource: fileOf(drawing) }] }));
  }
  if (fullScreen.isOn) add('Leave full screen', () => fullScreen.request('inline'));
  else if (fullScreen.isOffered) add('Full screen', () => fullScreen.request('fullscreen'));
  return buttons;
}
