import { openTmuxPane } from './open-tmux-pane.ts';
import { renderMarkdown } from './render-markdown.ts';
import { renderMermaidAscii } from './render-mermaid-ascii.ts';
import { renderMermaidSvg } from './render-mermaid-svg.ts';
import type { Client, Tool } from './tool.ts';
import { validateDirectives } from './validate-directives.ts';

export const TOOLS: readonly Tool[] = [
  renderMarkdown,
  renderMermaidAscii,
  renderMermaidSvg,
  validateDirectives,
  openTmuxPane,
];

export function instructionsFor(_client: Client): string {
  return [
    'Draws reports, dashboards and diagrams for the user.',
    'Users rarely see tool results: use open_tmux_pane, or copy the rendering into a code fence in your reply.',
    'Give source or path. Mistakes still render, and come back with their line and fix.',
    'Guides: inkpane://guide/directives, inkpane://guide/mermaid.',
  ].join(' ');
}
