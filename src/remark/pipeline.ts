import type { Root } from 'mdast';
import type {} from 'remark-parse';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import { BADGE_NODES, colonSyntax } from './colon-syntax.ts';

/** The processor that the plugin is used in. Later plugins add syntax to it, so it is asked only when there is a source. */
export interface Pipeline {
  /** With its own parser, and our reading of colons. */
  parse(source: string, file: VFile): Root;
  isMdx(): boolean;
}

export function pipelineOf(processor: Processor): Pipeline {
  const { parser } = processor;
  if (!parser) throw new Error('inkpane/remark must be used after remark-parse.');
  const data = processor.data();
  return {
    parse(source, file) {
      const { micromarkExtensions = [], fromMarkdownExtensions = [] } = data;
      // The last extension is tried first.
      data.micromarkExtensions = [...micromarkExtensions, colonSyntax(source)];
      data.fromMarkdownExtensions = [...fromMarkdownExtensions, BADGE_NODES];
      try {
        return parser(source, file) as Root;
      } finally {
        Object.assign(data, { micromarkExtensions, fromMarkdownExtensions });
      }
    },
    isMdx: () => data.micromarkExtensions?.some(({ disable }) => disable?.null?.includes('htmlFlow')) ?? false,
  };
}
