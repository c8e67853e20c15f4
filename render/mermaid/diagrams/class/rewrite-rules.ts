import { inQuotes } from '../../source/quotes.ts';
import { keywordCase, oneLinkEach, type RewriteRule, upTo } from '../../source/rewrite-rule.ts';

const ARROW = String.raw`(?:<\||[<*o])?(?:--|\.\.)(?:\|>|[>*o])?`;
const NOTE = String.raw`^note +(?:(?:right|left|top|bottom) of|over|for) +([^\s:"]+)`;
const COUNT = String.raw`[\d*n](?:\.\.[\d*n])?`;

const noteFor = ([, name, text = '']: readonly string[]): string => `note for ${name} ${inQuotes(text)}`;

function withParents([, name, clauses = '', brace = '']: readonly string[]): string {
  const relations = [...clauses.matchAll(/(extends|implements) ([^\s,]+(?:, ?[^\s,]+)*)/g)].flatMap(
    ([, kind, names = '']) =>
      names.split(/, ?/).map((parent) => `${parent} <|${kind === 'extends' ? '--' : '..'} ${name}`),
  );
  return [...relations, `class ${name}${brace}`].join('\n');
}

export function classRewriteRules(): RewriteRule[] {
  const note = 'a note is written as note for Name "text"';
  return [
    {
      cause: note,
      range: upTo(/^end ?note$/i),
      pattern: new RegExp(`${NOTE}\n(.*)\nend ?note$`, 'is'),
      meant: noteFor,
    },
    { cause: note, pattern: new RegExp(`${NOTE}(?: ?:| )(.+)$`, 'i'), meant: noteFor },
    keywordCase('class', 'classDef', 'namespace'),
    {
      cause: 'a parent is named in a relation',
      pattern: /^class (\S+)((?: (?:extends|implements) [^{]+?))( ?\{)?$/,
      meant: withParents,
    },
    { cause: 'a relation stands without "class"', pattern: new RegExp(`^class (?=\\S+ ${ARROW} )`), meant: '' },
    {
      cause: 'a style is given with "cssClass"',
      pattern: /^class (\w+(?:, ?\w+)*) ([\w-]+);?$/,
      meant: ([whole = '', names = '', style], { statements }) =>
        statements.some(({ text }) => text.startsWith(`classDef ${style} `))
          ? `cssClass "${names.replaceAll(' ', '')}" ${style}`
          : whole,
    },
    {
      cause: "a class's name is one word",
      pattern: /^class (\w+(?: \w+)+)(?= ?\{?$)/,
      meant: ([, name = '']) => `class ${name.replaceAll(' ', '')}["${name}"]`,
    },
    {
      cause: "a class's name is one word",
      pattern: new RegExp(`^\\w+(?: [A-Za-z]\\w+)+(?= ${ARROW} )|(?<= ${ARROW} )[A-Za-z]\\w+(?: \\w+)+(?= ?:|$)`, 'g'),
      meant: ([name = '']) => name.replaceAll(' ', ''),
    },
    {
      cause: 'a label goes in quotes and brackets',
      pattern: /^(class \w+)(?: as "([^"]+)"|\[([^"\]]+)\])/,
      meant: '$1["$2$3"]',
    },
    {
      cause: 'a name of several words goes between backticks',
      pattern: /^(class|namespace) (?:"([^"`]+)"|(\w+(?: \w+)+))(?= ?\{?$)/,
      meant: '$1 `$2$3`',
    },
    {
      cause: 'a name of several words goes between backticks',
      pattern: new RegExp(`^"([^"]+)"(?= ${ARROW} )|(?<= ${ARROW} )"([^"]+)"(?= ?:|$)`, 'g'),
      meant: '`$1$2`',
    },
    {
      cause: 'a name with "::" goes between backticks',
      pattern: /(?<=^|^class |[-.>*o"] )\w+(?:::\w+)+/g,
      meant: '`$&`',
    },
    { cause: 'classes are grouped with "namespace"', pattern: /^package "?([\w.]+)"?(?= ?\{$)/, meant: 'namespace $1' },
    { cause: 'an annotation follows "class" and a name', pattern: /^\w+ <<[^<>]+>>$/, meant: 'class $&' },
    { cause: 'a dotted arrow is "..>"', pattern: /(?<= )-\.+->/, meant: '..>' },
    {
      cause: "a relation's label follows a colon",
      pattern: new RegExp(`^(\\S+ *${ARROW}) *\\|"?([^|]+?)"?\\| *(\\S+)$`),
      meant: '$1 $3 : $2',
    },
    {
      cause: 'a multiplicity needs quotes',
      pattern: new RegExp(`(?<=\\S )${COUNT}(?= ${ARROW} )|(?<= ${ARROW} )${COUNT}(?= \\w)`, 'g'),
      meant: '"$&"',
    },
    {
      cause: 'a class diagram writes multiplicities in quotes',
      pattern: /^(\S+) ([|}][|o])(--|\.\.)([|o][|{]) /,
      meant: ([, name, left = '', line, right = '']) =>
        `${name} "${multiplicity(left)}" ${line} "${multiplicity(right)}" `,
    },
    oneLinkEach(ARROW),
  ];
}

/** What a crow's foot such as `o{` stands for. */
function multiplicity(foot: string): string {
  const least = foot.includes('o') ? '0' : '1';
  return /[{}]/.test(foot) ? `${least}..*` : least === '0' ? '0..1' : '1';
}
