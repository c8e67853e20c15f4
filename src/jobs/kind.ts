import { extname } from 'node:path';
import type { Input, Kind } from './request.ts';

const KINDS = new Map<string, Kind>([
  ['.md', 'markdown'],
  ['.markdown', 'markdown'],
  ['.mdx', 'markdown'],
  ['.mmd', 'mermaid'],
  ['.mermaid', 'mermaid'],
]);

/** Tells Mermaid from markdown by the file's extension, or else by the first statement. */
export async function kindOf({ source, path = '', kind }: Input): Promise<Kind> {
  const known = kind ?? KINDS.get(extname(path).toLowerCase());
  if (known) return known;
  // A heading or a directive settles it without loading the diagram types.
  if (/^\s*[#:]/.test(source)) return 'markdown';
  const { looksLikeMermaid } = await import('../../render/mermaid/pipeline/parse.ts');
  return looksLikeMermaid(source) ? 'mermaid' : 'markdown';
}
