import { isDark } from '../../../theme/color.ts';
import { DARK, LIGHT, type PageColors } from '../colors.ts';

/** The pixels that a document takes on a wide screen. */
export const COLUMN_WIDTH = 864;

/** A fragment takes its type from what holds it. This is the type of our own pages. */
export const FONT = `15.5px/1.6 Inter,system-ui,-apple-system,"Segoe UI",Roboto,"Helvetica Neue",Arial,sans-serif`;

/** What a page adds to the stylesheet: its ground, its type and its margins. */
export function pageRules(colors: PageColors | undefined): string {
  const scheme = colors ? (isDark(colors.bg) ? 'dark' : 'light') : 'light dark';
  return [
    `html{color-scheme:${scheme};background:${colors?.bg ?? `light-dark(${LIGHT.bg},${DARK.bg})`};-webkit-text-size-adjust:100%}`,
    `body{margin:0;font:${FONT};-webkit-font-smoothing:antialiased}`,
    `main{max-width:${COLUMN_WIDTH}px;margin:0 auto;padding:clamp(24px,6vw,64px) clamp(16px,4vw,32px)}`,
    '.ip-unseen{position:absolute;width:1px;height:1px;margin:0;overflow:hidden;clip-path:inset(50%)}',
    '@page{margin:16mm}',
    '@media print{html{color-scheme:light;background:none}body{font-size:10pt}main{max-width:none;padding:0}}',
  ].join('\n');
}
