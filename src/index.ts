export * from './api/diagrams.ts';
export * from './api/markdown.ts';
export { type PngOptions, renderMermaidPNG } from './api/png.ts';
export { type ValidateOptions, type Validation, validateDirectives } from './api/validate.ts';
