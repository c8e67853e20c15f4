import type { App } from '@modelcontextprotocol/ext-apps';

/** A link that the browser followed would replace the view, even one to a footnote. The host opens it instead. */
export function followLinks(app: App): void {
  document.addEventListener('click', (event) => {
    const url = event.target instanceof Element && event.target.closest('a')?.getAttribute('href');
    if (!url) return;
    event.preventDefault();
    if (url.startsWith('#')) document.getElementById(decodeURIComponent(url.slice(1)))?.scrollIntoView();
    else if (URL.canParse(url) && app.getHostCapabilities()?.openLinks) void app.openLink({ url });
  });
}
