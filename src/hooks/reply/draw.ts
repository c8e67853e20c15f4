import type { Diagnostic } from '../../../render/diagnostics/diagnostic.ts';
import { sum } from '../../../render/numbers/sum.ts';
import { QUOTE_INDENT, REPLY_INDENT } from '../../hosts/claude/display.ts';
import { fencedPicture } from '../../hosts/fence.ts';
import { roomIn, widthWithin } from '../../hosts/width.ts';
import type { TextRequest } from '../../jobs/request.ts';
import { claudeColumns, hookColorMode, rendererWithin } from '../drawing.ts';
import { type Container, marginOf } from './containers.ts';
import type { Block, Piece } from './scan.ts';

/** Counted from the start of the process. Claude Code drops an answer that takes ten, and what was held with it. */
const DEADLINE_SECONDS = 7;

/** A code span comes first, so that a badge which is quoted in one stays as it is. */
const BADGE = /(`+).*?(?<!`)\1(?!`)|(?<!\\)(:badge\[[^[\]]+\](?:\{[^{}]*\})?)/g;

/** Warnings that mean that the picture lacks some of the text. A reply has nowhere to report that. */
const LOSSES = ['unknown-attribute', 'duplicate-attribute', 'empty-directive', 'mermaid-empty', 'mermaid-header'];

/** Gives nothing for what cannot be drawn whole. */
type Draw = (request: Pick<TextRequest, 'source' | 'kind' | 'width'>) => Promise<string | undefined>;

/** A value with no likely meaning is dropped, which matters unless it was only for the look. */
function isDroppedValue({ code, message, fix }: Diagnostic): boolean {
  return code === 'bad-attribute' && !fix && !/^(?:color|width) /.test(message);
}

function isLoss(diagnostic: Diagnostic): boolean {
  const { severity, code } = diagnostic;
  return severity === 'error' || LOSSES.includes(code) || isDroppedValue(diagnostic);
}

/** In the block's own quotes and list items. Claude Code passes on the escape codes in a fence, and hides the fence. */
function inPlace(picture: string, { lead, containers, written }: Block): string {
  return lead + fencedPicture(picture).join(`\n${marginOf(containers)}`) + (written.endsWith('\n') ? '\n' : '');
}

function columnsOf(containers: readonly Container[]): number {
  return sum(containers.map((container) => (container === '>' ? QUOTE_INDENT : container)));
}

async function drawBlock(block: Block, columns: number, draw: Draw): Promise<string> {
  const { kind, source, containers } = block;
  // Claude Code sets a fence in a list flush left, so the picture brings the list's indentation with it.
  const padding = columnsOf(containers.slice(containers.lastIndexOf('>') + 1));
  const indent = REPLY_INDENT + columnsOf(containers) + padding;
  const picture = await draw({ kind, source, width: widthWithin(roomIn(columns, { indent })) });
  return picture ? inPlace(picture.replace(/^(?=.)/gm, ' '.repeat(padding)), block) : block.written;
}

async function drawBadges(line: string, draw: Draw): Promise<string> {
  let drawn = '';
  let from = 0;
  for (const { 2: source, index } of line.matchAll(BADGE)) {
    const badge = source && (await draw({ kind: 'markdown', source, width: 2 * source.length }));
    if (!source || !badge || badge.includes('\n')) continue;
    drawn += line.slice(from, index) + badge;
    from = index + source.length;
  }
  return drawn + line.slice(from);
}

/** The text to display for these pieces: a picture for each that can be drawn in time, and the rest as written. */
export async function drawPieces(pieces: readonly Piece[]): Promise<string> {
  const render = rendererWithin(DEADLINE_SECONDS);
  // Claude Code shows the escape codes of a link in a reply as text.
  const style = { colorMode: hookColorMode(), hyperlinks: false, mermaidFences: true };
  const draw: Draw = async (request) => {
    const rendered = await render('text', { ...style, ...request }).catch(() => undefined);
    return rendered?.diagnostics.some(isLoss) ? undefined : rendered?.text;
  };
  const columns = await claudeColumns();
  let shown = '';
  for (const piece of pieces) {
    if ('source' in piece) shown += await drawBlock(piece, columns, draw);
    else shown += piece.kind === 'prose' ? await drawBadges(piece.written, draw) : piece.written;
  }
  return shown;
}
