import { describe, expect, it } from 'vitest';
import { draw, faults, fixed, rows, source } from '../draw.ts';

/** Sources are written with | for a line break. */
const lines = (text) => text.replaceAll('|', '\n');

describe('a mistake is reported at its place, and mended', () => {
  it.each([
    [':::panel|a', ['1:1 unclosed-directive'], ':::panel|a|:::'],
    [':::panel|a||:::panel|b|:::', ['1:1 unclosed-directive'], ':::panel|a|:::||:::panel|b|:::'],
    [':::stat{value=1}||# Next', ['1:1 unclosed-directive'], ':::stat{value=1}|:::||# Next'],
    [':::bar|a: 1||Prose.', ['1:1 unclosed-directive'], ':::bar|a: 1|:::||Prose.'],
    [
      '::::columns|:::col|a|:::col|b|:::|::::',
      ['2:1 unclosed-directive'],
      '::::columns|:::col|a|:::|:::col|b|:::|::::',
    ],
    ['::::columns|:::col|a|:::|after', ['1:1 unclosed-directive'], '::::columns|:::col|a|:::|::::|after'],
    ['- :::panel|  a|- b', ['1:3 unclosed-directive'], '- :::panel|  a|  :::|- b'],
    ['> :::tree|> a', ['1:3 unclosed-directive'], '> :::tree|> a|> :::'],
    ['a|:::|b', ['2:1 stray-closer'], 'a||b'],
    ['::::panel|:::|a|::::', ['2:1 stray-closer'], '::::panel||a|::::'],
    [':::panel|a|::::', ['3:1 mismatched-closer'], ':::panel|a|:::'],
    [':::panel|:::quote|a|:::|:::', ['1:1 nesting-colons'], '::::panel|:::quote|a|:::|::::'],
    ['::::panel|:::divider|::::', ['2:1 nested-self-closer'], '::::panel|:::divider|:::|::::'],
    [':::panel|:::divider|:::|:::', ['1:1 nesting-colons'], '::::panel|:::divider|:::|::::'],
    [':::panel|:::divider|:::', ['1:1 nesting-colons', '2:1 nested-self-closer'], '::::panel|:::divider|:::|::::'],
    ['::panel|a|::', ['1:1 two-colons'], ':::panel|a|:::'],
    ['::: panel|a|:::', ['1:1 opener-syntax'], ':::panel|a|:::'],
    [':::{panel} Read me|a|:::', ['1:1 opener-syntax'], ':::panel{title="Read me"}|a|:::'],
    [':::panel{title: "A"|a|:::', ['1:1 opener-syntax'], ':::panel{title="A"}|a|:::'],
    [':::callout error|a|:::', ['1:1 opener-syntax'], ':::callout{type="error"}|a|:::'],
    [':::quote Short. :::', ['1:1 opener-syntax'], ':::quote|Short.|:::'],
    [':::panel{|  title="A"|  color=red }|a|:::', ['1:1 opener-syntax'], ':::panel{title="A" color="red"}|a|:::'],
    ['> :::gauge{value=1|> max=2|> }|> a', ['1:3 opener-syntax'], '> :::gauge{value="1" max="2"}|> a'],
    ['# A\\n\\n:::panel\\na\\n:::', ['1:4 escaped-breaks'], '# A||:::panel|a|:::'],
    [':::tree|```|a|```|:::', ['2:1 fenced-body'], ':::tree|a|:::'],
    [':::diff|```diff|+a|```|:::', ['2:1 fenced-body'], ':::diff|+a|:::'],
    [':::code{lang=py}|```py|a|```|:::', ['2:1 fenced-body'], ':::code{lang=py}|a|:::'],
    [':badge[c] {color=gren}', ['1:18 bad-attribute'], ':badge[c] {color=green}'],
    ['```{panel}|a|```', ['1:1 backtick-directive'], ':::panel|a|:::'],
    ['```mermaid|mindmap|  a|```', ['1:1 backtick-mermaid'], ':::mermaid|mindmap|  a|:::'],
    [':::panel|```js|a|:::|b', ['2:1 unclosed-code'], ':::panel|```js|a|```|:::|b'],
    [':::pannel|a|:::', ['1:1 unknown-directive'], ':::panel|a|:::'],
    [':::tile{value=3}|:::', ['1:1 unknown-directive'], ':::stat{value="3"}|:::'],
    [':::diagram|mindmap|  a|:::', ['1:1 unknown-directive'], ':::mermaid|mindmap|  a|:::'],
    [':::danger|a|:::', ['1:1 other-dialect'], ':::callout{type="error" title="Danger"}|a|:::'],
    ['::: warning Set n=2|a|:::', ['1:1 other-dialect'], ':::callout{type="warning" title="Set n=2"}|a|:::'],
    ['：：：panel｛title＝"甲：乙"｝|a|：：：', ['1:1 full-width-fence'], ':::panel{title="甲：乙"}|a|:::'],
    [':::panel｛title＝"甲 b＝乙"｝|a|:::', ['1:1 full-width-fence'], ':::panel{title="甲 b＝乙"}|a|:::'],
    [':::panel{title＝＂甲＂}|a|:::', ['1:1 full-width-fence'], ':::panel{title="甲"}|a|:::'],
    [':::tree|a|：：：', ['3:1 full-width-fence'], ':::tree|a|:::'],
    [':::panel{titel="A"}|:::', ['1:10 unknown-attribute'], ':::panel{title="A"}|:::'],
    [':::panel|:color: purple|:::', ['2:9 bad-attribute'], ':::panel|:color: magenta|:::'],
    ['a|b :badge[c]{color=gren}', ['2:19 bad-attribute'], 'a|b :badge[c]{color=green}'],
    [':::col|a|:::|:::col|b|:::', ['1:1 misplaced-col'], '::::columns|:::col|a|:::|:::col|b|:::|::::'],
    [
      '::::columns|:::col{width=90%}|:::|:::col{width=60%}|:::|::::',
      ['1:1 columns-too-wide'],
      '::::columns|:::col{width=60%}|:::|:::col{width=40%}|:::|::::',
    ],
    ['- a|  :::mermaid|  mindmpa|    b|  :::', ['3:3 mermaid-header'], '- a|  :::mermaid|  mindmap|    b|  :::'],
  ])('%s', (wrong, found, right) => {
    expect(faults(lines(wrong))).toEqual(found);
    expect(fixed(lines(wrong))).toBe(lines(right));
    expect(faults(lines(right))).toEqual([]);
  });
});

