import fc from 'fast-check';
import { parseFragment } from 'parse5';
import remarkDirective from 'remark-directive';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { DIRECTIVES } from '../../../render/markdown/directives/index.ts';
import { drawFragment } from '../../../render/markdown/html/fragment.ts';
import remarkInkpane, { siteAssets } from '../../../src/remark.ts';
import { damaged, documents, wordsOf } from '../../render/markdown/documents.ts';
import { PIPELINES } from './pipelines.ts';

const source = (...lines) => lines.join('\n');

/** Elements, classes and words, whoever wrote the markup. */
function outline(html) {
  const of = ({ nodeName, value, attrs = [], childNodes = [] }) => {
    if (nodeName === '#text' || nodeName === '#comment') return value?.trim();
    const classes = attrs.find(({ name }) => name === 'class')?.value.replaceAll(' ', '.');
    const inside = childNodes.map(of).filter(Boolean).join(' ');
    return nodeName === '#document-fragment' ? inside : `${nodeName}${classes ? `.${classes}` : ''}(${inside})`;
  };
  return of(parseFragment(html));
}

describe.each(Object.entries(PIPELINES))('through %s', (_, run) => {
  const drawn = async (...lines) => outline((await run(source(...lines))).html);
  const asOnAPage = async (text) => {
    const { body } = await drawFragment(text, { mermaidFences: true });
    expect(outline((await run(text)).html)).toBe(outline(body.markup));
  };

  it.each(DIRECTIVES.map(({ name, example }) => [name, example]))('%s is as on our own page', (_, example) =>
    asOnAPage(example),
  );

  it.each([
    ['a Mermaid fence', source('```mermaid', 'flowchart LR', '  a{Ready?} --> b', '```')],
    ['braces and angle brackets', source(':::mermaid', 'classDiagram', 'A <|-- B', 'class A {', '}', ':::')],
    ['meters with no closers', source(':::progress{value=1}', ':::progress{value=2}', '', ':::divider')],
    ['equal colons', source(':::panel', ':::callout', 'a', ':::', 'b', ':::')],
    ['a fence in code', source(':::code', '::: x', ':::', '', '::: panel', 'a', ':::')],
    ['a faulty directive', source(':::gauge{label=a}')],
  ])('so is %s', (_, text) => asOnAPage(text));

  it('a directive with no closer does not take in what follows', async () => {
    expect(await drawn(':::divider', '# Next', '', 'text')).toMatch(/^div\.inkpane\(hr\S*\(\)\) h1\(Next\) p\(text\)$/);
  });

  it('draws badges wherever there is text', async () => {
    const badge = 'span.inkpane(span.ip-badge.ip-green(up))';
    const text = await drawn('# a :badge[up]{color=green}', '', '|b|', '|-|', '|c:badge[up]{color="green"}|');
    expect(text).toContain(`h1(a ${badge})`);
    expect(text).toContain(`td(c ${badge})`);
    expect(await drawn('`:badge[up]`')).toBe('p(code(:badge[up]))');
  });

  it('gives back what remark-directive takes from prose', async () => {
    const text = 'At 12:30 on host:port, a:b:c, std::map[k] or 3:1, pass :verbose.';
    const { html } = await run(source(text, '', '![at 9:15](a.png) 9:15[^n]', '', '[^n]: note'));
    expect(html).toContain(`<p>${text}</p>`);
    expect(html).toContain('alt="at 9:15"');
    expect(html).toContain('9:15<sup>');
  });

  it('leaves a document with nothing of ours as it is', async () => {
    const text = source('# a', ':::note[b]', 'c :abbr[d]{e=f} H:sub[2]O', ':::', '::video{#g}', '```js', 'h', '```');
    expect(await run(text, { inlineAssets: true })).toEqual(await run(text, false));
  });

  it("nests ours and other people's either way", async () => {
    const { html, messages } = await run(source(':::tip', '::::panel', ':::youtube', 'a', ':::', '::::', 'b', ':::'));
    expect(outline(html)).toMatch(/^section\(div\.inkpane\(div\S+ip-panel\S*\(section\(p\(a\)\)\)\) p\(b\)\)$/);
    expect(messages).toEqual([]);
  });

  it('leaves the markdown in a directive to the pipeline, with the definitions of the whole file', async () => {
    const { html } = await run(
      source(
        '[c]',
        '',
        ':::panel{title="t[^m]"}',
        '![a](a.png) [b] [^n]',
        '',
        '[c]: /c',
        ':::',
        '',
        '[b]: /b',
        '',
        '[^n]: one',
        '[^m]: two',
      ),
    );
    for (const part of ['<img src="a.png"', '<a href="/b">b</a>', '<a href="/c">c</a>', '<p>one ', '<p>two ']) {
      expect(html).toContain(part);
    }
  });

  it('keeps our code from being taken for a plain fence, and highlighted again', async () => {
    const plain = [];
    const find = () =>
      function visit(node) {
        if (node.tagName === 'pre' && node.children.length === 1) plain.push(node);
        node.children?.forEach(visit);
      };
    await run(source(':::code', 'a', ':::', '```', 'b', '```'), {}, { rehypePlugins: [find] });
    expect(plain).toHaveLength(1);
  });

  it('draws in lists and quotes, and keeps them whole', async () => {
    const text = await drawn('- a', '  :::panel', '  - b', '    - c', '  :::', '- > :::panel', '  > d', '  > :::');
    expect(text.replace(/div\.ip-card[^(]*/g, 'panel')).toBe(
      'ul(li(a div.inkpane(panel(ul(li(b ul(li(c))))))) li(blockquote(div.inkpane(panel(p(d))))))',
    );
  });

  it('puts our diagnostics on the file, at their places', async () => {
    const lines = [
      '::::panel',
      ':::stat{label=a}',
      ':::',
      '::::',
      '',
      'a :badge[b]{color=gren}',
      '',
      '> ```mermaid',
      '> pie',
      '> ?!',
      '> ```',
    ];
    const { messages } = await run(source(...lines));
    expect(messages.map(({ line, column, source, fatal }) => [line, column, source, fatal])).toEqual([
      [2, 1, 'inkpane', true],
      [6, 19, 'inkpane', false],
      [10, 3, 'inkpane', true],
    ]);
    expect(messages[1]).toMatchObject({ ruleId: 'bad-attribute', note: expect.stringContaining('green') });
  });

  it("keeps an author's text as text", async () => {
    const attack = '<img src=x onerror=f()><slot name=0>';
    const { html } = await run(
      source(`:::stat{value="${attack}"}`, ':::', ':::code', attack, ':::', ':badge[<script>]'),
    );
    expect(outline(html)).not.toMatch(/(?:img|script|slot)\(/);
  });
});

it('loses no word of a document, and shows no fence of a valid one', () =>
  fc.assert(
    fc.asyncProperty(documents, damaged(documents), async (valid, broken) => {
      const [first, second] = [await PIPELINES.rehype(valid), await PIPELINES.raw(broken)];
      expect(first.html).not.toMatch(/:::|___|<section/);
      expect(first.messages).toEqual([]);
      expect(wordsOf(valid).filter((word) => !first.html.includes(word))).toEqual([]);
      expect(second.html).not.toContain('___');
    }),
    { seed: 19, numRuns: 20, endOnFailure: true },
  ));

describe('a directive in HTML', () => {
  it('is drawn where no blank line parts them', async () => {
    const { html } = await PIPELINES.raw(source('<aside>', ':::panel', 'a', ':::', '</aside>'));
    expect(outline(html)).toMatch(/^aside\(div\.inkpane\(div\S+\(p\(a\)\)\)\)$/);
  });
});

describe('in MDX', () => {
  const { mdx } = PIPELINES;

  it('components work inside directives, and directives inside components, however indented', async () => {
    const text = source('<Box>', '', '    a', '', '    :::panel', '    <Box>{1 + 1}</Box>', '    :::', '', '</Box>');
    const { html } = await mdx(text, {}, { components: { Box: 'aside' } });
    expect(outline(html)).toMatch(/^aside\(p\(a\) div\.inkpane\(div\S+\(aside\(2\)\)\)\)$/);
  });

  it('a directive in a comment stays there', async () => {
    expect(await mdx(source('{/*', ':::stat', ':::', '*/}'))).toEqual({ html: '', messages: [] });
  });

  it("the site's components do not replace our elements", async () => {
    const { html } = await mdx(
      source(':::code', 'a', ':::'),
      {},
      { components: { pre: 'textarea', code: 'textarea' } },
    );
    expect(html).toContain('<pre');
  });

  it('a syntax error in a body is thrown with its line in the file', async () => {
    await expect(mdx(source('a', '', ':::panel', 'b', '', '{1 +}', ':::'))).rejects.toMatchObject({ line: 6 });
  });
});

describe('the styles', () => {
  it('come once with a page that needs them, and the script only with a diagram', async () => {
    const { css, script } = await siteAssets({ theme: 'dracula' });
    const options = { theme: 'dracula', inlineAssets: true };
    const { html } = await PIPELINES.rehype(':badge[a] :badge[b]', options);
    expect(html.split(`<style>${css}</style>`)).toHaveLength(2);
    expect(html).not.toContain('<script');
    expect(css).toContain('#282a36');
    expect((await PIPELINES.raw('```mermaid\npie\n"a": 1\n```', options)).html).toContain(`<script>${script}</script>`);
  });

  it('reach a page of MDX unescaped', async () => {
    const { html } = await PIPELINES.mdx(':badge[a]', { inlineAssets: true });
    expect(Buffer.from(/base64,([^"]*)/.exec(html)[1], 'base64').toString()).toBe((await siteAssets()).css);
  });
});

describe('the parser', () => {
  const processor = () => unified().use(remarkParse).use(remarkInkpane).use(remarkDirective);

  it('gives each node its place in the file', () => {
    const text = 'a\r\n\r\n> :::panel\r\n> b *c*\r\n> :::\r\n\r\nd';
    const [, quote, last] = processor().parse(text).children;
    const [, emphasis] = quote.children[0].children[0].children[0].children;
    const slice = ({ position }) => text.slice(position.start.offset, position.end.offset);
    expect([emphasis, last].map(slice)).toEqual(['*c*', 'd']);
    expect(emphasis.position.start).toMatchObject({ line: 4, column: 5 });
  });

  it('refuses a source past a limit, with its place', () => {
    expect(() => processor().parse(':::panel\n'.repeat(200))).toThrow(
      expect.objectContaining({ ruleId: 'limit-exceeded' }),
    );
  });

  it('must come first', () => {
    expect(() => unified().use(remarkInkpane).use(remarkParse).freeze()).toThrow('after remark-parse');
  });
});
