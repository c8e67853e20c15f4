import { textOf } from '../../../render/text/span.ts';
import { detectColorMode } from '../../api/color-mode.ts';
import { readSource } from '../../files/read.ts';
import { type DrawnLines, drawLines, type View } from '../../jobs/lines.ts';
import { messageOf } from '../../runtime/caught.ts';
import { queue } from '../../runtime/queue.ts';
import type { Content, Shown } from '../request.ts';
import { Display } from './display.ts';
import { copySource, openPage } from './export.ts';
import { followFile, type Stop } from './follow.ts';
import type { Problem } from './frame.ts';
import { History } from './history.ts';
import type { Key } from './keys.ts';
import { Pager } from './pager.ts';
import { Terminal } from './terminal.ts';

type Task = 'redraw' | 'reload' | 'highlight';

const VIEW_NOTES: Readonly<Record<View, string>> = { fitted: '', natural: 'natural size', source: 'source' };

function isSameDocument(a: Content | undefined, b: Content): boolean {
  return a?.source === b.source || (a?.title === b.title && b.title !== undefined);
}

const wordsOf = ({ lines }: DrawnLines): string => lines.map(textOf).join('\n');

/** A pager on the process's terminal that draws its content again whenever the content or the size changes. */
export class Viewer {
  private readonly mode = detectColorMode(process.env, true);
  private readonly terminal: Terminal;
  private readonly display: Display;
  private readonly onClose: () => void;
  private readonly history = new History();
  private view: View = 'fitted';
  /** Stands in the status line until the next key. */
  private notice: string | undefined;
  /** Why the latest content is out of date. */
  private stale: string | undefined;
  /** Why the last thing that the reader asked for was not done. It is shown until the next key. */
  private failure: string | undefined;
  /** The languages whose grammars are loaded, or are about to be. */
  private readonly grammars = new Set(['']);
  private stopFollowing: Stop | undefined;
  private readonly inTurn = queue();
  private readonly waiting = new Set<Task>();
  private closed = false;

  constructor(onClose: () => void) {
    this.onClose = onClose;
    this.terminal = new Terminal({
      keys: (keys) => this.receive(keys),
      disturbed: () => this.request('redraw'),
      background: (color) => {
        this.display.adoptBackground(color);
        this.paint();
      },
    });
    this.display = new Display(this.terminal, this.mode);
  }

  /** Resolves once the content is on the screen, whatever the reader had there. */
  show(given: Content): Promise<Shown> {
    return this.inTurn(async () => {
      const { display, history } = this;
      const before = history.current;
      // A width that was asked for holds for later content too, as the pane's own does.
      const content = { ...given, width: given.width ?? history.latest?.content.width };
      const drawing = await this.draw(content, 'fitted');
      if (before) before.place = display.pager.place;
      history.add(content);
      this.view = 'fitted';
      this.stale = this.failure = this.notice = display.help = undefined;
      // Another file starts afresh, even where it repeats a passage of the last.
      if (content.path !== before?.content.path) display.pager = new Pager();
      this.present(drawing, isSameDocument(before?.content, content));
      this.stopFollowing?.();
      const followed = content.watch && !this.closed ? content.path : undefined;
      this.stopFollowing = followed === undefined ? undefined : followFile(followed, () => this.request('reload'));
      return { ...this.terminal.size, diagnostics: drawing.diagnostics };
    });
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.stopFollowing?.();
    this.terminal.close();
    this.onClose();
  }

  /** Does work after all that came before it. A failure is shown, and the viewer lives. */
  private attempt(work: () => Promise<void>): void {
    void this.inTurn(() => (this.closed ? Promise.resolve() : work().catch((error) => this.fail(error))));
  }

  private fail(error: unknown): void {
    this.failure = messageOf(error);
    this.notice = undefined;
    this.present(this.display.drawing);
  }

  /** A burst of resizes or saves costs one drawing beyond the one in hand. */
  private request(task: Task): void {
    if (this.waiting.has(task)) return;
    this.waiting.add(task);
    this.attempt(() => {
      this.waiting.delete(task);
      return task === 'reload' ? this.reload() : this.redraw(task === 'highlight');
    });
  }

  /** A file is one entry of the history, however often it is saved. */
  private async reload(): Promise<void> {
    const entry = this.history.latest;
    if (!entry?.content.watch || entry.content.path === undefined) return;
    try {
      const source = await readSource(entry.content.path);
      if (source === entry.content.source && this.stale === undefined) return;
      entry.content = { ...entry.content, source };
      this.stale = undefined;
    } catch (error) {
      this.stale = messageOf(error);
    }
    if (entry === this.history.current) await this.redraw();
  }

