export * from './markdown.ts';
export * from './mermaid.ts';
export { type PngOptions, renderMermaidPNG } from './png/index.ts';
export { type ValidateOptions, type Validation, validateDirectives } from './validate.ts';
