// The names that GitHub, Obsidian, MkDocs, VitePress, Docusaurus and MyST give to callouts.
import { CALLOUT_SYNONYMS } from '../directives/callout.ts';

const TYPES = new Map<string, string>([
  ...Object.entries(CALLOUT_SYNONYMS),
  ...Object.entries({
    info: 'info abstract summary tldr question help faq example cite seealso secondary admonition',
    warning: 'warning deprecated',
    error: 'error fail missing bug',
    success: 'success check done',
  }).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
]);
const TITLES = new Map([
  ['tldr', 'TL;DR'],
  ['faq', 'FAQ'],
  ['ok', 'OK'],
  ['seealso', 'See also'],
]);

/** Our type for a callout of that name, if any tool has one. */
export function calloutType(name: string): string | undefined {
  return TYPES.get(name.toLowerCase());
}

/** The title of a callout whose author gave it none. */
export function calloutTitle(name: string): string {
  const lower = name.toLowerCase();
  return TITLES.get(lower) ?? lower.charAt(0).toUpperCase() + lower.slice(1);
}
