import type { Section } from './context.ts';

/** Gives headings their ids, as GitHub makes them, so that a README's links to its own sections work. */
export class Outline {
  /** The words of the first heading of the highest level. */
  title = '';
  /** The highest level that was written. */
  topLevel = Number.POSITIVE_INFINITY;
  private readonly uses = new Map<string, number>();
  /** The headings that the next one may stand under, outermost first. */
  private readonly path: { readonly written: number; readonly level: number }[] = [];

  add(written: number, text: string): Section {
    if (written < this.topLevel) [this.title, this.topLevel] = [text, written];
    while ((this.path.at(-1)?.written ?? 0) >= written) this.path.pop();
    const level = Math.min(written, (this.path.at(-1)?.level ?? 1) + 1);
    this.path.push({ written, level });
    return { id: this.idOf(text), level };
  }

  private idOf(text: string): string {
    const slug =
      text
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-') || 'section';
    let id = slug;
    for (let count = this.uses.get(slug) ?? 0; this.uses.has(id); id = `${slug}-${count}`) this.uses.set(slug, ++count);
    this.uses.set(id, 0);
    return id;
  }
}
