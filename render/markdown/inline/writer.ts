import { sanitizeInline } from '../../text/sanitize.ts';
import { type Line, type Span, type Style, span, trimEnd } from '../../text/span.ts';

/** Gathers inline text into lines, under the styles that are open. */
export class LineWriter {
  private readonly lines: Span[][] = [[]];
  private readonly open: { readonly name: string; readonly style: Style }[] = [];
  private afterSpace = true;

  get style(): Style | undefined {
    return this.open.at(-1)?.style;
  }

  push(name: string, style: Style): void {
    this.open.push({ name, style: { ...this.style, ...style } });
  }

  /** Closes the innermost style of that name. HTML may close out of order, so a few are searched. */
  pop(name: string): void {
    const depth = this.open
      .slice(-8)
      .reverse()
      .findIndex((one) => one.name === name);
    if (depth >= 0) this.open.length -= depth + 1;
  }

  /** Writes text as it is, spaces and all. */
  write(text: string, style?: Style): void {
    const safe = sanitizeInline(text);
    if (!safe) return;
    this.lines.at(-1)?.push(span(safe, style ? { ...this.style, ...style } : this.style));
    this.afterSpace = safe.endsWith(' ');
  }

  /** Writes prose, which neither starts a line with a space nor doubles one. */
  writeProse(text: string, style?: Style): void {
    this.write(this.afterSpace ? text.replace(/^ +/, '') : text, style);
  }

  /** The line being written. What is on it may still be rewritten. */
  get line(): Span[] {
    return this.lines.at(-1) ?? [];
  }

  get atLineStart(): boolean {
    return this.lines.at(-1)?.length === 0;
  }

  breakLine(): void {
    this.lines.push([]);
    this.afterSpace = true;
  }

  finish(): Line[] {
    const lines = this.lines.map(trimEnd);
    return lines.slice(0, lines.findLastIndex((line) => line.length > 0) + 1);
  }
}
