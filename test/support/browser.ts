import { chromium } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { findProgram } from './programs.ts';

export const CHROMIUM = findProgram('chromium', 'chromium-browser', 'google-chrome');

/** Opens a page for the tests of the enclosing suite. What it asks of the network is refused, and listed in `requests`. */
export function openTab() {
  const tab = { browser: undefined, page: undefined, requests: [] };
  beforeAll(async () => {
    tab.browser = await chromium.launch({ executablePath: CHROMIUM });
    tab.page = await tab.browser.newPage({ viewport: { width: 2000, height: 2000 } });
    await tab.page.route('**/*', (route) => {
      tab.requests.push(route.request().url());
      return route.abort();
    });
  });
  afterAll(() => tab.browser?.close());
  return tab;
}
