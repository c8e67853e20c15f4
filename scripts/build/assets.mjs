import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const FONTS = [
  {
    folder: 'inter',
    family: 'Inter',
    faces: ['400Regular', '400Regular_Italic', '500Medium', '600SemiBold', '700Bold'],
  },
  { folder: 'noto-emoji', family: 'NotoEmoji', faces: ['500Medium'] },
];
const { resolve } = createRequire(import.meta.url);

export function copyAssets() {
  mkdirSync('dist/fonts', { recursive: true });
  for (const { folder, family, faces } of FONTS) {
    const copy = (from, to) => copyFileSync(resolve(`@expo-google-fonts/${folder}/${from}`), `dist/fonts/${to}`);
    for (const face of faces) copy(`${face}/${family}_${face}.ttf`, `${family}_${face}.ttf`);
    copy('LICENSE_FONT', `${family}-OFL.txt`);
  }
  copyFileSync(resolve('@resvg/resvg-wasm/index_bg.wasm'), 'dist/resvg.wasm');
}

function notice(folder) {
  const { name, version, license, repository } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : `Source: ${repository?.url ?? repository}`;
  return `${name} ${version} (${license})\n\n${text}\n`;
}

/** Writes the licences of the packages whose files, `inputs`, are bundled. */
export function writeNotices(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map(notice);
  writeFileSync('dist/THIRD-PARTY.txt', notices.join(`\n${'-'.repeat(80)}\n\n`));
}
