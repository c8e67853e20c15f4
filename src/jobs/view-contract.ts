// What the server and its view, an MCP App, agree on. The view runs in a browser, so this imports only types.
import type { PageColors } from '../../render/markdown/html/colors.ts';

/** The tool by which the view has a source drawn. Hosts hide it from the model. */
export const DRAW_TOOL = 'draw_view';

/** Where a result's `_meta` holds its `Drawing`. */
export const DRAWING_KEY = 'inkpane/drawing';

/** The arguments of the render tools that the view passes on to `DRAW_TOOL`, apart from `source` and `path`. */
export const STYLE_ARGUMENTS = ['theme', 'mermaidFences', 'bg', 'fg', 'line', 'accent', 'muted'] as const;

export interface Drawing {
  /** What was drawn, since a file may have changed by the time that it is drawn at another width. */
  readonly source: string;
  /** The source is Mermaid, not markdown. */
  readonly diagram: boolean;
  /** The width that its diagrams were fitted to. */
  readonly pixels: number;
  /** One element of the class `inkpane`. */
  readonly markup: string;
  readonly title: string;
  readonly hasTopHeading: boolean;
  readonly hasDiagrams: boolean;
  /** Absent where the call chose none, and the host's are followed. */
  readonly colors?: PageColors | undefined;
}
