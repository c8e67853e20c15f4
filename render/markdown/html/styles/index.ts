import type { PageColors } from '../colors.ts';
import { CODE } from './code.ts';
import { DIAGRAMS } from './diagrams.ts';
import { FIGURES } from './figures.ts';
import { LAYOUT } from './layout.ts';
import { PROSE } from './prose.ts';
import { colorRules } from './variables.ts';

/** Drops comments and indentation. */
function compact(css: string): string {
  return css.replace(/\/\*.*?\*\//gs, '').replace(/\s*\n\s*/g, '');
}

/**
 * The rules for fragments. All are nested in `.inkpane`, so they reach nothing else on a page. The variables have no
 * specificity, so any rule of that page can replace one.
 */
export function stylesheet(colors?: PageColors): string {
  return `${colorRules(':where(.inkpane)', colors)}\n.inkpane{${compact(PROSE + LAYOUT + FIGURES + CODE + DIAGRAMS)}}\n`;
}
