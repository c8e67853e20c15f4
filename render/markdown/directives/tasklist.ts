import { spaced } from '../../text/span.ts';
import { drawList } from '../blocks/list.ts';
import { directive } from '../declaration/directive.ts';
import type { Block, List } from '../document.ts';
import { listHtml } from '../html/blocks/list.ts';
import { stacked } from '../html/markup.ts';
import { readTask } from '../models/task.ts';

/** Tasks written without bullets make a paragraph. One that has a mark, or stands alone, is the list that was meant. */
function listOf(block: Block, alone: boolean): List | undefined {
  if (block.kind === 'list') return block;
  if (block.kind !== 'paragraph' || !(alone || readTask(block.text))) return undefined;
  const items = block.text
    .split('\n')
    .map((text, at): Block[] => [{ kind: 'paragraph', text: text.trim(), line: block.line + at }]);
  return { kind: 'list', line: block.line, numbers: undefined, loose: false, items };
}

export const tasklist = directive({
  name: 'tasklist',
  purpose: 'Shows a plan as checkboxes. Any list with one marked item is drawn so without it.',
  attributes: {},
  body: 'markdown',
  holds: '- [x] done, - [ ] open, - [!] in progress',
  leastWidth: 12,
  example: `:::tasklist
- [x] Back up the database
- [!] Run the migration
- Announce the release
:::`,
  read: ({ blocks }) => blocks.map((block) => listOf(block, blocks.length === 1) ?? block),
  toText: (blocks, context) =>
    spaced(
      blocks.map((block) =>
        block.kind === 'list' ? drawList(block, context, true) : context.blocks([block], context),
      ),
    ),
  toHtml: (blocks, context) =>
    stacked(
      blocks.map((block) =>
        block.kind === 'list' ? listHtml(block, context, true) : context.blocks([block], context),
      ),
    ),
});
