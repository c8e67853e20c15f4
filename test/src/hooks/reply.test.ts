import { readdirSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { conversation, messageDisplays, plain } from '../../support/hooks.ts';

const ROAD = 'flowchart LR\n  Mill --> Bakery --> Market';
const fence = (source, margin = '') => `\`\`\`mermaid\n${source}\n\`\`\`\n`.replace(/^(?=.)/gm, margin);
const displayed = (event, answer) => answer?.hookSpecificOutput.displayContent ?? event.delta;
const widest = (text) => Math.max(...text.split('\n').map((line) => line.length));

/** What Claude Code displays for a reply that comes in these batches. */
async function display(batches, { run } = conversation('claude'), options = {}) {
  let shown = '';
  for (const event of messageDisplays(batches, options)) shown += displayed(event, await run(event));
  return shown;
}

describe('a reply', () => {
  it('has a fence drawn in colour by the batch that closes it, with the text around it as it was', async () => {
    const { run, env } = conversation('claude');
    const events = messageDisplays([
      'Bread:\n\n```mermaid\nflowchart LR\n',
      '  Mill --> Bakery\n',
      '```\n\nThat is\n',
      'all.',
    ]);
    const shown = [];
    for (const event of events) shown.push(displayed(event, await run(event)));
    expect(shown[2]).toContain('\u001b[38;5;');
    expect(shown.map(plain)).toEqual([
      'Bread:\n\n',
      '',
      expect.stringMatching(/^```text\n┌.*\n│ Mill ├.*│ Bakery │\n└.*\n```\n\nThat is\n$/),
      'all.',
    ]);
    expect(readdirSync(env.TMPDIR, { recursive: true })).toHaveLength(1);
  });

  it('comes out in order when its hooks start at once, the last one first', async () => {
    const { run } = conversation('claude');
    const events = messageDisplays(['One\n```mermaid\n', `${ROAD}\n\`\`\`\nTwo\n:::panel\n`, 'Rye\n:::\nThree']);
    const answers = await Promise.all(events.map((event) => sleep(60 - 30 * event.index).then(() => run(event))));
    const shown = plain(events.map((event, at) => displayed(event, answers[at])).join(''));
    expect(shown.match(/[A-Z][a-z]+|-->|:::/g)).toEqual(['One', 'Mill', 'Bakery', 'Market', 'Two', 'Rye', 'Three']);
  });

  it('keeps a picture inside its list item or quote, and within the terminal', async () => {
    const reply = `1. First\n\n${fence(ROAD, '   ')}2. Second\n\n> :::panel\n> Spelt\n> :::\n`;
    const shown = plain(await display([reply], conversation('claude', { COLUMNS: '40' })));
    const html = new MarkdownIt().render(shown).replaceAll('\n', '');
    expect(html).toMatch(
      /^<ol><li><p>First<\/p><pre>[^/]*Market[^/]*<\/code><\/pre><\/li><li><p>Second.*<blockquote><pre>[^/]*Spelt/,
    );
    expect(widest(shown)).toBe(38);
  });

  it('is drawn no wider than 100 columns, with links spelt out and code fences of its own kept inside', async () => {
    const reply = ':::panel\n[Oats](https://oats.example) and ```` ``` ````\n:::\n';
    const shown = await display([reply], conversation('claude', { COLUMNS: '200' }));
    expect(widest(plain(shown))).toBe(100);
    expect(shown).not.toContain('\u001b]');
    expect(plain(shown)).toMatch(/^````text\n.*\n.*https:\/\/oats\.example/);
  });

  it('fits the columns that the mod says a side pane has left', async () => {
    const beside = conversation('claude', { COLUMNS: '150', INKPANE_CONVERSATION_COLUMNS: '83' });
    expect(widest(plain(await display([':::panel\nRye\n:::\n'], beside)))).toBe(81);
  });

  it('has its badges drawn, except in code', async () => {
    const shown = await display(['Tests :badge[green]{color=green}, as `:badge[text]` makes.\n']);
    expect(plain(shown)).toMatch(/^Tests \W*green\W*, as `:badge\[text\]` makes\.\n$/);
  });

  it('is drawn in spite of a colour that does not exist, or a value that is only misspelt', async () => {
    const shown = plain(await display([':::panel{color="crust"}\nRye\n:::\n:::callout{type="warnign"}\nHot\n:::\n']));
    expect(shown).toMatch(/│ Rye.*Warning.*│ Hot/s);
  });

  it('has no colour under NO_COLOR', async () => {
    expect(await display([fence(ROAD)], conversation('claude', { NO_COLOR: '1' }))).toMatch(/^[^\p{Cc}]*\n┌─+┐/u);
  });

  it.each([
    ['a type that is not drawn', fence('zenuml\n  Miller->Baker: flour')],
    ['a statement that is not understood', fence('sequenceDiagram\n  A->>B: hi\n  ?? what')],
    ['an empty diagram', fence('flowchart LR')],
    ['an attribute whose text would be lost', ':::stat{label="Loaves" value="9" remark="since dawn"}\n:::\n'],
    ['a value that would be replaced by a default', ':::progress{value=3 max="eight"}\n:::\n'],
    ['a fence that stops half-way', 'So:\n```mermaid\nflowchart LR\n  Mill --> Bak'],
    ['a directive that stops half-way', 'So:\n:::panel\nRye and'],
  ])('shows %s as its source', async (_, reply) => {
    const cut = reply.indexOf('\n') + 1;
    expect(await display([reply.slice(0, cut), reply.slice(cut)])).toBe(reply);
  });

  it('is left alone where it goes to no terminal, as with claude -p', async () => {
    const headless = conversation('claude', { CLAUDE_CODE_ENTRYPOINT: 'sdk-cli' });
    expect(await display([fence(ROAD)], headless)).toBe(fence(ROAD));
  });
});

describe('text that was held back', () => {
  it('is shown once after the reply is interrupted', async () => {
    const claude = conversation('claude');
    expect(await display(['So:\n```mermaid\n', `${ROAD}\n`], claude, { ends: false })).toBe('So:\n');
    const prompt = { hook_event_name: 'UserPromptSubmit', prompt: 'Never mind' };
    expect((await claude.run(prompt)).systemMessage).toContain(`\`\`\`mermaid\n${ROAD}`);
    expect(await claude.run(prompt)).toBeUndefined();
  });

  it('is shown when the hook of a batch in between has failed', async () => {
    const { run } = conversation('claude');
    const [first, , third] = messageDisplays(['```mermaid\ngraph TD\n', '  Mill\n', '  Oven\n```\n']);
    await run(first);
    expect(displayed(third, await run(third))).toBe('```mermaid\ngraph TD\n  Oven\n```\n');
  });

  it('is not held where there is nowhere to keep it', async () => {
    const claude = conversation('claude');
    writeFileSync(`${claude.env.TMPDIR}/inkpane-${process.getuid()}`, '');
    const batches = ['```mermaid\ngraph TD\n', '  Mill\n```\n'];
    expect(await display(batches, claude)).toBe(batches.join(''));
  });
});
