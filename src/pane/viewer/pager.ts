import type { Screen } from '../../../render/text/screen.ts';
import { type Line, textOf, trimEnd, widest } from '../../../render/text/span.ts';
import { cells, graphemes } from '../../../render/text/width.ts';
import { type Bookmark, bookmarkAt, findBookmark } from './bookmark.ts';
import { isCharacter, type Key } from './keys.ts';
import { findMatches, type Match } from './search.ts';

interface Search {
  readonly query: string;
  readonly matches: readonly Match[];
  readonly current: number;
}

/** Rows to move by, given the height of the view. */
type Motion = (height: number) => number;

const WHEEL_ROWS = 3;
const LONGEST_QUERY = 200;
/** A page keeps one row of the last, for the eye to hold on to. */
const page: Motion = (height) => Math.max(1, height - 1);
const halfPage: Motion = (height) => Math.max(1, height >> 1);

const MOTIONS: readonly (readonly [down: Key[], up: Key[], Motion])[] = [
  [['j', 'down', 'enter', 'ctrl-e', 'ctrl-n'], ['k', 'up', 'ctrl-y', 'ctrl-p'], () => 1],
  [['wheel-down'], ['wheel-up'], () => WHEEL_ROWS],
  [['d', 'ctrl-d'], ['u', 'ctrl-u'], halfPage],
  [[' ', 'f', 'page-down', 'ctrl-f'], ['b', 'page-up', 'ctrl-b'], page],
  [['G', 'end', '>'], ['g', 'home', '<'], () => Number.POSITIVE_INFINITY],
];

/** Which way each key pans. */
const PANS: Readonly<Record<Key, number>> = { h: -1, left: -1, 'wheel-left': -1, l: 1, right: 1, 'wheel-right': 1 };
const PAN_COLUMNS = 8;

/** The room that a drawing is seen through. */
export interface Viewport extends Pick<Screen, 'width' | 'measure'> {
  readonly height: number;
}

const NO_SEARCH: Search = { query: '', matches: [], current: 0 };

/** Which part of a drawing is in view, and what is being searched for. It knows nothing of terminals. */
export class Pager {
  lines: readonly Line[] = [];
  top = 0;
  left = 0;
  height = 1;
  width = 1;
  /** The width of the whole drawing. */
  extent = 0;
  search = NO_SEARCH;
  /** While a query is being typed: what Escape goes back to. */
  prompt: { readonly top: number; readonly search: Search } | undefined;
  private rows: readonly string[] = [];
  private measure = cells;
  /** Kept until the reader moves, so that one resize after another does not creep. */
  private bookmark: Bookmark | undefined;

  /** Where the reader is, or nothing at the top. One that is set takes effect with the next drawing. */
  get place(): Bookmark | undefined {
    return this.bookmark ?? (this.top > 0 ? bookmarkAt(this.rows, this.top) : undefined);
  }

  set place(place: Bookmark | undefined) {
    this.bookmark = place;
    if (!place) this.top = 0;
  }

  /** Shows a new drawing. The place is kept in the same document, and in another that has the same words there. */
  load(lines: readonly Line[], { width, height, measure }: Viewport, sameDocument: boolean): void {
    const bookmark = this.place;
    this.lines = lines;
    this.rows = lines.map(textOf);
    this.height = height;
    this.width = width;
    this.measure = measure;
    this.extent = widest(lines.map(trimEnd), measure);
    this.panTo(this.left);
    const place = bookmark && findBookmark(this.rows, bookmark);
    this.scrollTo(place && (place.sure || sameDocument) ? place.row : 0);
    // A file caught half written is too short to hold the place, which the next drawing can then return to.
    const cutShort = sameDocument && place && place.row >= lines.length - height;
    if (place?.sure || cutShort) this.bookmark = bookmark;
    const { query, matches, current } = this.search;
    this.search = this.find(query, this.top);
    if (this.search.matches.length === matches.length) this.search = { ...this.search, current };
  }

  press(key: Key): void {
    if (this.prompt && !key.startsWith('wheel')) this.type(key, this.prompt);
    else if (key === '/') this.openPrompt();
    else if (key === 'n' || key === 'N') this.step(key === 'n' ? 1 : -1);
    else if (key === 'escape') this.search = NO_SEARCH;
    else if (Object.hasOwn(PANS, key)) this.panTo(this.left + (PANS[key] ?? 0) * PAN_COLUMNS);
    else this.move(key);
  }

  private scrollTo(row: number): void {
    this.top = Math.max(0, Math.min(row, this.lines.length - this.height));
    this.bookmark = undefined;
  }

  private panTo(column: number): void {
    this.left = Math.max(0, Math.min(column, this.extent - this.width));
  }

  private move(key: Key): void {
    for (const [down, up, motion] of MOTIONS) {
      if (down.includes(key)) this.scrollTo(this.top + motion(this.height));
      if (up.includes(key)) this.scrollTo(this.top - motion(this.height));
    }
  }

  private openPrompt(): void {
    this.prompt = { top: this.top, search: this.search };
    this.search = NO_SEARCH;
  }

  private type(key: Key, before: NonNullable<Pager['prompt']>): void {
    const { query } = this.search;
    const edited = editQuery(query, key);
    if (key === 'escape' || key === 'ctrl-c' || (key === 'backspace' && !query)) {
      this.prompt = undefined;
      this.search = this.find(before.search.query, before.top);
      this.scrollTo(before.top);
    } else if (key === 'enter') {
      this.prompt = undefined;
      if (!query) this.select(this.find(before.search.query, this.top + 1));
    } else if (edited !== query) {
      this.scrollTo(before.top);
      this.select(this.find(edited, before.top));
    }
  }

  /** The current match is the first from row `from`, going round the end. */
  private find(query: string, from: number): Search {
    const matches = findMatches(this.rows, query);
    return { query, matches, current: Math.max(0, firstFrom(matches, from)) };
  }

  private inView(match: Match): boolean {
    return match.every(({ row }) => row >= this.top && row < this.top + this.height);
  }

  private select(search: Search): void {
    this.search = search;
    const match = search.matches[search.current];
    // A third of the way down, a match has some of what leads up to it.
    if (match && !this.inView(match)) this.scrollTo(match[0].row - Math.floor(this.height / 3));
    if (match) this.panToShow(match);
  }

  private panToShow([{ row, start, end }]: Match): void {
    const columnOf = (offset: number): number => this.measure(this.rows[row]?.slice(0, offset) ?? '');
    const [from, to] = [columnOf(start), columnOf(end)];
    if (from < this.left || to > this.left + this.width) this.panTo((from + to - this.width) >> 1);
  }

  /** A reader who has scrolled away from the current match goes on from what is in view. */
  private step(by: 1 | -1): void {
    const { matches, current } = this.search;
    const match = matches[current];
    if (!match) return;
    const ahead = firstFrom(matches, by > 0 ? this.top : this.top + this.height);
    const next = this.inView(match) ? current + by : Math.max(0, ahead) + Math.min(0, by);
    this.select({ ...this.search, current: (next + matches.length) % matches.length });
  }
}

function firstFrom(matches: readonly Match[], from: number): number {
  return matches.findIndex(([{ row }]) => row >= from);
}

function editQuery(query: string, key: Key): string {
  if (key === 'backspace') return graphemes(query).slice(0, -1).join('');
  if (key === 'ctrl-u') return '';
  if (key === 'ctrl-w') return query.replace(/\S*\s*$/, '');
  return isCharacter(key) && query.length < LONGEST_QUERY ? query + key : query;
}
