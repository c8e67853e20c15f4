import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ourTree, remarkTree } from './syntax-trees.ts';

const joined = (part, glue, maxLength) => fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(glue));
const one = fc.constantFrom;

const word = one('elm', 'oak', 'a', 'Fir', '7', 'é', '12:30', 'x:y', '$4', '5%');
const mark = one(
  '*',
  '**',
  '***',
  '_',
  '__',
  '~~',
  '`',
  '``',
  '[',
  ']',
  '(',
  ')',
  '!',
  '.',
  ',',
  '"',
  '\\*',
  '\\_',
  '\\\\',
  '#',
  '&',
);
const whole = one(
  '[elm](/u)',
  '[a](/u "t")',
  '![oak](/p)',
  '[ref]',
  '[a][ref]',
  '[^n]',
  '<ab:c>',
  '&amp;',
  '&#35;',
  '`a`',
);
const prose = joined(fc.oneof(word, word, one(' '), one(' '), mark, mark, whole), '', 12);
const phrase = fc
  .tuple(
    word,
    fc.oneof(
      one(''),
      prose.map((text) => ` ${text}`),
    ),
  )
  .map((parts) => parts.join(''));

const lead = one('', '', '', ' ', '  ', '   ', '    ', '> ', '>', '- ', '* ', '+ ', '1. ', '1) ');
const content = fc.oneof(
  phrase,
  phrase,
  one(''),
  fc.tuple(one('## ', '- [x] ', '- [ ] ', '2. '), phrase).map((parts) => parts.join('')),
  one('---', '===', '***', '```', '```js', '~~~', 'elm  ', 'oak\\', '[^n]: fir'),
);
const line = fc.tuple(joined(lead, '', 2), content).map((parts) => parts.join(''));
const row = fc
  .array(fc.oneof(phrase, one('', 'a \\| b')), { minLength: 2, maxLength: 2 })
  .map((cells) => `| ${cells.join(' | ')} |`);
const table = fc.tuple(row, one('|---|:-:|', ':-- | --:'), joined(row, '\n', 2)).map((rows) => rows.join('\n'));
const DEFINITIONS = '[ref]: /r "t"\n\n[^n]: note\n\nstart\n\n';

/** Each has a pattern for the sources that are left out on its account, and one on which the parsers do differ. */
const DIFFERENCES = {
  // The departures that docs/markdown.md lists, as far as the sources above can hold them.
  'a star between operands': [/[\w)\]%]\*\*?(?:[\w([$]|\.\d)/, 'a*b*c'],
  'a wildcard': [/\*\.[a-z\d*[]|\*\w+\*\.|[(["]\*[)\]"]|\w[._]\*|\*_|\\\*\*|\*\\/, '*.a,*.b'],
  'a name between underscores': [/\._|\/_|_\w_\w|_\.[a-z]|__\(|\\_\w|\w_\\|\\__/, '__a__.py'],
  'a backslash in a path': [/\\\\\w*\\|\w\\\*\.|\$\w+\\|\.\\/, '.\\_a'],
  maths: [/\$.*\$|\\[([]/s, '$a$'],
  "a table whose first name is a block's marker": [/^ *(?:[-+*>#]|\d[.)]).*\|.*\n[:|-]/m, '# | a\n--|--'],
  // Where markdown-it and micromark, which the two parsers are built on, read the specification differently.
  'emphasis beside a tilde': [/~[*_]|[*_]~/, '~**a*'],
  'a reference before an unclosed bracket': [/\]\[(?!ref\])/, '[ref]['],
  'a list that is empty or starts at 2, after code or in a new container': [
    /(?: {4}.*\n\s*|\n.*[-+*>.)] *)(?:2\.|(?:[-+*]|1[.)]) *$)/m,
    '    a\n2. b',
  ],
  'a deep line after a quote, or after an item that is wide or empty': [
    /^(?=[ \d.)*+-]{5}|.*>|.*[-+*.)] *$).*\n {4}/m,
    '-    a\n    # b',
  ],
};

const treesOf = (source) => [ourTree, remarkTree].map((treeOf) => treeOf(DEFINITIONS + source));

describe('our parser reads as remark-parse and remark-gfm do', () => {
  it.each([
    ['inline text', joined(phrase, '\n', 2), 500],
    ['blocks', joined(line, '\n', 7), 500],
    ['tables', joined(fc.oneof(table, line), '\n', 3), 150],
  ])('%s', (_, sources, numRuns) => {
    const comparable = sources.filter(
      (source) => !Object.values(DIFFERENCES).some(([pattern]) => pattern.test(source)),
    );
    const agree = (source) => {
      const [ours, theirs] = treesOf(source);
      expect(ours).toEqual(theirs);
    };
    fc.assert(fc.property(comparable, agree), { seed: 19, numRuns });
  });

  it.each(Object.entries(DIFFERENCES))('but for %s', (_, [pattern, source]) => {
    const [ours, theirs] = treesOf(source);
    expect(source).toMatch(pattern);
    expect(ours).not.toEqual(theirs);
  });
});
