import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { renderMarkdown } from '../../../src/api/markdown.ts';
import { draw, faults, fixed, rows, source } from './draw.ts';

const ESC = '\u001b';

describe('prose', () => {
  it.each([
    'At 12:30 on host:8080, pass :verbose or :tool[x].',
    'Check out <branch> into a List<Item> or a <table>.',
    'https://example.org/a_b_c?d=1&e=ü',
  ])('leaves %s as it is', async (text) => {
    expect(await draw(text, { width: 80 })).toBe(text);
  });

  it.each([
    ['<b>a</b> &amp; <kbd>b</kbd><!-- c -->', 'a & b'],
    ['<!--\n\nhidden\n\n-->\nshown', 'shown'],
    ['a<br>b  \nc\nd', 'a\nb\nc d'],
    ['春の\n小川', '春の小川'],
    ['[a](https://b.c "d") <e@f.g>', 'a (https://b.c "d") e@f.g'],
    ['9. a\n10. b', ' 9. a\n10. b'],
  ])('draws %j', async (text, drawn) => {
    expect(await draw(text)).toBe(drawn);
  });

  it.each([
    ['4 7 12', '4 7 12'],
    ['3 2 1', '3 2 1'],
    ['2 1', '2 1'],
    ['1 2 2 4', '1 2 2 4'],
    ['1 1 1', '1 2 3'],
    ['0 0', '0 1'],
    ['6 1 1', '6 7 8'],
  ])('draws the list numbers %s as %s', async (written, drawn) => {
    const text = await draw(written.replace(/(\d+) ?/g, '$1. a\n'));
    expect(text.match(/\d+/g).join(' ')).toBe(drawn);
  });

  it('numbers footnotes by their marks, and keeps those with none', async () => {
    const text = source('a[^z] b[^y]', '', '[^x]: spare', '[^y]: second', '[^z]: first', '', '    more');
    expect((await rows(text)).filter((line) => /\w/.test(line))).toEqual([
      'a[1] b[2]',
      '[1] first',
      '    more',
      '[2] second',
      '[3] spare',
    ]);
  });
});

describe('tables', () => {
  it('keep the cells that a row has too many', async () => {
    const text = source('| a |', '|---|', '| b | c |', '| `d|e` |');
    expect(await rows(text)).toEqual(expect.arrayContaining(['│ b | c │', '│ d|e   │']));
    expect(faults(text)).toEqual(['3:1 surplus-cells']);
  });

  it('are drawn, and mended, where the dashes are miscounted', async () => {
    const text = source('| a | b |', '|--:|', '| c | d |');
    expect(await rows(text)).toContain('│ c │ d │');
    expect(faults(text)).toEqual(['2:1 table-delimiters']);
    expect(fixed(text)).toBe(source('| a | b |', '|--:|---|', '| c | d |'));
  });

  it('give up their box before their columns', async () => {
    const text = source('Name|Role|Age', '-|-|-:', 'maren|boatbuilder|7');
    expect(await rows(text, { width: 24 })).toEqual([
      'Name   Role         Age',
      '─────  ───────────  ───',
      'maren  boatbuilder    7',
    ]);
  });

  it('become records where their words cannot stand side by side', async () => {
    const text = source('Name|Role|Town', '-|-|-', 'alexandrina|cartographer|kirkwall');
    expect((await rows(text, { width: 24 })).slice(1, -1)).toEqual([
      'Name  alexandrina',
      'Role  cartographer',
      'Town  kirkwall',
    ]);
  });
});

