import type { Content } from '../request.ts';
import type { Bookmark } from './bookmark.ts';

export const MOST_ENTRIES = 20;

/** One thing that a pane has shown. */
export interface Entry {
  content: Content;
  /** Where the reader was on leaving it. */
  place?: Bookmark | undefined;
}

/** What a pane has shown, oldest first, and which of it is on the screen. */
export class History {
  private entries: Entry[] = [];
  private index = 0;

  get current(): Entry | undefined {
    return this.entries[this.index];
  }

  get latest(): Entry | undefined {
    return this.entries.at(-1);
  }

  /** Such as "history 2/3", or nothing while there is only one entry. */
  get note(): string {
    return this.entries.length > 1 ? `history ${this.index + 1}/${this.entries.length}` : '';
  }

  /** Goes to the end and adds content there, unless it only repeats what is there, as it does to set a width. */
  add(content: Content): void {
    const last = this.latest?.content;
    if (last?.source === content.source && last.path === content.path) this.entries.pop();
    this.entries = [...this.entries, { content }].slice(-MOST_ENTRIES);
    this.index = this.entries.length - 1;
  }

  /** Says whether there was an entry to step to. */
  step(by: 1 | -1): boolean {
    if (!this.entries[this.index + by]) return false;
    this.index += by;
    return true;
  }
}
