import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const FONTS = [
  {
    folder: 'inter',
    family: 'Inter',
    faces: ['400Regular', '400Regular_Italic', '500Medium', '600SemiBold', '700Bold'],
  },
  { folder: 'noto-emoji', family: 'NotoEmoji', faces: ['500Medium'] },
];
const { resolve } = createRequire(import.meta.url);

function copyFonts() {
  mkdirSync('dist/fonts', { recursive: true });
  for (const { folder, family, faces } of FONTS) {
    const copy = (from, to) => copyFileSync(resolve(`@expo-google-fonts/${folder}/${from}`), `dist/fonts/${to}`);
    for (const face of faces) copy(`${face}/${family}_${face}.ttf`, `${family}_${face}.ttf`);
    copy('LICENSE_FONT', `${family}-OFL.txt`);
  }
}

function copyShikiData(kind) {
  const from = dirname(resolve(`@shikijs/${kind}`));
  mkdirSync(`dist/shiki/${kind}`, { recursive: true });
  for (const file of readdirSync(from).filter((name) => name.endsWith('.mjs'))) {
    copyFileSync(join(from, file), `dist/shiki/${kind}/${file}`);
  }
  return from;
}

/** Gives the paths copied from that need a licence notice. The fonts have theirs beside them. */
export function copyAssets() {
  copyFonts();
  const rasteriser = resolve('@resvg/resvg-wasm/index_bg.wasm');
  copyFileSync(rasteriser, 'dist/resvg.wasm');
  return [rasteriser, ...['langs', 'themes'].map(copyShikiData)];
}
