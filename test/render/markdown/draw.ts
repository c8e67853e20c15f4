import { renderMarkdown } from '../../../src/api/markdown.ts';
import { validateDirectives } from '../../../src/api/validate.ts';

export const source = (...lines) => lines.join('\n');

export const draw = async (text, options = {}) => (await renderMarkdown(text, { width: 40, ...options })).text;

export const rows = async (text, options) => (await draw(text, options)).split('\n');

/** Each diagnostic as `line:column code`. */
export const faults = (text, options) =>
  validateDirectives(text, options).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);

export const fixed = (text) => validateDirectives(text).fixed;
