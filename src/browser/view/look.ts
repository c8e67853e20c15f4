import type { McpUiHostContext } from '@modelcontextprotocol/ext-apps';
import { DARK, LIGHT, type PageColors, pageColors } from '../../../render/markdown/html/colors.ts';
import { stylesheet } from '../../../render/markdown/html/styles/index.ts';
import { COLUMN_WIDTH, FONT } from '../../../render/markdown/html/styles/page.ts';
import { isDark } from '../../../render/theme/color.ts';
import type { Drawing } from '../../jobs/view-contract.ts';

/** A diagram by itself has the host's frame around it, so it needs none of its own. */
const VIEW_RULES = /* css */ `
  body{margin:0;padding:16px 20px;font:${FONT};-webkit-font-smoothing:antialiased}
  body:has(>main:empty){padding:0}
  body:has(>nav:not(:empty)){padding-top:6px}
  main{max-width:${COLUMN_WIDTH}px;margin:0 auto}
  nav{display:flex;justify-content:end;margin:0 -14px}
  nav button{padding:4px 9px;border:0;border-radius:6px;font:inherit;font-size:12.5px;color:var(--muted);background:none;cursor:pointer}
  nav button:hover{color:var(--fg);background:color-mix(in srgb,var(--muted) 13%,transparent)}
  .ip-note{margin:4px 0;font-size:13px;color:var(--muted);white-space:pre-wrap;overflow-wrap:anywhere}
  [data-diagram]{
    body{padding:6px 20px 0}
    main{max-width:none}
    .ip-diagram{margin:0 -20px;border:0}
    .ip-picture{padding-top:6px}
  }
`;

const sheet = document.head.appendChild(document.createElement('style'));

/** Hosts write colours in any notation, `light-dark()` among them. A painted pixel gives the plain colour, if opaque. */
function resolved(color: string | undefined): string | undefined {
  if (!color || !CSS.supports('color', color)) return undefined;
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.color = color;
  const context = canvas.getContext('2d');
  if (context) context.fillStyle = getComputedStyle(canvas).color;
  context?.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context?.getImageData(0, 0, 1, 1).data ?? [];
  canvas.remove();
  return alpha === 255 ? `rgb(${red},${green},${blue})` : undefined;
}

function hostColors({ theme, styles }: McpUiHostContext): PageColors {
  const dark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const usual = dark ? DARK : LIGHT;
  document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
  const bg = resolved(styles?.variables?.['--color-background-primary']) ?? usual.bg;
  const fg = resolved(styles?.variables?.['--color-text-primary']) ?? usual.fg;
  return pageColors({ ...usual, bg, fg });
}

/** Takes the host's colours, unless the call chose others, and its typeface. */
export function applyLook(host: McpUiHostContext, drawing: Drawing | undefined): void {
  const root = document.documentElement;
  const colors = drawing?.colors ?? hostColors(host);
  const { top = 0, right = 0, bottom = 0, left = 0 } = host.safeAreaInsets ?? {};
  root.style.colorScheme = isDark(colors.bg) ? 'dark' : 'light';
  root.style.padding = [top, right, bottom, left].map((inset) => `${inset}px`).join(' ');
  root.toggleAttribute('data-diagram', drawing?.diagram ?? false);
  document.body.style.fontFamily = host.styles?.variables?.['--font-sans'] ?? '';
  const ground = `html{background:${colors.bg};--fg:${colors.fg};--muted:${colors.muted}}`;
  sheet.textContent = stylesheet(colors) + ground + VIEW_RULES;
}
