import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function notice(folder) {
  const { name, version, license, repository } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((entry) => /^(?:licen[cs]e|notice)(?:\.\w+|-.*)?$/i.test(entry));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || `Source: ${repository?.url ?? repository}`}\n`;
}

/** Writes the licence of each package that one of `files` belongs to. */
export function writeNotices(files) {
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/')) ?? []);
  const notices = new Set([...new Set(folders)].map(notice));
  writeFileSync('dist/THIRD-PARTY.txt', [...notices].sort().join(`\n${'-'.repeat(80)}\n\n`));
}
