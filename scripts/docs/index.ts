// Brings the manual up to date: npm run docs.
import { writeFileSync } from 'node:fs';
import { PAGES, pathOf, refreshPage } from './pages.ts';

for (const page of PAGES) {
  const { text, pictures } = await refreshPage(page);
  writeFileSync(pathOf(page), text);
  for (const [path, draw] of pictures) writeFileSync(path, await draw());
}
