import { extname } from 'node:path';
import { type Kind, kindOfSource } from '../api/kind.ts';
import type { Input } from './request.ts';

const KINDS = new Map<string, Kind>([
  ['.md', 'markdown'],
  ['.markdown', 'markdown'],
  ['.mdx', 'markdown'],
  ['.mmd', 'mermaid'],
  ['.mermaid', 'mermaid'],
]);

/** Tells Mermaid from markdown by the file's extension, or else by the first statement. */
export async function kindOf({ source, path = '', kind }: Input): Promise<Kind> {
  return kind ?? KINDS.get(extname(path).toLowerCase()) ?? kindOfSource(source);
}
