import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { renderMarkdownHTML } from '../../../src/api/html.ts';
import { validateDirectives } from '../../../src/api/validate.ts';
import { damaged, documents, wordsOf } from '../../render/markdown/documents.ts';

const pageOf = async (source, options) => (await renderMarkdownHTML(source, options)).html;
const bodyOf = async (source, options) =>
  /<div class="inkpane">\n(.*)\n<\/div>\n<\/main>/s.exec(await pageOf(source, options))[1];
const titleOf = async (source, options) => /<title>(.*?)<\/title>/.exec(await pageOf(source, options))[1];

/** The tags that are left open, or the first that closes out of turn. */
function unbalanced(markup) {
  const open = [];
  for (const [, slash, name] of markup.matchAll(/<(\/?)(?!br|hr|input)(\w+)[^>]*(?<!\/)>/g)) {
    if (!slash) open.push(name);
    else if (open.pop() !== name) return [name];
  }
  return open;
}

describe('renderMarkdownHTML', () => {
  it.each([
    ['*a* **b** ~~c~~ `<d>`', '<p><em>a</em> <strong>b</strong> <del>c</del> <code>&lt;d&gt;</code></p>'],
    ['<b class=x>a <i>b</b> c</i> <branch>', '<p><strong>a <em>b</em></strong> c &lt;branch&gt;</p>'],
    ['<h1 align=center>Quay</h1><p>Words</p>', '<h1 id="quay">Quay</h1>\n<p>Words</p>'],
    ['See www.example.org.', '<p>See <a href="https://www.example.org">www.example.org</a>.</p>'],
    ['[a](docs/a.md "T")', '<p><a href="docs/a.md" title="T">a</a></p>'],
    ['[a](//example.org)', '<p><a href="https://example.org">a</a></p>'],
    ['[a](file:///notes)', '<p>a <span class="ip-muted">(file:///notes)</span></p>'],
    ['<a href="a?b=1&amp;c=2">a</a>', '<p><a href="a?b=1&amp;c=2">a</a></p>'],
    ['![A quay](q.png)', '<p><a class="ip-image" href="q.png">A quay</a></p>'],
    ['![](img/q.png?raw=1)', '<p><a class="ip-image" href="img/q.png?raw=1">q.png</a></p>'],
    ['[![CI](ci.svg)](runs)', '<p><a href="runs"><span class="ip-image">CI</span></a></p>'],
    ['![Dot](data:image/png;base64,AAAA)', '<p><span class="ip-image">Dot</span></p>'],
    ['a<br><br><br> <br>b<br>', '<p>a <br><br>b</p>'],
    ['> שלום', '<blockquote dir="rtl"><p>שלום</p></blockquote>'],
    [':badge[up]{color=green}', '<p><span class="ip-badge ip-green">up</span></p>'],
    ['3. a\n7. b', '<ol start="3">\n<li><p>a</p></li>\n<li value="7"><p>b</p></li>\n</ol>'],
  ])('writes %s as real elements', async (source, expected) => {
    expect(await bodyOf(source)).toBe(expected);
  });

  it('gives headings the ids that GitHub does, each once', async () => {
    const body = await bodyOf('# Tides & `times`\n\n## Use\n\n## Use\n\n## Use 1\n\n## 潮汐');
    expect(body.match(/(?<=id=")[^"]*/g)).toEqual(['tides--times', 'use', 'use-1', 'use-1-1', '潮汐']);
  });

  it('links a footnote and its mark to each other', async () => {
    const body = await bodyOf('A[^x] b[^x]\n\n[^x]: Note');
    expect(new Set(body.match(/(?<=href="#)[^"]*/g))).toEqual(new Set(body.match(/(?<=id=")[^"]*/g)));
    expect(body.match(/id="/g)).toHaveLength(2);
  });

  it('is titled by its main heading, its diagram or the caller', async () => {
    expect(await titleOf('## Minor\n\n# Tides <b>&</b> times')).toBe('Tides &amp; times');
    expect(await titleOf('pie title Catch\n"Cod": 1')).toBe('Catch');
    expect(await titleOf('# Tides', { title: 'Given' })).toBe('Given');
    expect(await titleOf('')).toBe('Document');
  });

  it('highlights code, and draws a backtick diagram only when asked', async () => {
    expect(await bodyOf('```js\nlet a\n```')).toContain('<span style="color:var(--ip-magenta)">let</span>');
    const fence = '```mermaid\nflowchart LR\n  a --> b\n```';
    expect(await bodyOf(fence)).not.toContain('<svg');
    expect(await bodyOf(fence, { mermaidFences: true })).toContain('<svg');
  });

  it('has a script only where there is a diagram', async () => {
    expect(await pageOf('Words')).toMatch(/script-src 'none'(?!.*<script)/s);
    expect(await pageOf('flowchart LR\n  a --> b')).toMatch(/script-src 'sha256-.*<script>/s);
  });

  it.each([
    ['in a document', 'Intro\n\n:::mermaid\nflowchart LR\n  a -> b\n:::', 5],
    ['that is bare', 'flowchart LR\n  a -> b', 2],
  ])('places the mistakes of a diagram %s, with their fixes', async (_, source, line) => {
    expect((await renderMarkdownHTML(source)).diagnostics).toMatchObject([
      { line, fix: { edits: [{ start: { line } }] } },
    ]);
  });

  it('shows a diagram that it cannot draw as code', async () => {
    const { html, diagnostics } = await renderMarkdownHTML(':::mermaid\nnoSuchDiagram\n:::');
    expect(html).toContain('<code>noSuchDiagram</code>');
    expect(diagnostics).toMatchObject([{ code: 'mermaid-unknown-type', line: 2 }]);
  });

  it('takes colours, and refuses what is no theme or no colour', async () => {
    expect(await pageOf('a', { theme: { bg: 'navy' } })).toContain('--ip-bg:#000080');
    await expect(pageOf('a', { theme: 'nrod' })).rejects.toThrow('nord');
    await expect(pageOf('a', { theme: { bg: 'red}</style>' } })).rejects.toThrow('must be a colour');
  });

  it('refuses links that multiply one long address past the limit', async () => {
    await expect(pageOf(`${'[a] '.repeat(300)}\n\n[a]: /${'x'.repeat(100_000)}`)).rejects.toThrow('addresses');
  });

  it('loses no word of a valid document', () =>
    fc.assert(
      fc.asyncProperty(documents, async (source) => {
        const text = (await bodyOf(source)).replace(/<[^>]*>/g, ' ');
        expect(wordsOf(text).sort()).toEqual(wordsOf(source).sort());
      }),
      { seed: 19, numRuns: 60, endOnFailure: true },
    ));

  it('is balanced, and has the diagnostics of validation, however a document is damaged', () =>
    fc.assert(
      fc.asyncProperty(damaged(documents), async (source) => {
        const { html, diagnostics } = await renderMarkdownHTML(source);
        expect(unbalanced(html.slice(html.indexOf('<body>'), html.indexOf('</html>')))).toEqual([]);
        expect(diagnostics).toEqual(validateDirectives(source).diagnostics);
      }),
      { seed: 19, numRuns: 100, endOnFailure: true },
    ));
});
