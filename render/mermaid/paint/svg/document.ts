import { escapeMarkup } from '../../../text/escape.ts';
import { sanitizeInline } from '../../../text/sanitize.ts';
import type { SvgDrawing } from '../drawing.ts';
import { element, translate } from './markup.ts';
import { COLOR_OPTIONS, type ColorOption, type SvgOptions } from './options.ts';
import type { Sheet } from './sheet.ts';

const FALLBACK_FAMILIES = "'Helvetica Neue',Arial,'Liberation Sans',system-ui,sans-serif";
const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|system-ui|ui-[\w-]+|cursive)$/;

/** FNV-1a. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The declarations of the colours given, and those that keep a page's variables of the same names out. */
function colorVariables(colors: SvgOptions['colors']): { declared: string; shielded: string[] } {
  const reads = (css: string | undefined, name: ColorOption): boolean =>
    css?.includes('var(') === true && new RegExp(`var\\(\\s*--${name}\\s*[,)]`).test(css);
  // `--accent: var(--accent)` would be a cycle; left undeclared, the page's value is inherited as was meant.
  const declared = COLOR_OPTIONS.filter((name) => colors[name] && !reads(colors[name].css, name));
  // Pages often have a `--border` or `--muted` of their own, which must not seep in unless a colour asks for it.
  const shielded = COLOR_OPTIONS.filter(
    (name) => !colors[name] && !COLOR_OPTIONS.some((other) => reads(colors[other]?.css, name)),
  );
  return {
    declared: declared.map((name) => `--${name}:${colors[name]?.css}`).join(';'),
    shielded: shielded.map((name) => `--${name}:initial`),
  };
}

/** The padding at each side, and the factor by which a drawing that is still too wide must shrink. */
export function fitToWidth(
  drawn: number,
  { maxWidth, padding, leastPadding }: SvgOptions,
): { side: number; scale: number } {
  if (maxWidth === undefined) return { side: padding, scale: 1 };
  const side = Math.max(leastPadding, Math.min(padding, Math.floor((maxWidth - drawn) / 2)));
  return { side, scale: Math.min(1, maxWidth / Math.ceil(drawn + 2 * side)) };
}

/** Wraps a drawing as a file that stands alone. It has no ids, and its rules reach nothing outside it. */
export function svgDocument(
  drawing: SvgDrawing,
  sheet: Sheet,
  { title, description }: { title: string; description: string },
): { svg: string; width: number; height: number } {
  const { colors, padding, transparent, fontFamilies } = sheet.options;
  const { side, scale } = fitToWidth(drawing.width, sheet.options);
  const view = {
    width: Math.max(1, Math.ceil(drawing.width + 2 * side)),
    height: Math.max(1, Math.ceil(drawing.height + 2 * padding)),
  };
  const width = Math.round(view.width * scale);
  const height = Math.ceil(view.height * scale);
  const ground = transparent ? '' : sheet.shape('rect', view, { fill: 'bg' });
  const { declared, shielded } = colorVariables(colors);
  const { variables, rules, registrations } = sheet.styles();
  const defaults = [...shielded, ...variables].join(';');
  const scope = `inkpane-${fingerprint(`${declared}${defaults}${rules.join('')}${description}${drawing.markup.length}`)}`;
  // `:where` has no specificity, so any rule of the page that sets a variable on the element wins.
  const scoped = `${registrations}:where(.${scope}){${defaults}}${rules.map((rule) => `.${scope} ${rule}`).join('')}`;
  const families = fontFamilies.map((family) => (GENERIC_FAMILY.test(family) ? family : `'${family}'`));
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${view.width} ${view.height}`,
    width,
    height,
    // The links in an image would be hidden from a screen reader.
    role: drawing.markup.includes('<a ') ? 'group' : 'img',
    // A right-to-left page would turn every anchor round.
    direction: 'ltr',
    class: scope,
    style: declared,
    'font-family': `${families.join(',')},${FALLBACK_FAMILIES}`,
  };
  const content = [
    element('title', {}, escapeMarkup(sanitizeInline(title))),
    element('desc', {}, escapeMarkup(sanitizeInline(description))),
    // Viewers without relative colours skip the whole at-rule and keep the literal attributes.
    element('style', {}, `@supports (color:color(from red xyz abs(x) round(down,y) pow(z,2))){${scoped}}`),
    ground,
    translate(side, padding, drawing.markup),
  ];
  return { svg: element('svg', attributes, `\n${content.filter(Boolean).join('\n')}\n`), width, height };
}
