// Reads the diagrams that the benchmarks and the accuracy check are run on.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Nodes } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { parseDiagram } from '../render/mermaid/pipeline/parse.ts';

export interface Sample {
  /** `FILE:LINE`. */
  readonly place: string;
  readonly source: string;
  readonly type: string;
  /** What Mermaid itself shows, where the corpus records it. */
  readonly words?: readonly string[];
  readonly edges?: readonly (readonly [string, string])[];
}

type Row = Omit<Sample, 'type'> & { readonly type?: string; readonly valid?: boolean };

function rowsOfJsonLines(text: string, file: string): Row[] {
  return text.split('\n').flatMap((line, at) => {
    const place = `${file}:${at + 1}`;
    try {
      const row: Row | undefined = line.trim() ? JSON.parse(line) : undefined;
      return typeof row?.source === 'string' ? [{ ...row, place }] : [];
    } catch (cause) {
      throw new Error(`${place} is not a line of JSON.`, { cause });
    }
  });
}

/** The fences are found by remark, so that a fault in our own parser cannot hide a diagram. */
function rowsOfMarkdown(text: string, file: string): Row[] {
  const fencesIn = (node: Nodes): Row[] => {
    if ('children' in node) return node.children.flatMap(fencesIn);
    const isDiagram = node.type === 'code' && /^(?:mermaid|mmd)$/i.test(node.lang ?? '');
    return isDiagram ? [{ place: `${file}:${node.position?.start.line}`, source: node.value }] : [];
  };
  return /mermaid|mmd/i.test(text) ? fencesIn(unified().use(remarkParse).parse(text)) : [];
}

function rowsOfMermaid(source: string, file: string): Row[] {
  return [{ place: `${file}:1`, source }];
}

const READERS: Readonly<Record<string, (text: string, file: string) => Row[]>> = {
  '.jsonl': rowsOfJsonLines,
  '.md': rowsOfMarkdown,
  '.markdown': rowsOfMarkdown,
  '.mdx': rowsOfMarkdown,
  '.mmd': rowsOfMermaid,
  '.mermaid': rowsOfMermaid,
};

/** A folder's `.jsonl` files are passed over, since most hold something else. */
function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => !(entry.isSymbolicLink() || /^\.git$|^node_modules$|\.jsonl$/.test(entry.name)))
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(filesAt);
}

function typeOf(source: string): string {
  try {
    return parseDiagram(source).type.name;
  } catch {
    return 'not drawn';
  }
}

/** The diagrams in corpus files, markdown files, Mermaid files and folders, but for those marked as not valid. */
export function readCorpus(paths: readonly string[]): Sample[] {
  const samples = paths
    .flatMap(filesAt)
    .flatMap((file) => READERS[extname(file).toLowerCase()]?.(readFileSync(file, 'utf8'), file) ?? [])
    .filter(({ valid = true }) => valid)
    .map((row) => ({ ...row, type: row.type ?? typeOf(row.source) }));
  if (samples.length === 0) throw new Error(`There is no Mermaid diagram in ${paths.join(', ')}.`);
  return samples;
}
