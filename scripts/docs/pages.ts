// A page is edited directly, apart from its slots: what stands between `<!-- NAME ARGUMENTS -->` and `<!-- end -->`.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SLOTS } from './slots.ts';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const EXAMPLE_OR_SLOT =
  /^(?<fence>`{3,})(?<language>\w*)\n(?<source>.*?)\n\k<fence>$|^<!-- (?<call>[^\n]+) -->\n(?:(?!\n<!-- (?!end)).)*?^<!-- end -->$/gms;

/** From the root of the checkout. */
export const PAGES: readonly string[] = [
  'README.md',
  ...readdirSync(pathOf('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

interface Refreshed {
  readonly text: string;
  /** What draws each picture, by its path. */
  readonly pictures: ReadonlyMap<string, () => Promise<string>>;
}

export function pathOf(name: string): string {
  return join(ROOT, name);
}

/** The page as it should be, with every slot filled afresh. */
export async function refreshPage(page: string): Promise<Refreshed> {
  const written = readFileSync(pathOf(page), 'utf8');
  const pictures = new Map<string, () => Promise<string>>();
  let example = { language: '', source: '' };
  let text = '';
  let copied = 0;
  for (const { 0: found, index, groups: { language = '', source = '', call } = {} } of written.matchAll(
    EXAMPLE_OR_SLOT,
  )) {
    if (call === undefined) {
      example = { language, source };
      continue;
    }
    const [name = '', ...args] = call.split(' ');
    const fill = SLOTS.get(name);
    if (!fill) throw new Error(`${page}: there is no slot named "${name}".`);
    const content = await fill(args, {
      example,
      read: (file) => readFileSync(pathOf(file), 'utf8'),
      addPicture: (file, draw) => pictures.set(join(dirname(pathOf(page)), file), draw),
    });
    text += `${written.slice(copied, index)}<!-- ${call} -->\n${content}\n<!-- end -->`;
    copied = index + found.length;
  }
  return { text: text + written.slice(copied), pictures };
}
