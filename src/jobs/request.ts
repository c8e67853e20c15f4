// What the server and the CLI ask of the core. All of it is plain data, so that it can cross to a worker thread.
import type { Diagnostic } from '../../render/diagnostics/diagnostic.ts';
import type { Paddings } from '../../render/mermaid/paint/drawing.ts';
import type { ColorMode } from '../../render/text/encode.ts';
import type { ScreenOptions } from '../../render/text/screen.ts';
import type { Kind } from '../api/kind.ts';

export interface Input {
  readonly source: string;
  /** The file that the source came from, if any. */
  readonly path?: string | undefined;
  /** Told from the path and the source, where it is absent. */
  readonly kind?: Kind | undefined;
}

export interface TextRequest extends Input, ScreenOptions, Paddings {
  readonly width: number;
  /** What prose and bars keep to, where that is less than `width`. */
  readonly textWidth?: number | undefined;
  readonly colorMode?: ColorMode | undefined;
  /** False spells each link's address out, where colour would otherwise make the link followable. */
  readonly hyperlinks?: boolean | undefined;
  /** A built-in theme's name, or one of Shiki's. */
  readonly theme?: string | undefined;
  readonly mermaidFences?: boolean | undefined;
}

export interface Rendered {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}
