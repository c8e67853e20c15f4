import { PICTURE_WIDTHS } from '../../diagnostics/limits.ts';
import { type DrawnSvg, drawSvg } from '../../mermaid/pipeline/draw-svg.ts';
import type { PageColors } from './colors.ts';
import type { PictureDrawer } from './draw.ts';
import { html, trusted } from './markup.ts';

/** The figure around a diagram has padding of its own; this is room for strokes and for labels that run over. */
const PADDING = 4;

/**
 * A picture wider than `from` would shrink past reading on a phone, so it is drawn again at `width`, and the stylesheet
 * picks one. That is kept if it comes to at most `share` of the first. A long source is slow to draw and gains little.
 */
const NARROW = { from: 480, width: 380, share: 0.8, longestSource: 2500 };

function unscaledWidth({ svg }: DrawnSvg): number {
  return Number(/viewBox="0 0 ([\d.]+)/.exec(svg)?.[1]);
}

/** Draws diagrams in the page's variables, so that they follow it from light to dark and on to paper. */
export function pictureDrawer(colors: PageColors): PictureDrawer {
  const live = (name: keyof PageColors): string => `var(--ip-${name},${colors[name]})`;
  // The ground is painted, so that a browser too old to follow the variables shows a light picture, not dark on dark.
  const options = { bg: live('bg'), fg: live('fg'), accent: live('accent'), muted: live('muted'), line: live('line') };
  return (source, room) => {
    const draw = (width: number): DrawnSvg =>
      drawSvg(source, { ...options, padding: PADDING, maxWidth: Math.max(PICTURE_WIDTHS.least, width) });
    const wide = draw(room);
    const narrow = wide.width > NARROW.from && source.length <= NARROW.longestSource ? draw(NARROW.width) : undefined;
    const better = narrow && unscaledWidth(narrow) <= unscaledWidth(wide) * NARROW.share;
    const picture = better
      ? html`${trusted(wide.svg)}<div class="ip-narrow">${trusted(narrow.svg)}</div>`
      : trusted(wide.svg);
    return { picture, title: wide.title, diagnostics: wide.diagnostics };
  };
}
