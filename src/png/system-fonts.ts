import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { type FontFile, openFont } from './font-file.ts';

function fontFolders(): string[] {
  const home = homedir();
  if (process.platform === 'darwin') return ['/System/Library/Fonts', '/Library/Fonts', join(home, 'Library/Fonts')];
  if (process.platform === 'win32') {
    return [join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts'), join(home, 'AppData/Local/Microsoft/Windows/Fonts')];
  }
  return ['/usr/share/fonts', '/usr/local/share/fonts', join(home, '.local/share/fonts'), join(home, '.fonts')];
}

function fontPaths(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    // A last-resort font claims every character, and draws each as a box.
    const fonts = names.filter((name) => /\.(?:ttf|otf|ttc)$/i.test(name) && !/last.?resort/i.test(name));
    return fonts.map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Lower is closer to Inter: upright, regular and without serifs. */
function unlikeness(path: string): number {
  const name = basename(path);
  const styled = /bold|italic|oblique|light|thin|black|condensed|narrow/i.test(name);
  return (styled ? 4 : 0) + (/serif|mono|math/i.test(name) ? 2 : 0) + (/sans|gothic|hei/i.test(name) ? 0 : 1);
}

let installed: FontFile[] | undefined;

/** The fonts on this machine, the best stand-ins first. */
export function systemFonts(): readonly FontFile[] {
  installed ??= fontFolders()
    .flatMap(fontPaths)
    .sort()
    .sort((a, b) => unlikeness(a) - unlikeness(b))
    .flatMap((path) => openFont(path) ?? []);
  return installed;
}
