import { directiveReference } from '../../render/markdown/declaration/reference.ts';
import { distPath } from './assets.ts';
import { readSource } from './read.ts';

interface Guide {
  /** Also the name of its file in prompts/. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
}

export const GUIDES: readonly Guide[] = [
  {
    name: 'directives',
    title: 'Directive markdown',
    description: 'Every directive with its attributes and an example, and which one suits which purpose.',
  },
  {
    name: 'mermaid',
    title: 'Mermaid in a terminal',
    description: 'The diagram types, and how to write diagrams that stay readable as text.',
  },
];

export async function readGuides(guides: readonly Guide[]): Promise<string> {
  const texts = await Promise.all(guides.map(({ name }) => readSource(distPath(`../prompts/${name}.md`))));
  return texts.join('\n').replace('<!-- directive reference -->', () => directiveReference().trim());
}