describe('a mistake with no clear mending is reported, and its text is kept', () => {
  it.each([
    [':::tabs|first|:::', '1:1 unknown-directive', ':::tabs'],
    [':::title Hello||after', '1:1 unknown-directive', 'Hello'],
    [':::constructor|first|:::', '1:1 unknown-directive', 'first'],
    [':::gauge{label="Disk"}', '1:1 missing-value', 'Disk'],
    [':::progress{value=lots}', '1:19 missing-value', 'lots'],
    [':::panel{title=A title=B}|:::', '1:18 duplicate-attribute', 'A'],
    [':::panel{constructor=1}|body|:::', '1:10 unknown-attribute', 'body'],
    [':::bar|a: 1|b: many|:::', '3:1 unreadable-line', 'b: many'],
    [':::bar|a: 1,5|:::', '2:4 ambiguous-number', '1,5'],
    [':::progress{value=0.7}', '1:19 ambiguous-number', '1%'],
    ['```markdown|:::panel|:::|```', '1:1 all-code', ':::panel'],
    ['    :::panel|    :::', '1:1 all-code', ':::panel'],
    [':::bar|a: $5|b: 45%|:::', '3:4 mixed-units', '45%'],
    [':::bar{title=Sales}|:::', '1:1 empty-directive', 'Sales'],
    [':::timeline|- someday soon|:::', '2:3 unreadable-line', 'someday soon'],
    ['a||:::mermaid|venn-beta|:::', '4:1 mermaid-unknown-type', 'venn-beta'],
  ])('%s', async (wrong, found, kept) => {
    expect(faults(lines(wrong))).toEqual([found]);
    expect(fixed(lines(wrong))).toBe(lines(wrong));
    expect(await draw(lines(wrong))).toContain(kept);
  });
});

describe('pairing', () => {
  it('closes the innermost directive where colon counts are equal', async () => {
    expect(await rows(lines(':::quote|:::quote|a|:::|b|:::|c'))).toEqual(['▎ ▎ a', '▎', '▎ b', '', 'c']);
  });

  it('sees no fence inside code', async () => {
    const text = lines(':::quote|```|:::bar|:::|```|:::|::::code|:::panel|:::|::::');
    expect(faults(text)).toEqual([]);
    expect((await draw(text)).match(/:::\w*/g)).toEqual([':::bar', ':::', ':::panel', ':::']);
  });

  it('lets a self-closing directive swallow nothing, and accepts a closer after it', async () => {
    expect(await rows(lines(':::divider|a|:::divider|:::|b'), { width: 3 })).toEqual([
      '───',
      '',
      'a',
      '',
      '───',
      '',
      'b',
    ]);
  });

  it('ends a directive at a closer that a list or a tag comes before', async () => {
    expect(await rows(lines(':::quote|- a|  :::|:::quote|<div>b</div>|:::|c'))).toEqual(['▎ • a', '', '▎ b', '', 'c']);
  });

  it('reads an indented body as markdown, not as code', async () => {
    const indented = source('::::columns', '    :::col', '        - a', '    :::', '::::');
    expect(await draw(indented)).toBe('• a');
  });

  it.each([
    ['a|    :::quote|    b|    :::||    :::quote|    c|    :::', 'a|▎ b|▎ c'],
    [':::quote|a|    :::|b', '▎ a|b'],
    ['- a|      :::quote|      b|      :::|- c', '• a|  ▎ b|• c'],
    ['# a|    :::quote|    b|    :::', 'a|━━━━━━━━━━━━━━━━━━━━|▎ b'],
  ])('reads a deeply indented fence right below text: %s', async (text, drawn) => {
    expect((await rows(lines(text), { width: 20 })).filter(Boolean)).toEqual(drawn.split('|'));
    expect(faults(lines(text))).toEqual([]);
  });

  it.each(['a||    :::quote|    :::', ':::code{lang=md}|```md|:::quote|```|:::', ':::code|```|:::quote|```|:::'])(
    'leaves code as it is: %s',
    async (text) => {
      expect(await draw(lines(text))).toContain('│ :::quote');
      expect(faults(lines(text))).toEqual([]);
    },
  );

  it('shows two colons as text', async () => {
    expect(await draw(lines('::panel|a|::'))).toMatch(/^::panel\s+a\s+::$/);
  });

  it('reads option lines, but not an emoji code', async () => {
    expect(await rows(lines(':::quote|:author: Us|:tada: Done|:::'))).toEqual(['▎ :tada: Done', '▎ — Us']);
  });

  it('keeps quotes and braces inside a value', async () => {
    expect(await draw(`:::quote{by='Bo's "{x}"'}\n:::`)).toBe('▎ — Bo\'s "{x}"');
  });
});
