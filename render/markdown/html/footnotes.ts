import { FootnoteNumbers } from '../models/footnotes.ts';
import type { HtmlContext } from './context.ts';
import { attribute, type Html, html, NOTHING, stacked } from './markup.ts';

/** Links each mark to its note, and the note back to its first mark. No heading's id has a colon, so these cannot clash. */
export class HtmlFootnotes extends FootnoteNumbers {
  private readonly marked = new Set<number>();

  mark(label: string): Html {
    const number = this.numberOf(label);
    const id = attribute('id', !this.marked.has(number) && `mark:${number}`);
    this.marked.add(number);
    return html`<sup class="ip-mark"><a href="#note:${number}"${id} aria-label="Note ${number}">${number}</a></sup>`;
  }

  draw(context: HtmlContext): Html {
    const notes = this.notes().map(({ number, blocks }) => {
      const body = context.blocks(blocks, context);
      const back = html` <a class="ip-back" href="#mark:${number}" aria-label="Back to note ${number} in the text">↑</a>`;
      return html`<li id="note:${number}">${body}${this.marked.has(number) && back}</li>`;
    });
    return notes.length > 0 ? html`<ol class="ip-notes" aria-label="Notes">${stacked(notes)}</ol>` : NOTHING;
  }
}
