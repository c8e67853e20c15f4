import { diagnosticTally } from '../../../render/diagnostics/format.ts';
import { MAX_WIDTH } from '../../../render/diagnostics/limits.ts';
import type { ColorMode } from '../../../render/text/encode.ts';
import { sanitizeInline } from '../../../render/text/sanitize.ts';
import { type Screen, type ScreenOptions, screenOf } from '../../../render/text/screen.ts';
import type { Line } from '../../../render/text/span.ts';
import type { Hex } from '../../../render/theme/color.ts';
import { DEFAULT_PALETTE } from '../../../render/theme/palette.ts';
import { textPalette } from '../../../render/theme/text-theme.ts';
import type { DrawnLines } from '../../jobs/lines.ts';
import { bodyLines, marginOf, type Problem, problemLines } from './frame.ts';
import { helpLines } from './help.ts';
import { Pager } from './pager.ts';
import { encodeRow } from './repaint.ts';
import { type Heading, statusLine } from './status.ts';
import type { Terminal } from './terminal.ts';

const LONGEST_TITLE = 300;
/** What a diagram reports when it could not be drawn at its natural size. */
const REFITTED = ['diagram-turned', 'diagram-keyed', 'diagram-divided', 'diagram-outlined'];

/** Lays a terminal out: a drawing or the list of keys between margins, then any problems, then the status line. */
export class Display {
  pager = new Pager();
  /** The list of keys, while it covers the drawing. */
  help: Pager | undefined;
  drawing: DrawnLines = { lines: [], palette: DEFAULT_PALETTE, diagnostics: [] };
  private screen = screenOf(1);
  private problems: readonly Problem[] = [];
  private footer: readonly Line[] = [];
  /** For a drawing that has no theme. */
  private palette = DEFAULT_PALETTE;
  private readonly terminal: Terminal;
  private readonly mode: ColorMode;

  constructor(terminal: Terminal, mode: ColorMode) {
    this.terminal = terminal;
    this.mode = mode;
  }

  /** The room that a drawing has at the terminal's present size. */
  room(options: ScreenOptions): Screen {
    this.screen = screenOf(Math.min(this.terminal.size.width, MAX_WIDTH), options);
    return this.inner();
  }

  adoptBackground(bg: Hex): void {
    this.palette = textPalette({ bg });
  }

  load(drawing: DrawnLines, problems: readonly Problem[], sameDocument: boolean): void {
    const { height } = this.terminal.size;
    this.drawing = drawing;
    this.problems = problems;
    this.footer = problemLines(problems, Math.floor(height / 3), this.screen);
    this.pager.load(drawing.lines, { ...this.inner(), height: height - 1 - this.footer.length }, sameDocument);
    if (this.help) this.openHelp();
  }

  openHelp(): void {
    const inner = this.inner();
    this.help = new Pager();
    this.help.load(helpLines(inner), { ...inner, height: this.pager.height }, false);
  }

  paint(heading: Heading): void {
    const { screen, drawing } = this;
    const pager = this.help ?? this.pager;
    const title = sanitizeInline(heading.title.slice(0, LONGEST_TITLE));
    const notes = [...heading.notes, diagnosticTally(this.problems)];
    const refitted = drawing.diagnostics.some(({ code }) => REFITTED.includes(code));
    const status = this.help ? { title, notes: [], notice: 'Esc goes back' } : { ...heading, title, notes, refitted };
    const lines = [...bodyLines(pager, screen), ...this.footer, statusLine(pager, status, screen)];
    const palette = drawing.palette === DEFAULT_PALETTE ? this.palette : drawing.palette;
    this.terminal.paint(
      lines.map((line) => encodeRow(line, screen, this.mode, palette)),
      title,
    );
  }

  private inner(): Screen {
    return { ...this.screen, width: this.screen.width - 2 * marginOf(this.screen) };
  }
}
