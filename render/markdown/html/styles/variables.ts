import { isDark } from '../../../theme/color.ts';
import { DARK, LIGHT, type PageColors, pageColors } from '../colors.ts';

function declared(colors: Readonly<Record<string, string>>): string {
  return Object.entries(colors)
    .map(([name, color]) => `--ip-${name}:${color};`)
    .join('');
}

/** Each colour in both looks. The `color-scheme` of whatever holds the fragment picks one. */
function adaptive(): Record<string, string> {
  const [light, dark] = [pageColors(LIGHT), pageColors(DARK)];
  const names = Object.keys(light) as (keyof PageColors)[];
  return Object.fromEntries(names.map((name) => [name, `light-dark(${light[name]},${dark[name]})`]));
}

/**
 * Sets the colours on `selector`. Paper is white, so a dark theme is printed in the light look, and its code without the
 * colours that were chosen for a dark ground.
 */
export function colorRules(selector: string, colors: PageColors | undefined): string {
  if (!colors) return `${selector}{${declared(adaptive())}}`;
  if (!isDark(colors.bg)) return `${selector}{color-scheme:light;${declared(colors)}}`;
  const paper = `color-scheme:light;${declared(pageColors(LIGHT))}[style^="color:#"]{color:inherit!important}`;
  return `${selector}{color-scheme:dark;${declared(colors)}}@media print{${selector}{${paper}}}`;
}
