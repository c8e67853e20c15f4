import { type Diagnostic, RenderError } from '../../render/diagnostics/diagnostic.ts';
import { UNGUARDED } from '../../render/diagnostics/limits.ts';
import { drawFragment, type FragmentOptions } from '../../render/markdown/html/fragment.ts';
import { loadTheme } from '../../render/theme/named.ts';
import type { DiagramColors } from '../../render/theme/themes.ts';
import { kindOf } from './kind.ts';
import type { PageRequest } from './page.ts';
import type { Drawing } from './view-contract.ts';

interface ViewRequest extends PageRequest {
  /** A colour given here replaces the theme's. */
  readonly colors: Partial<DiagramColors>;
  readonly pixels: number;
}

async function themeOf({ theme, colors }: ViewRequest): Promise<FragmentOptions['theme']> {
  if (Object.keys(colors).length === 0) return theme;
  return { ...(theme === undefined ? {} : (await loadTheme(theme)).colors), ...colors };
}

/** Draws markdown or Mermaid for the view inside a graphical host. */
export async function renderView(
  request: ViewRequest,
  guard = UNGUARDED,
): Promise<{ drawing: Drawing; diagnostics: Diagnostic[] }> {
  const { source, mermaidFences, pixels } = request;
  const diagram = (await kindOf(request)) === 'mermaid';
  const options = { theme: await themeOf(request), mermaidFences, diagram, width: pixels, guard };
  const { body, diagnostics, title, hasTopHeading, hasDiagrams, colors } = await drawFragment(source, options);
  // A document shows a diagram that cannot be drawn as its source. By itself, that is a failed call.
  const refusal = diagram && !hasDiagrams && diagnostics.find(({ severity }) => severity === 'error');
  if (refusal) throw new RenderError(refusal.code as RenderError['diagnostic']['code'], refusal.message, refusal);
  const drawing = { source, diagram, pixels, markup: body.markup, title, hasTopHeading, hasDiagrams, colors };
  return { drawing, diagnostics };
}
