import { describe, expect, it } from 'vitest';
import { renderMarkdownHTML } from '../../../../src/api/html.ts';
import { validateDirectives } from '../../../../src/api/validate.ts';
import { draw, faults, source } from '../draw.ts';

const lines = (text) => text.replaceAll('¶', '\n');
const callout = (type, title, body = 'body') => `::::callout{type="${type}" title="${title}"}\n${body}\n::::`;
const panel = (title, body = 'body') => `::::panel{title="${title}"}\n${body}\n::::`;

describe("another tool's callout is drawn as ours, with no error", () => {
  it.each([
    ['> [!faq]- Is it safe?¶> body', callout('info', 'Is it safe?')],
    ['> [!BUG]+¶>¶> body', callout('error', 'Bug')],
    ['> [!recipe|wide]¶> body', callout('info', 'Recipe')],
    ['> \\[!TIP]¶> body', callout('success', 'Tip')],
    ['> [!done] Out¶> > [!tldr]¶> > body', callout('success', 'Out', '> [!note] TL;DR\n> body')],
    ['!!! danger "High *tide*"¶¶    body', callout('error', 'High tide')],
    ['!!! abstract inline end¶    body', callout('info', 'Abstract')],
    ['???+ check "Out"¶    ```¶    body¶    ```', callout('success', 'Out', '```\nbody\n```')],
    ['!!! note¶    body¶¶after', `${callout('info', 'Note')}\nafter`],
    ['!!! warning Wet floor¶\tbody', callout('warning', 'Wet floor')],
    ['??? "Logs"¶    body', panel('Logs')],
    ['=== "Linux"¶¶    body', panel('Linux')],
    ['/// hint | Shortcut¶body¶///', callout('info', 'Shortcut')],
    ['::: tip¶body¶:::', callout('success', 'Tip')],
    ['::: danger Keep {id} at n=1¶body¶:::', callout('error', 'Keep {id} at n=1')],
    [':::note[A _small_ `one`]{.wide #first}¶body¶:::', callout('info', 'A small one')],
    ['::: details blue {open}¶body¶:::', panel('blue')],
    ['::: details¶body¶:::', panel('Details')],
    ['<details><summary><b>Logs</b></summary>body</details>', panel('Logs')],
    [
      '<details open>¶  <summary>¶  Logs¶  </summary>¶¶    - a¶    - b</details> after',
      `${panel('Logs', '- a\n- b')}\nafter`,
    ],
    ['<details>¶¶```¶</details>¶```¶</details>', panel('Details', '```\n</details>\n```')],
    ['<details><details>body</details></details>', panel('Details', ':::details\nbody\n:::')],
  ])('%s', async (written, ours) => {
    expect(await draw(lines(written))).toBe(await draw(ours));
    expect(validateDirectives(lines(written)).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

it.each(['!!! Mind the step', '??? no idea', '/// note that', 'Use <details> for it', '：：：：：：'])(
  '%s is prose',
  async (text) => {
    expect(await draw(text)).toBe(text);
    expect(faults(text)).toEqual([]);
  },
);

it.each([
  ['> [!faq]- Why¶> body', ''],
  ['???+ note "Why"¶    body', ' open'],
  ['::: details Why {open}¶body¶:::', ' open'],
  ['<details><summary>Why</summary>body</details>', ''],
])('%s folds on a page', async (written, open) => {
  const { html } = await renderMarkdownHTML(lines(written));
  expect(html).toMatch(new RegExp(`<details class="[^"]*"${open}><summary class="ip-title">Why</summary>`));
});

it('a link that starts a quote is no callout', async () => {
  expect(await draw('> [!see](https://a.b)')).toBe('▎ !see (https://a.b)');
});

it('offers no fix that would drop a class', () => {
  const text = source(':::note[Title]{.wide}', 'body', ':::');
  expect(validateDirectives(text).fixed).toBe(text);
});

it.each([
  ['<details>¶:::panel¶a¶</details>', '<details>¶:::panel¶a¶:::¶</details>'],
  ['<details>¶:::panel¶a</details>', '<details>¶:::panel¶a</details>'],
  ['<details>¶:::pannel</details>', '<details>¶:::pannel</details>'],
])('mends %s only inside its element', (written, mended) => {
  expect(validateDirectives(lines(written)).fixed).toBe(lines(mended));
});

it('reports a fault inside one at its own line', () => {
  expect(faults(source('<details>', '<summary>a</summary>', '', '  :::pannel', '  :::', '</details>'))).toEqual([
    '4:3 unknown-directive',
  ]);
});
