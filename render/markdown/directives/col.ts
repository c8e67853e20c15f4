import type { Attribute } from '../declaration/attribute.ts';
import { directive } from '../declaration/directive.ts';

export interface ColumnWidth {
  readonly amount: number;
  readonly unit: 'percent' | 'cells';
}

/** A width written as `1/3` or as `0.25`. */
function shareOf(written: string): number {
  const [, part, whole = 1] = /^(\d{1,2})\/(\d{1,2})$/.exec(written) ?? /^(0?\.\d+)$/.exec(written) ?? [];
  return Number(part) / Number(whole);
}

const width: Attribute<ColumnWidth> = {
  about: 'Columns without one share what is left.',
  takes: 'a percentage such as 40%, a fraction such as 1/3, or a number of cells',
  read(written) {
    const share = shareOf(written.trim());
    if (share >= 0.01 && share <= 1) return { amount: share * 100, unit: 'percent' };
    const [, digits, percent] = /^(\d{1,6}(?:\.\d+)?)\s?(%?)$/.exec(written.trim()) ?? [];
    const amount = Number(digits);
    return amount >= 1 ? { amount, unit: percent ? 'percent' : 'cells' } : undefined;
  },
};

export const col = directive({
  name: 'col',
  purpose: 'One column of a columns directive.',
  attributes: { width },
  body: 'markdown',
  parent: 'columns',
  leastWidth: 2,
  example: `::::columns
:::col{width="30%"}
A narrow column.
:::
:::col
This one takes the rest.
:::
::::`,
  read: ({ values, written, blocks }) => ({ blocks, width: values.width, written: written.get('width') }),
  toText: ({ blocks }, context) => context.blocks(blocks, context),
  toHtml: ({ blocks }, context) => context.blocks(blocks, context),
});
