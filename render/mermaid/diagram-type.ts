import type { Position } from '../diagnostic.ts';
import type { Screen } from '../text/screen.ts';
import type { Line } from '../text/span.ts';
import type { Report } from './codes.ts';
import type { Patience } from './layout/untangle.ts';
import type { Sheet } from './paint/svg/sheet.ts';
import type { Label } from './source/label.ts';
import type { DiagramSource } from './source/read.ts';
import type { Respelling } from './source/respelling.ts';

/** Gaps asked for by the caller, in cells. Where one is absent, the type takes its own compact default. */
export interface Paddings {
  readonly paddingX?: number | undefined;
  readonly paddingY?: number | undefined;
  readonly boxBorderPadding?: number | undefined;
}

export interface TextContext extends Screen, Paddings {
  /** For advice about the fit, which belongs at `header`. */
  readonly report: Report;
  readonly header: Position;
  readonly patience: Patience;
}

/** No line is wider than the context's width. */
export interface TextDrawing {
  readonly lines: readonly Line[];
  readonly form: 'drawing' | 'outline';
}

/** Markup that lies between (0, 0) and (width, height). The title, padding and background are added around it. */
export interface SvgDrawing {
  readonly markup: string;
  readonly width: number;
  readonly height: number;
}

export interface Titled {
  /** Takes the place of a title in the front matter. */
  readonly title?: Label | undefined;
}

export interface DiagramType<Model extends Titled = Titled> {
  /** As people call it: "sequence diagram". */
  readonly name: string;
  /** The words that open such a diagram, the usual one first. */
  readonly keywords: readonly string[];
  /** Reports each statement that it does not understand, and throws only past a limit. */
  parse(source: DiagramSource, report: Report): Model;
  /** Rewrites to try on the statements that `parse` did not understand. */
  respellings?(): readonly Respelling[];
  toText(model: Model, context: TextContext): TextDrawing;
  toSvg(model: Model, sheet: Sheet): SvgDrawing;
}
