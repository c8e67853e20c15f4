import type { RewriteRule } from '../../source/rewrite-rule.ts';

const NAME = String.raw`("[^"]+"|\w+(?:[-.]\w+)*)`;

export function requirementRewriteRules(): RewriteRule[] {
  const relation = 'a relation is written as a - satisfies -> b';
  return [
    {
      cause: 'each field, and the closing brace, has a line of its own',
      pattern: /^([^{}]+\{)(.*)\}$/,
      meant: ([, opener = '', body = '']) => {
        const fields =
          body.match(/\w+ ?: ?(?:"[^"]*"|.*?(?=[,; ]+(?:id|text|risk|verifyMethod|type|docref) ?:|[,; ]*$))/gi) ?? [];
        const rest = fields.reduce((left, field) => left.replace(field, ''), body);
        return /[^\s,;]/.test(rest) ? `${opener}${body}}` : [opener, ...fields, '}'].join('\n');
      },
    },
    {
      cause: 'a block opens on the line of its name',
      pattern: /^(\w+ [^{}\n]+)\n\{$/,
      meant: '$1 {',
      range: ({ statements, index }) => (statements[index + 1]?.text === '{' ? [index, index + 1] : undefined),
    },
    {
      cause: relation,
      pattern: new RegExp(String.raw`^${NAME} ?(?:--?|\.\.|-\.-)> ?${NAME} ?: ?[<«"]*(\w+)[>»"]*$`),
      meant: '$1 - $3 -> $2',
    },
    {
      cause: relation,
      pattern: new RegExp(String.raw`^${NAME} ?(?:--?|-\.-)> ?\|"?(\w+)"?\| ?${NAME}$`),
      meant: '$1 - $2 -> $3',
    },
    {
      cause: relation,
      pattern: new RegExp(String.raw`^${NAME} (?:(?:--?|-\.|->) ?)?[<«"]*(\w+)[>»"]* ?(?:--?>|\.->|-) ${NAME};?$`),
      meant: '$1 - $2 -> $3',
    },
    {
      cause: relation,
      pattern: new RegExp(`^${NAME} (contains|copies|derives|satisfies|verifies|refines|traces) ${NAME}$`),
      meant: '$1 - $2 -> $3',
    },
  ];
}
