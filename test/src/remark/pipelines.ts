import { evaluate } from '@mdx-js/mdx';
import { createElement } from 'react';
import * as runtime from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import rehypeRaw from 'rehype-raw';
import rehypeStringify from 'rehype-stringify';
import remarkDirective from 'remark-directive';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { VFile } from 'vfile';
import remarkInkpane from '../../../src/remark.ts';

/** Another plugin's directives: each that is left becomes an element that bears its name. */
function otherDirectives() {
  const visit = (node) => {
    if (node.type.endsWith('Directive')) {
      node.data = { hName: node.type === 'textDirective' ? 'span' : 'section', hProperties: { title: node.name } };
    }
    node.children?.forEach(visit);
  };
  return visit;
}

const pluginsWith = (options) => [
  remarkGfm,
  remarkDirective,
  ...(options === false ? [] : [[remarkInkpane, { inlineAssets: false, ...options }]]),
  otherDirectives,
];

async function throughRehype(source, options, raw, { rehypePlugins = [] } = {}) {
  const file = await unified()
    .use(remarkParse)
    .use(pluginsWith(options))
    .use(remarkRehype, { allowDangerousHtml: raw })
    .use(raw ? [rehypeRaw] : [])
    .use(rehypePlugins)
    .use(rehypeStringify)
    .process(source);
  return { html: String(file), messages: file.messages };
}

/** Each gives the HTML and the messages. `options` are the plugin's, or `false` to leave it out. */
export const PIPELINES = {
  rehype: (source, options, site) => throughRehype(source, options, false, site),
  raw: (source, options, site) => throughRehype(source, options, true, site),
  async mdx(source, options, { components, rehypePlugins } = {}) {
    const file = new VFile(source);
    const { default: Content } = await evaluate(file, {
      ...runtime,
      remarkPlugins: pluginsWith(options),
      rehypePlugins,
    });
    return { html: renderToStaticMarkup(createElement(Content, { components })), messages: file.messages };
  },
};
