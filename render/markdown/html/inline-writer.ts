import type { Passage } from './context.ts';
import { type Html, html } from './markup.ts';

interface Element {
  /** What closes it: the name of a tag, as the author wrote it. */
  readonly name: string;
  readonly opener: Html;
  readonly closer: Html;
}

/** Open elements are written again in each passage, so their number and length are bounded to keep the output linear. */
const MOST_OPEN = 12;
const LONGEST_REOPENED = 300;

/** Gathers inline markup into passages. However an author's tags are nested, each passage comes out balanced. */
export class InlineWriter {
  private readonly passages: Passage[] = [];
  private open: Element[] = [];
  /** How many of the open elements have been begun in the markup. An element begins with its first content. */
  private begun = 0;
  private markup = '';
  private text = '';
  /** Line breaks that wait for something to follow them. */
  private breaks = 0;
  private level: number | undefined;

  get isBlank(): boolean {
    return this.markup === '';
  }

  push(name: string, tag: string, attributes?: Html): void {
    if (this.open.length >= MOST_OPEN) return;
    this.open.push({ name, opener: html`<${tag}${attributes}>`, closer: html`</${tag}>` });
  }

  /** Closes the innermost element of that name, and those inside it. */
  pop(name: string): void {
    const at = this.open.findLastIndex((element) => element.name === name);
    if (at < 0) return;
    this.endFrom(at);
    this.open.length = at;
  }

  /** `text` is what the markup reads as. */
  write({ markup }: Html, text: string): void {
    if (markup.trim()) {
      this.markup += '<br>'.repeat(this.breaks);
      this.breaks = 0;
      for (const { opener } of this.open.slice(this.begun)) this.markup += opener.markup;
      this.begun = this.open.length;
    } else if (this.isBlank) return;
    this.markup += markup;
    this.text += text;
  }

  /** Authors stack breaks to make room, which a page has already. So at most one empty line is kept, and none at an end. */
  breakLine(): void {
    if (this.isBlank) return;
    this.breaks = Math.min(2, this.breaks + 1);
    this.text += ' ';
  }

  /** Starts another passage, which is a heading if `level` is given. */
  part(level?: number): void {
    this.endFrom(0);
    if (!this.isBlank) this.passages.push({ markup: this.markup.trimEnd(), text: this.text.trim(), level: this.level });
    this.open = this.open.filter(({ opener }) => opener.markup.length <= LONGEST_REOPENED);
    this.markup = '';
    this.text = '';
    this.breaks = 0;
    this.level = level;
  }

  finish(): Passage[] {
    this.part();
    return this.passages;
  }

  private endFrom(at: number): void {
    for (const { closer } of this.open.slice(at, this.begun).reverse()) this.markup += closer.markup;
    this.begun = Math.min(this.begun, at);
  }
}
