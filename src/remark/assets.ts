import type { Properties } from 'hast';
import type { PageColors } from '../../render/markdown/html/colors.ts';
import { SCRIPT } from '../../render/markdown/html/page.ts';
import { stylesheet } from '../../render/markdown/html/styles/index.ts';
import { elementNode } from './elements.ts';
import type { ElementNode } from './nodes.ts';

interface Assets {
  readonly css: string;
  readonly script: string;
}

/** On a site, our blocks stand among others, and hold the code, tables and tasks that the site makes. */
const SITE_RULES = [
  ':where(div.inkpane){margin-block:1.5em}',
  '.inkpane pre:not([class*=ip-],.ip-code>*,.ip-diagram *){padding:12px 14px;border-radius:8px}',
  '.inkpane [align=right]{text-align:right}.inkpane [align=center]{text-align:center}',
  '.inkpane .task-list-item{list-style:none;margin-left:-1.4em}',
  ':is(h1,h2,h3) .inkpane .ip-badge{font-size:13px;vertical-align:middle}',
].join('');

export function assetsIn(colors: PageColors | undefined): Assets {
  return { css: stylesheet(colors) + SITE_RULES, script: SCRIPT };
}

function element(tagName: string, properties: Properties, value?: string): ElementNode {
  return elementNode({ type: 'element', tagName, properties, children: value ? [{ type: 'text', value }] : [] });
}

function dataAddress(type: string, text: string): string {
  return `data:${type};charset=utf-8;base64,${btoa(String.fromCharCode(...new TextEncoder().encode(text)))}`;
}

/** Some runtimes of JSX escape the text of a `style` or a `script`, so in MDX each is an address. */
export function assetNodes({ css, script }: Assets, scripted: boolean, mdx: boolean): ElementNode[] {
  const nodes = mdx
    ? [
        element('link', { rel: ['stylesheet'], href: dataAddress('text/css', css) }),
        element('script', { async: true, src: dataAddress('text/javascript', script) }),
      ]
    : [element('style', {}, css), element('script', {}, script)];
  return nodes.slice(0, scripted ? 2 : 1);
}