  /** Code in a new language is drawn plain at first, since its grammar takes longer to load than all the rest. */
  private draw(content: Content, view: View): Promise<DrawnLines> {
    const color = this.mode !== 'none';
    const highlights = (languages: ReadonlySet<string>): boolean => {
      const missing = [...languages].filter((language) => !this.grammars.has(language));
      if (missing.length === 0) return true;
      // A timer lets the caller's reply go out first.
      setTimeout(() => {
        for (const language of missing) this.grammars.add(language);
        this.request('highlight');
      });
      return false;
    };
    // tmux drops hyperlinks unless it has been set up for them, so inside it a link shows its address.
    const hyperlinks = color && !process.env.TMUX;
    return drawLines(content, this.display.room(content), { view, color, hyperlinks, highlights });
  }

  /** With `onlyForColor`, a drawing that fails leaves the plain one on the screen. */
  private async redraw(onlyForColor = false): Promise<void> {
    const content = this.history.current?.content;
    const drawing = content && (await this.draw(content, this.view));
    if (drawing && !(onlyForColor && drawing.refused)) this.present(drawing);
  }

  private get watching(): boolean {
    return this.history.current === this.history.latest && this.history.current?.content.watch === true;
  }

  /** Whoever edits a watched file wants its warnings too. Otherwise they are the caller's business. */
  private present(drawing: DrawnLines, sameDocument = true): void {
    const matters = ({ severity }: Problem): boolean =>
      severity === 'error' || (severity === 'warning' && this.watching);
    const failures = [this.failure, this.watching ? this.stale : undefined].flatMap((message): Problem[] =>
      message === undefined ? [] : [{ severity: 'error', message }],
    );
    this.display.load(drawing, [...failures, ...drawing.diagnostics.filter(matters)], sameDocument);
    this.paint();
  }

  private paint(): void {
    const content = this.history.current?.content;
    if (!content || this.closed) return;
    const notes = [this.history.note, VIEW_NOTES[this.view], this.watching ? 'watching' : ''];
    this.display.paint({ title: content.title ?? 'inkpane', notes, notice: this.notice });
  }

  private receive(keys: readonly Key[]): void {
    // Until its pane is set up, a viewer under synchronize-panes gets what is typed to the agent.
    if (!this.history.current) {
      if (keys.includes('ctrl-c')) this.close();
      return;
    }
    this.attempt(async () => {
      const failed = this.failure !== undefined;
      this.failure = this.notice = undefined;
      if (failed) this.present(this.display.drawing);
      for (const key of keys) if (!this.closed) await this.press(key);
      this.paint();
    });
  }

  private async press(key: Key): Promise<void> {
    const { display, terminal } = this;
    const pager = display.help ?? display.pager;
    if (key === 'ctrl-z') terminal.suspend();
    else if (key === 'ctrl-l') terminal.forget();
    else if (pager.prompt) pager.press(key);
    else if (display.help && ['?', 'q', 'escape'].includes(key)) display.help = undefined;
    else {
      const command = this.commands.get(key);
      // A key that is read in the list works at once.
      if (command) display.help = undefined;
      await (command ? command() : pager.press(key));
    }
  }

  private readonly commands = new Map<Key, () => void | Promise<void>>([
    ['q', () => this.close()],
    ['Q', () => this.close()],
    ['ctrl-c', () => this.close()],
    ['?', () => this.display.openHelp()],
    ['[', () => this.step(-1)],
    [']', () => this.step(1)],
    ['s', () => this.toggle('source')],
    ['z', () => this.toggle('natural')],
    ['y', () => this.report('Copying', (content) => copySource(content, this.terminal))],
    ['o', () => this.report('Opening', openPage)],
  ]);

  private async step(by: 1 | -1): Promise<void> {
    const { history, display } = this;
    if (history.current) history.current.place = display.pager.place;
    const entry = history.step(by) ? history.current : undefined;
    if (!entry) {
      this.notice = by < 0 ? 'Nothing earlier' : 'Nothing later';
      return;
    }
    const drawing = await this.draw(entry.content, this.view);
    display.pager.place = entry.place;
    this.present(drawing);
  }

  private async toggle(view: View): Promise<void> {
    const { display } = this;
    const content = this.history.current?.content;
    if (!content) return;
    const next = this.view === view ? 'fitted' : view;
    const drawing = await this.draw(content, next);
    if (next === 'natural' && wordsOf(drawing) === wordsOf(display.drawing)) {
      this.notice = 'No diagram here was changed to fit';
      return;
    }
    this.view = next;
    const { place } = display.pager;
    this.present(drawing);
    // The place is kept as it was before, so that turning back returns to it exactly.
    display.pager.place = place;
  }

  /** Does not wait, so that keys and updates go on while a browser starts. */
  private report(doing: string, work: (content: Content) => Promise<string>): void {
    const content = this.history.current?.content;
    if (!content) return;
    this.notice = doing;
    const tell = async (notice: string): Promise<void> => {
      this.notice = notice;
      this.paint();
    };
    work(content).then(
      (notice) => this.attempt(() => tell(notice)),
      (error) => this.attempt(() => Promise.reject(error)),
    );
  }
}
