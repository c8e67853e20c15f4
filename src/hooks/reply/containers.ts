// The quotes and list items around a line, as CommonMark reads them.

/** A quote, or a list item whose content is indented by so many columns. */
export type Container = '>' | number;

const QUOTE = /^ {0,3}> ?/;
/** Five spaces after a marker are one space and then indented code. */
const ITEM = /^ {0,3}(?:[-+*]|\d{1,9}[.)])(?: {1,4}(?! )| |$)/;
const RULE = /^ {0,3}([-*_])(?: *\1){2,} *$/;
const TAB_STOP = 4;

/** A line without its ending, and with spaces for the tabs among its indentation and markers. */
export function spaced(line: string): string {
  return line.replace(/\r?\n$/, '').replace(/^[-+*>.)\d \t]*\t/, (start) => {
    let text = '';
    for (const character of start)
      text += character === '\t' ? ' '.repeat(TAB_STOP - (text.length % TAB_STOP)) : character;
    return text;
  });
}

export function indentOf(text: string): number {
  return text.search(/[^ ]|$/);
}

/** How many of the open containers a line stays in, and what follows their markers. */
export function continueIn(open: readonly Container[], line: string): { kept: number; rest: string } {
  let rest = line;
  for (const [kept, container] of open.entries()) {
    const marker = container === '>' ? QUOTE.exec(rest)?.[0].length : container;
    if (marker === undefined || (container !== '>' && rest.trim() && indentOf(rest) < marker)) return { kept, rest };
    rest = rest.slice(marker);
  }
  return { kept: open.length, rest };
}

/** The containers that a line opens, and what follows their markers. */
export function openIn(line: string): { opened: Container[]; rest: string } {
  const opened: Container[] = [];
  for (let rest = line; ; ) {
    const quote = QUOTE.exec(rest)?.[0];
    const marker = quote ?? ITEM.exec(rest)?.[0];
    if (marker === undefined || RULE.test(rest)) return { opened, rest };
    opened.push(quote ? '>' : marker.trimEnd() === marker ? marker.length + 1 : marker.length);
    rest = rest.slice(marker.length);
  }
}

/** What a further line needs before it, to stay in these containers. */
export function marginOf(containers: readonly Container[]): string {
  return containers.map((container) => (container === '>' ? '> ' : ' '.repeat(container))).join('');
}