describe('colour', () => {
  const color = { colorMode: 'truecolor' };

  it('makes a hyperlink of a web address, and shows any other', async () => {
    const text = await draw('[a](https://b.c) [d](ssh://e)', color);
    expect(text).toContain(`${ESC}]8;;https://b.c${ESC}\\`);
    expect(text).not.toContain(']8;;ssh');
    expect(text).toContain('(ssh://e)');
  });

  it('highlights code in the sixteen colours, and changes no character of it', async () => {
    const code = '```py\ndef f(): return "s"\n```';
    const text = await draw(code, { colorMode: 'ansi16' });
    expect(text).toContain(`${ESC}[35mdef`);
    expect(text).toContain(`${ESC}[32m"s"`);
    expect(stripVTControlCharacters(text)).toBe(await draw(code));
  });

  it.each(['nonesuch', 'constructor'])('leaves code in %s plain', async (language) => {
    expect(await draw(`\`\`\`${language}\nif 1\n\`\`\``, color)).toContain(`${ESC}[0mif 1 `);
  });

  it('colours code by a named theme', async () => {
    expect(await draw(':::code{lang=py}\npass\n:::', { ...color, theme: 'dracula' })).toContain('255;121;198mpass');
  });

  it('names the nearest themes to an unknown one', async () => {
    await expect(draw('a', { theme: 'dracla' })).rejects.toThrow('dracula');
  });
});

describe('text stays text', () => {
  const hostile = [`${ESC}[2J`, `${ESC}]52;c;eA==\u0007`, '\u009b1A', '\u202e', '&#27;[2J', '&#x202e;', '&#x9b;'];
  const places = [
    'a%b',
    '# a%',
    '`%`',
    '[a](<https://b.c/%> "%")',
    '![%](%)',
    '<a href="https://b.c/%">a</a> <x y="%">',
    '<pre>%</pre>',
    '---\na: %\n---',
    '```%\n%\n```',
    ':badge[%]{color="%"}',
    ':::stat{label="%" value="%" delta="%" x="%"}\n%\n:::',
    ':::gauge{value="1%" max="2%" unit="%"}\n:::progress{value="1%" max="2%"}',
    ':::bar\n%: 1%\n%\n:::\n:::timeline\n- %: %\n:::\n:::tree\n%\n:::',
    '::: diff{title="%"}\n+%\n:::\n:::nothing%\n:::',
  ];

  it.each(places)('in %j', async (place) => {
    for (const attack of hostile) {
      const { text, diagnostics } = await renderMarkdown(place.replaceAll('%', attack), { colorMode: 'ansi16' });
      const ours = new RegExp(`${ESC}\\[[\\d;]*m|${ESC}\\]8;;[!-~]*${ESC}\\\\|\\n`, 'g');
      const messages = diagnostics.map(({ message, fix }) => message + fix?.description).join('');
      expect(text.replace(ours, '') + messages).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  });

  it('keeps the box around code with pasted colours, and says what it left out', async () => {
    const pasted = `\`\`\`\n${ESC}[31mred${ESC}[0m\n\`\`\``;
    expect(await draw(pasted)).toBe(await draw('```\nred\n```'));
    expect(faults(pasted)).toEqual(['2:1 control-characters']);
  });
});

describe('limits', () => {
  it.each([
    ['a long source', 'a'.repeat(2_000_001)],
    ['a flood of blocks', '---\n'.repeat(120_001)],
    ['a flood of bars', `:::bar\n${'a: 1\n'.repeat(120_001)}:::`],
    ['deep quotes', `${'>'.repeat(5000)} a`],
    ['deep lists', `${'- '.repeat(51)}a`],
    ['deep directives', ':::panel\n'.repeat(5000)],
    ['a deep tree', `:::tree\n${Array.from({ length: 60 }, (_, depth) => `${' '.repeat(depth)}a`).join('\n')}\n:::`],
    ['a small table with a huge drawing', `${'|a'.repeat(2000)}\n${'|-'.repeat(2000)}\n${'b\n'.repeat(2000)}`],
  ])('refuse %s', async (_, text) => {
    await expect(draw(text)).rejects.toMatchObject({ diagnostic: { code: 'limit-exceeded' } });
  });

  it.each([`${'- '.repeat(50)}word`, `${'> '.repeat(50)}word`, `${':::panel\n'.repeat(50)}word`])(
    'allow fifty levels (%#)',
    async (text) => {
      expect(await draw(text, { width: 20 })).toContain('word');
    },
  );

  it('refuse a width out of range', async () => {
    await expect(draw('a', { width: 1001 })).rejects.toThrow('width must be');
  });
});
