import { constants } from 'node:os';
import type { Hex } from '../../../render/theme/color.ts';
import { BACKGROUND, type Key, keyDecoder } from './keys.ts';
import { repaint } from './repaint.ts';

/** Saves the title, takes the alternate screen, hides the cursor, and keeps a full row from wrapping. */
const ENTER = '\u001b[22;2t\u001b[?1049h\u001b[?25l\u001b[?7l';
const LEAVE = '\u001b[0m\u001b[?7h\u001b[?25h\u001b[?1049l\u001b[23;2t';
const MOUSE_ON = '\u001b[?1000h\u001b[?1006h';
const MOUSE_OFF = '\u001b[?1006l\u001b[?1000l';
/** A terminal that does not know the question says nothing, and so does tmux 3.3 unless a style gives it the answer. */
const ASK_BACKGROUND = '\u001b]11;?\u001b\\';
const FATAL_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const;

interface TerminalEvents {
  keys(keys: Key[]): void;
  /** The size may have changed, and what was on the screen cannot be relied on. */
  disturbed(): void;
  background(color: Hex): void;
}

/** The process's own terminal, taken over until `close` or the end of the process, whatever ends it. */
export class Terminal {
  private rows: readonly string[] = [];
  private title = '';
  private entered = false;
  private readonly listeners: [NodeJS.EventEmitter, string, (data: string) => void][];

  constructor(events: TerminalEvents) {
    const { stdin, stdout } = process;
    const decode = keyDecoder();
    const exitBy = (signal: (typeof FATAL_SIGNALS)[number]) => (): never =>
      process.exit(128 + constants.signals[signal]);
    const disturbed = (): void => {
      this.forget();
      events.disturbed();
    };
    const receive = (chunk: string): void => {
      const input = decode(chunk);
      const keys = input.filter((key) => !key.startsWith(BACKGROUND));
      const background = input.find((key) => key.startsWith(BACKGROUND));
      if (background) events.background(`#${background.slice(BACKGROUND.length)}`);
      if (keys.length > 0) events.keys(keys);
    };
    const resume = (): void => {
      this.enter();
      disturbed();
    };
    this.listeners = [
      [process, 'exit', () => this.leave()],
      [process, 'SIGCONT', resume],
      [stdout, 'resize', disturbed],
      [stdout, 'error', exitBy('SIGHUP')],
    ];
    for (const signal of FATAL_SIGNALS) this.listeners.push([process, signal, exitBy(signal)]);
    if (stdin.isTTY) {
      stdin.setEncoding('utf8');
      this.listeners.push([stdin, 'data', receive]);
      this.listeners.push([stdin, 'end', exitBy('SIGHUP')], [stdin, 'error', exitBy('SIGHUP')]);
    }
    for (const [emitter, event, listener] of this.listeners) emitter.on(event, listener);
    this.enter();
  }

  get size(): { width: number; height: number } {
    return { width: process.stdout.columns || 80, height: process.stdout.rows || 24 };
  }

  /** `title` must be sanitized. */
  paint(rows: readonly string[], title: string): void {
    const output = (title === this.title ? '' : `\u001b]2;${title}\u001b\\`) + repaint(this.rows, rows);
    this.rows = rows;
    this.title = title;
    if (output) process.stdout.write(output);
  }

  /** Asks the terminal to put text on the clipboard, by OSC 52. */
  copy(text: string): void {
    process.stdout.write(`\u001b]52;c;${Buffer.from(text).toString('base64')}\u0007`);
  }

  /** Makes the next paint a whole one. */
  forget(): void {
    this.rows = [];
    this.title = '';
  }

  suspend(): void {
    this.leave();
    // The whole job stops, as it would have if the terminal had seen the key.
    process.kill(0, 'SIGTSTP');
    // Where no shell controls the job the signal is ignored, and no SIGCONT follows.
    process.emit('SIGCONT');
  }

  close(): void {
    this.leave();
    for (const [emitter, event, listener] of this.listeners) emitter.off(event, listener);
    if (process.stdin.isTTY) process.stdin.pause();
  }

  private enter(): void {
    if (process.stdin.isTTY) process.stdin.setRawMode(true);
    if (!this.entered) process.stdout.write(process.stdin.isTTY ? ENTER + MOUSE_ON + ASK_BACKGROUND : ENTER);
    this.entered = true;
  }

  private leave(): void {
    if (!this.entered) return;
    this.entered = false;
    process.stdout.write(MOUSE_OFF + LEAVE);
    if (process.stdin.isTTY) process.stdin.setRawMode(false);
  }
}
