import type { Edit } from '../../../diagnostics/diagnostic.ts';
import { sum } from '../../../numbers/sum.ts';
import { type DirectiveSource, modelOf, type Reader } from '../../declaration/directive.ts';
import type { Block, Excerpt } from '../../document.ts';
import { type ColumnWidth, col } from '../col.ts';

export interface Column {
  readonly blocks: readonly Block[];
  readonly width?: ColumnWidth | undefined;
  /** Where the width was written. */
  readonly written?: Excerpt | undefined;
}

export const percentOf = ({ width }: Column): number => (width?.unit === 'percent' ? width.amount : 0);

/** Any other directive makes a column by itself, as does a run of plain markdown. */
function columnsOf(blocks: readonly Block[]): Column[] {
  const groups: Block[][] = [];
  for (const block of blocks) {
    const run = groups.at(-1);
    if (run && block.kind !== 'directive' && run[0]?.kind !== 'directive') run.push(block);
    else groups.push([block]);
  }
  return groups.map((group) => modelOf(group[0], col) ?? { blocks: group });
}

function checkTotal(columns: readonly Column[], source: DirectiveSource<unknown>, { report }: Reader): void {
  const total = sum(columns.map(percentOf));
  if (total <= 100.5) return;
  const edits = columns.flatMap((column): Edit[] => {
    const share = Math.floor((percentOf(column) / total) * 100);
    if (!column.written || share < 1) return [];
    const { line, column: start, text } = column.written;
    return [{ start: { line, column: start }, end: { line, column: start + text.length }, text: `${share}%` }];
  });
  const whole = edits.length === columns.filter(percentOf).length;
  const message = `The widths add up to ${Math.round(total)}%, so they are scaled down. Keep them within 100%.`;
  report('columns-too-wide', source, message, whole ? { description: 'Scale the widths to 100%.', edits } : undefined);
}

export function readColumns(source: DirectiveSource<unknown>, reader: Reader): Column[] {
  const columns = columnsOf(source.blocks);
  checkTotal(columns, source, reader);
  return columns;
}
