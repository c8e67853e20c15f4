export type Kind = 'markdown' | 'mermaid';

/** Tells Mermaid from markdown by the first statement. */
export async function kindOfSource(source: string): Promise<Kind> {
  // A heading or a directive settles it without loading the diagram types.
  if (/^\s*[#:]/.test(source)) return 'markdown';
  const { looksLikeMermaid } = await import('../../render/mermaid/pipeline/parse.ts');
  return looksLikeMermaid(source) ? 'mermaid' : 'markdown';
}
