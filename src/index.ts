export * from './api/diagrams.ts';
export { type HtmlOptions, type MarkdownHtml, renderMarkdownHTML } from './api/html.ts';
export { type MarkdownOptions, type MarkdownText, renderMarkdown } from './api/markdown.ts';
export { type PngOptions, renderMermaidPNG } from './api/png.ts';
export { type ValidateOptions, type Validation, validateDirectives } from './api/validate.ts';
