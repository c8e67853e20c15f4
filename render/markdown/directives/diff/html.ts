import type { Line } from '../../../text/span.ts';
import { restyle, span } from '../../../text/span.ts';
import type { HtmlContext } from '../../html/context.ts';
import { type Html, html, part } from '../../html/markup.ts';
import { highlightHunk } from './highlight.ts';
import { type Diff, type DiffFile, type DiffLine, namingLine, numberDigits, SIGNS } from './model.ts';

const TAGS = { added: 'ins', removed: 'del', context: 'span', note: 'span' } as const;

function codeHtml({ text, changed }: DiffLine, highlighted: Line | undefined, { spans }: HtmlContext): Html[] {
  const code = restyle(highlighted ?? [span(text)], changed, (style) => ({ ...style, marked: true }));
  return code.map((piece) => (piece.style?.marked ? html`<mark>${spans([piece])}</mark>` : spans([piece])));
}

/** The numbers are attributes that the style sheet shows, so that they are not copied with the code. */
function lineHtml(line: DiffLine, code: readonly Html[], digits: number): Html {
  const numbers = [line.oldNumber, line.newNumber].map((number) => String(number ?? '').padStart(digits)).join(' ');
  const gutter = digits > 0 && html`<span class="ip-numbers" data-numbers="${numbers}"></span>`;
  const tag = TAGS[line.kind];
  return html`<${tag} class="ip-line${line.kind === 'note' && ' ip-hunk'}">${gutter}<span class="ip-sign">${SIGNS[line.kind]}</span><span>${code}\n</span></${tag}>`;
}

function headerHtml(text: string, kind: 'ip-hunk' | 'ip-file'): Html {
  return html`<span class="ip-line ip-diff-header ${kind}"><span>${text}\n</span></span>`;
}

function fileHtml(file: DiffFile, digits: number, context: HtmlContext): Html[] {
  const name = namingLine(file);
  const hunks = file.hunks.flatMap((hunk) => {
    const highlighted = highlightHunk(hunk, file.language, context.highlight);
    const lines = hunk.lines.map((line) => lineHtml(line, codeHtml(line, highlighted.get(line), context), digits));
    return hunk.header ? [headerHtml(hunk.header, 'ip-hunk'), ...lines] : lines;
  });
  return [...file.header.map((text) => headerHtml(text, text === name ? 'ip-file' : 'ip-hunk')), ...hunks];
}

export function diffHtml(diff: Diff, context: HtmlContext): Html {
  const caption = part('figcaption', '', part('span', 'ip-file', diff.title));
  const digits = numberDigits(diff);
  const files = diff.files.map((file) => html`<code>${fileHtml(file, digits, context)}</code>`);
  return html`<figure class="ip-code ip-diff">${caption}<pre>${files}</pre></figure>`;
}
