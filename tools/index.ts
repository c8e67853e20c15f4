import { audienceOf } from './audience.ts';
import { openTmuxPane } from './open-tmux-pane.ts';
import { renderMarkdown } from './render-markdown.ts';
import { renderMermaidAscii } from './render-mermaid-ascii.ts';
import { renderMermaidSvg } from './render-mermaid-svg.ts';
import type { Client, Tool } from './tool.ts';
import { validateDirectives } from './validate-directives.ts';
import { drawView } from './view.ts';

export const TOOLS: readonly Tool[] = [
  renderMarkdown,
  renderMermaidAscii,
  renderMermaidSvg,
  validateDirectives,
  openTmuxPane,
];

/** The model's five, and for a host that shows views the one that those call. */
export function toolsFor({ showsViews }: Client): readonly Tool[] {
  return showsViews ? [...TOOLS, drawView] : TOOLS;
}

export function instructionsFor(client: Client): string {
  return [
    audienceOf(client).instructions,
    'Give source or path. Mistakes still render, and come back with their line and fix.',
    'Guides: inkpane://guide/directives, inkpane://guide/mermaid.',
  ].join(' ');
}
