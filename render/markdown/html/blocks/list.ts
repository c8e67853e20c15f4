import type { Block, List } from '../../document.ts';
import { itemOf, type TaskState } from '../../models/task.ts';
import { type HtmlContext, inset } from '../context.ts';
import { directionOf } from '../direction.ts';
import { attribute, classes, type Html, html, stacked } from '../markup.ts';

const LIST_INSET = 26;
const STATES = { done: 'Done', open: 'Not done', active: 'In progress' } as const;

export function checkboxHtml(state: TaskState): Html {
  const checked = state === 'done' && html` checked`;
  return html`<input type="checkbox" class="ip-check ip-${state}" aria-label="${STATES[state]}" disabled${checked}>`;
}

/** One checkbox makes the whole list a task list, as `forceTasks` does. */
export function listHtml({ items: written, numbers, loose }: List, context: HtmlContext, forceTasks = false): Html {
  const items = written.map(itemOf);
  const tasks = forceTasks || items.some(({ state }) => state);
  const body = (blocks: readonly Block[]): Html => context.blocks(blocks, inset(context, LIST_INSET));
  const drawn = items.map(({ state = 'open', blocks }, at) => {
    const follows = !numbers || at === 0 || numbers[at] === (numbers[at - 1] ?? 0) + 1;
    return html`<li${attribute('value', !follows && numbers[at])}>${tasks && checkboxHtml(state)}${body(blocks)}</li>`;
  });
  const tag = numbers ? 'ol' : 'ul';
  const start = numbers?.[0];
  return html`<${tag}${classes(tasks && 'ip-tasks', loose && 'ip-loose')}${directionOf(items[0]?.blocks ?? [])}${attribute('start', start !== 1 && start)}>
    ${stacked(drawn)}
  </${tag}>`;
}
