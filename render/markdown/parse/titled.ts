// A titled box in another tool's syntax. Each is read as a callout or a panel.
import type { StateBlock } from 'markdown-it';
import type { Block, Fold } from '../document.ts';
import { calloutTitle, calloutType } from './callout-names.ts';

export interface Titled {
  /** The type of callout. A panel has none. */
  readonly type: string | undefined;
  readonly title: string;
  readonly fold: Fold | undefined;
}

/** A name that no tool has makes a note, as it does in Obsidian and MkDocs. */
export function titled(name: string, title: string, fold: Fold | undefined): Titled {
  const type = /^(?:details|tab)$/i.test(name) ? undefined : (calloutType(name) ?? 'info');
  return { type, title: title.trim() || calloutTitle(name), fold };
}

/** `line` counts from 0. */
export function pushTitled(state: StateBlock, box: Titled, line: number, readBody: () => void): void {
  Object.assign(state.push('titled_open', '', 1), { meta: { titled: box }, map: [line, line + 1] });
  readBody();
  state.push('titled_close', '', -1);
}

/** `[!type]`, with Obsidian's `|metadata`, fold sign and title. A formatter may have escaped the brackets. */
const MARKER = /^\\?\[!([\p{L}][\p{L}\p{N}_ -]{0,40}?)(?:\|[^\]\n]*)?\\?\](?![([])([+-]?)(.*)\n?/u;

/** The callout that the blocks of a quote make, if they start as one of GitHub's alerts or Obsidian's callouts. */
export function quotedCallout([first, ...others]: readonly Block[]): { box: Titled; body: Block[] } | undefined {
  if (first?.kind !== 'paragraph' || !first.text.includes('[!')) return undefined;
  const [marker, name, sign, title = ''] = MARKER.exec(first.text) ?? [];
  if (!marker || !name) return undefined;
  const text = first.text.slice(marker.length);
  const fold = sign === '+' ? 'open' : sign ? 'closed' : undefined;
  const box = titled(name, title.replace(/^:|(?<!\S)\\$/g, ''), fold);
  return { box, body: text ? [{ ...first, text, line: first.line + 1 }, ...others] : others };
}
