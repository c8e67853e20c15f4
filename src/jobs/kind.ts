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

/** The kind that was given, or that the file's extension says. */
export function namedKind({ path = '', kind }: Input): Kind | undefined {
  return kind ?? KINDS.get(extname(path).toLowerCase());
}

/** Tells Mermaid from markdown by the file's extension, or else by the first statement. */
export async function kindOf(input: Input): Promise<Kind> {
  return namedKind(input) ?? kindOfSource(input.source);
}
