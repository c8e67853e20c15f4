// inkpane/remark: a plugin for unified that draws directives, badges and Mermaid fences as HTML, at build time.
import type { Root } from 'mdast';
import type { Processor, Transformer } from 'unified';
import type { VFile } from 'vfile';
import { isRenderError } from '../render/diagnostics/diagnostic.ts';
import { loadMeans } from '../render/markdown/html/fragment.ts';
import type { DiagramColors } from '../render/theme/themes.ts';
import { assetNodes, assetsIn } from './remark/assets.ts';
import { drawTree, needsOf } from './remark/draw.ts';
import { addMessage, ownDiagnostics } from './remark/messages.ts';
import { pipelineOf } from './remark/pipeline.ts';
import { type Read, readTree } from './remark/read.ts';
import { restoreWords } from './remark/words.ts';

export interface RemarkOptions {
  /** Colours, or the name of a built-in or a Shiki theme. Without one, it is light or dark as the site's `color-scheme` is. */
  readonly theme?: Partial<DiagramColors> | string | undefined;
  /** Put the styles and the script in each page that needs them. Turn it off where the site serves `siteAssets`. */
  readonly inlineAssets?: boolean | undefined;
}

/** The stylesheet, and the script that enlarges diagrams, for a site to serve once. */
export async function siteAssets({
  theme,
}: Pick<RemarkOptions, 'theme'> = {}): Promise<{ css: string; script: string }> {
  return assetsIn((await loadMeans({ languages: new Set(), diagrams: false }, { theme })).colors);
}

export default function remarkInkpane(this: Processor, options?: RemarkOptions | null): Transformer<Root> {
  const { theme, inlineAssets = true } = options ?? {};
  const pipeline = pipelineOf(this);
  // By tree, and by file too, since another plugin may copy the tree.
  const reads = new WeakMap<object, Read>();

  this.parser = (source: string, file: VFile): Root => {
    try {
      const read = readTree(source, file, pipeline);
      reads.set(read.tree, read).set(file, read);
      return read.tree;
    } catch (error) {
      throw isRenderError(error) ? addMessage(file, error.diagnostic) : error;
    }
  };

  return async (tree, file) => {
    const read = reads.get(tree) ?? reads.get(file);
    if (!read) throw new Error('inkpane/remark needs the source: parse it with the processor that uses this plugin.');
    restoreWords(tree);
    const needs = needsOf(tree, read);
    const means = await loadMeans(needs, { theme });
    const { drawn, diagnostics } = drawTree(tree, read, means);
    for (const diagnostic of ownDiagnostics(read, diagnostics)) addMessage(file, diagnostic);
    if (drawn && inlineAssets)
      tree.children.push(...assetNodes(assetsIn(means.colors), needs.diagrams, pipeline.isMdx()));
  };
}
