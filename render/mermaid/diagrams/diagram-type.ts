import type { SvgDrawing, TextContext, TextDrawing } from '../paint/drawing.ts';
import type { Sheet } from '../paint/svg/sheet.ts';
import type { Report } from '../source/codes.ts';
import type { FullWidthRules } from '../source/full-width.ts';
import type { Titled } from '../source/label.ts';
import type { DiagramSource } from '../source/read.ts';
import type { RewriteRule } from '../source/rewrite-rule.ts';

export interface DiagramType<Model extends Titled = Titled> {
  /** As people call it: "sequence diagram". */
  readonly name: string;
  /** The words that open such a diagram, the usual one first. */
  readonly keywords: readonly string[];
  /** Reports each statement that it does not understand, and throws only past a limit. */
  parse(source: DiagramSource, report: Report): Model;
  /** Rewrites to try on the statements that `parse` did not understand. */
  rewriteRules?(): readonly RewriteRule[];
  /** Where full-width punctuation stands for syntax. Without it, that is looked for only in unread statements. */
  readonly fullWidth?: FullWidthRules;
  toText(model: Model, context: TextContext): TextDrawing;
  toSvg(model: Model, sheet: Sheet): SvgDrawing;
}
