import { drawSvg } from '../../mermaid/pipeline/draw-svg.ts';
import type { PageColors } from './colors.ts';
import type { PictureDrawer } from './draw.ts';
import { trusted } from './markup.ts';

/** The figure around a diagram has padding of its own; this is room for strokes and for labels that run over. */
const PADDING = 4;

/** Draws diagrams in the page's variables, so that they follow it from light to dark and on to paper. */
export function pictureDrawer(colors: PageColors): PictureDrawer {
  const live = (name: keyof PageColors): string => `var(--ip-${name},${colors[name]})`;
  const options = { bg: live('bg'), fg: live('fg'), accent: live('accent'), muted: live('muted'), line: live('line') };
  return (source) => {
    const { svg, title, diagnostics } = drawSvg(source, { ...options, transparent: true, padding: PADDING });
    return { picture: trusted(svg), title, diagnostics };
  };
}
