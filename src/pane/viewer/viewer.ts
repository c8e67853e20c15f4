import { diagnosticTally } from '../../../render/diagnostics/format.ts';
import { MAX_WIDTH } from '../../../render/diagnostics/limits.ts';
import { sanitizeInline } from '../../../render/text/sanitize.ts';
import { type Screen, screenOf } from '../../../render/text/screen.ts';
import type { Line } from '../../../render/text/span.ts';
import { DEFAULT_PALETTE } from '../../../render/theme/palette.ts';
import { detectColorMode } from '../../api/color-mode.ts';
import { readSource } from '../../files/read.ts';
import { messageOf } from '../../runtime/caught.ts';
import { queue } from '../../runtime/queue.ts';
import type { Content, Shown } from '../request.ts';
import { followFile, type Stop } from './follow.ts';
import { bodyLines, type Problem, problemLines } from './frame.ts';
import type { Key } from './keys.ts';
import { drawPage, type Page } from './page.ts';
import { Pager } from './pager.ts';
import { encodeRow } from './repaint.ts';
import { statusLine } from './status.ts';
import { Terminal } from './terminal.ts';

const BLANK: Page = { lines: [], palette: DEFAULT_PALETTE, diagnostics: [] };
const LONGEST_TITLE = 300;

function isSameDocument(a: Content | undefined, b: Content): boolean {
  return a?.source === b.source || (a?.title === b.title && b.title !== undefined);
}

/** A pager on the process's terminal that draws its content again whenever the content or the size changes. */
export class Viewer {
  private pager = new Pager();
  private readonly mode = detectColorMode(process.env, true);
  private readonly terminal: Terminal;
  private readonly onClose: () => void;
  private content: Content | undefined;
  private page = BLANK;
  private screen: Screen = screenOf(1);
  private footer: readonly Line[] = [];
  /** Why the content on the screen is out of date. */
  private failure: string | undefined;
  private stopFollowing: Stop | undefined;
  private readonly inTurn = queue();
  private readonly waiting = new Set<'redraw' | 'reload'>();
  private closed = false;

  constructor(onClose: () => void) {
    this.onClose = onClose;
    this.terminal = new Terminal({ keys: (keys) => this.press(keys), disturbed: () => this.request('redraw') });
  }

  /** Resolves once the content is on the screen. */
  show(content: Content): Promise<Shown> {
    return this.inTurn(async () => {
      this.failure = undefined;
      const shown = await this.draw(content);
      this.stopFollowing?.();
      const followed = content.watch && !this.closed ? content.path : undefined;
      this.stopFollowing = followed === undefined ? undefined : followFile(followed, () => this.request('reload'));
      return shown;
    });
  }

  close(): void {
    this.closed = true;
    this.stopFollowing?.();
    this.terminal.close();
    this.onClose();
  }

  /** A burst of resizes or saves costs one drawing beyond the one in hand. A failure is shown and the viewer lives. */
  private request(task: 'redraw' | 'reload'): void {
    if (this.waiting.has(task)) return;
    this.waiting.add(task);
    void this.inTurn(async () => {
      this.waiting.delete(task);
      if (!this.content) return;
      try {
        await (task === 'reload' ? this.reload(this.content) : this.draw(this.content));
      } catch (error) {
        this.failure = messageOf(error);
        this.arrange(true);
      }
    });
  }

  private async reload(content: Content): Promise<void> {
    if (!content.watch || content.path === undefined) return;
    const source = await readSource(content.path);
    if (source === content.source && this.failure === undefined) return;
    this.failure = undefined;
    await this.draw({ ...content, source });
  }

  private async draw(content: Content): Promise<Shown> {
    const { width, height } = this.terminal.size;
    const screen = screenOf(Math.min(width, MAX_WIDTH), content);
    const color = this.mode !== 'none';
    // tmux drops hyperlinks unless it has been set up for them, so inside it a link shows its address.
    const page = await drawPage(content, screen, { color, hyperlinks: color && !process.env.TMUX });
    const same = isSameDocument(this.content, content);
    // Another file starts afresh, even where it repeats a passage of the last.
    if (content.path !== this.content?.path) this.pager = new Pager();
    this.content = content;
    this.screen = screen;
    this.page = page;
    this.arrange(same);
    return { width, height, diagnostics: page.diagnostics };
  }

  /** Whoever edits a watched file wants its warnings too. Otherwise they are the caller's business. */
  private problems(): Problem[] {
    const matters = ({ severity }: Problem): boolean =>
      severity === 'error' || (severity === 'warning' && this.content?.watch === true);
    const failures: Problem[] = this.failure === undefined ? [] : [{ severity: 'error', message: this.failure }];
    return [...failures, ...this.page.diagnostics.filter(matters)];
  }

  private arrange(sameDocument: boolean): void {
    const { height } = this.terminal.size;
    this.footer = problemLines(this.problems(), Math.floor(height / 3), this.screen);
    this.pager.load(this.page.lines, height - 1 - this.footer.length, sameDocument);
    this.paint();
  }

  private paint(): void {
    const { content, pager, screen, page } = this;
    if (!content || this.closed) return;
    const title = sanitizeInline(content.title?.slice(0, LONGEST_TITLE) ?? 'inkpane');
    const notes = [diagnosticTally(this.problems()), content.watch ? 'watching' : ''];
    const lines = [...bodyLines(pager), ...this.footer, statusLine(pager, { title, notes }, screen)];
    this.terminal.paint(
      lines.map((line) => encodeRow(line, screen, this.mode, page.palette)),
      title,
    );
  }

  private press(keys: readonly Key[]): void {
    for (const key of keys) {
      if (this.closed) return;
      // Until its pane is set up, a viewer under synchronize-panes gets what is typed to the agent.
      if (!this.content && key !== 'ctrl-c') continue;
      if (!this.pager.prompt && (key === 'q' || key === 'Q' || key === 'ctrl-c')) this.close();
      else if (key === 'ctrl-z') this.terminal.suspend();
      else if (key === 'ctrl-l') this.terminal.forget();
      else this.pager.press(key);
    }
    this.paint();
  }
}
